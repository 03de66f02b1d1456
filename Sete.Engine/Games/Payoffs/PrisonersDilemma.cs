using Sete.Engine.Catalogues;

namespace Sete.Engine.Games;

/// <summary>The same dilemma on every edge. Action 0 cooperates and action 1 defects; the defaults are the paper's example.</summary>
/// <param name="reward">To each, when both cooperate.</param>
/// <param name="sucker">To one who cooperates alone.</param>
/// <param name="temptation">To one who defects alone.</param>
/// <param name="punishment">To each, when both defect.</param>
public sealed class PrisonersDilemma(double reward = 0.6, double sucker = 0, double temptation = 1, double punishment = 0.2) : PayoffModel
{
    private const double Largest = 1e12;

    private readonly double[] matrix = [.. new[] { reward, sucker, temptation, punishment }.Select(payoff => Require.Between(payoff, -Largest, Largest))];

    internal static Entry<PayoffModel> Entry { get; } = EntryOf(
        "prisoners-dilemma", "The same dilemma on every edge; needs 2 actions.", "a Prisoner's Dilemma", ["0.6", "0", "1", "0.2"]);

    /// <summary>The same game, with the defaults of the plane on which the field draws it.</summary>
    internal static Entry<PayoffModel> SocialDilemmaEntry { get; } = EntryOf(
        "social-dilemma",
        "Harmony, snowdrift, stag hunt or dilemma on every edge, as temptation and sucker vary; needs 2 actions.",
        "a social dilemma",
        ["1", "-0.5", "1.5", "0"]);

    /// <inheritdoc/>
    protected internal override int? CooperativeAction => 0;

    private string Name { get; init; } = "a Prisoner's Dilemma";

    /// <inheritdoc/>
    protected internal override string? Problem(int actions) => actions == 2 ? null : $"{Name} has 2 actions, not {actions}";

    /// <inheritdoc/>
    protected internal override void Fill(PayoffSheet sheet, RandomSource random) =>
        sheet.FillPairs((a, b) => (matrix[2 * a + b], matrix[2 * b + a]));

    private static Entry<PayoffModel> EntryOf(string kind, string summary, string name, string[] defaults) => new(
        kind,
        summary,
        [
            Parameter.Number("reward", "To each, when both cooperate.", defaults[0], -Largest, Largest),
            Parameter.Number("sucker", "To one who cooperates alone.", defaults[1], -Largest, Largest),
            Parameter.Number("temptation", "To one who defects alone.", defaults[2], -Largest, Largest),
            Parameter.Number("punishment", "To each, when both defect.", defaults[3], -Largest, Largest),
        ],
        given => new PrisonersDilemma(given.Number("reward"), given.Number("sucker"), given.Number("temptation"), given.Number("punishment"))
        {
            Name = name,
        });
}
