using Sete.Engine.Catalogues;
using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>The paper's rule: a player pays each neighbour what it gains from that neighbour's action over the worst.</summary>
/// <param name="scale">Multiplies every payment. Above 1, payments are not compatible.</param>
/// <param name="payers">The share of players who pay, rounded to the nearest player.</param>
/// <param name="choose">Which players those are. At one seed, a larger share keeps the payers of a smaller one.</param>
public sealed class PaperPayments(double scale = 1, double payers = 1, PayerChoice choose = PayerChoice.Random) : PaymentRule
{
    private const double LargestScale = 100;

    private readonly double scale = Require.Between(scale, 0, LargestScale);
    private readonly double payers = Require.Probability(payers);
    private readonly PayerChoice choose = Enum.IsDefined(choose) ? choose : throw new ArgumentOutOfRangeException(nameof(choose));

    internal static Entry<PaymentRule> Entry { get; } = new(
        "paper",
        "Each payer gives each neighbour what it gains from that neighbour's action over the worst.",
        [
            Parameter.Number("scale", "Multiplies every payment.", "1", 0, LargestScale),
            Parameter.Probability("payers", "The share of players who pay.", "1"),
            Parameter.Choice("choose", "The payers are drawn at random, or have the highest degrees.", "random", "degree"),
        ],
        arguments => new PaperPayments(
            arguments.Number("scale"),
            arguments.Number("payers"),
            arguments.Text("choose") == "degree" ? PayerChoice.Degree : PayerChoice.Random));

    /// <summary>The rule as the paper has it.</summary>
    internal static PaperPayments InFull { get; } = new();

    internal override bool IsThePapers => scale == 1 && payers == 1;

    internal override double? Scale => scale;

    /// <inheritdoc/>
    protected override double Amount(Encounter encounter) => scale * encounter.WillingnessToPay;

    /// <inheritdoc/>
    protected override IEnumerable<int> Payers(PolymatrixGame game, RandomSource random)
    {
        if (payers == 1)
            return base.Payers(game, random);
        return choose.Ranked(game.Network, random).Take((int)Math.Round(payers * game.Players, MidpointRounding.AwayFromZero));
    }
}
