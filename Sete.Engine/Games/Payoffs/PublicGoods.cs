using Sete.Engine.Catalogues;

namespace Sete.Engine.Games;

/// <summary>Action 0 contributes: it costs the player once, and benefits each of its neighbours.</summary>
internal sealed class PublicGoods(double benefit, double cost) : PayoffModel
{
    private const double Largest = 1e12;

    internal static Entry<PayoffModel> Entry { get; } = new(
        "public-goods",
        "The first action costs a player once, and benefits each of its neighbours; needs 2 actions.",
        [
            Parameter.Number("benefit", "To a player, for each neighbour who contributes.", "1", -Largest, Largest),
            Parameter.Number("cost", "Of contributing, whatever the number of neighbours.", "1.5", -Largest, Largest),
        ],
        arguments => new PublicGoods(arguments.Number("benefit"), arguments.Number("cost")));

    protected internal override int? CooperativeAction => 0;

    protected internal override string? Problem(int actions) => actions == 2 ? null : $"a public-goods game has 2 actions, not {actions}";

    internal override string? PlayersProblem(int players) => players < 2 ? OwnTerms.Problem : null;

    protected internal override void Fill(PayoffSheet sheet, RandomSource random)
    {
        sheet.FillEach((_, _, _, theirs) => theirs == 0 ? benefit : 0);
        sheet.FillOwn((_, action) => action == 0 ? -cost : 0);
    }
}
