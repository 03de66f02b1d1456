using Sete.Engine.Catalogues;

namespace Sete.Engine.Games;

/// <summary>
/// Ballester, Calvó-Armengol and Zenou's game. An effort x earns return · x − x² / 2, and spillover · x times each neighbour's effort.
/// </summary>
internal sealed class LinearQuadratic(double ownReturn, double spillover, double maxEffort) : PayoffModel
{
    private const double Largest = 1e6;

    internal static Entry<PayoffModel> Entry { get; } = new(
        "linear-quadratic",
        "Each action is an effort, with a quadratic cost and a return that grows with the neighbours' efforts.",
        [
            Parameter.Number("return", "What a unit of effort earns by itself.", "1", -Largest, Largest),
            Parameter.Number("spillover", "What it earns for each unit of a neighbour's effort.", "0.05", -Largest, Largest),
            Parameter.Number("maxEffort", "The A efforts are spaced evenly from 0 to this.", "2", 0, Largest),
        ],
        arguments => new LinearQuadratic(arguments.Number("return"), arguments.Number("spillover"), arguments.Number("maxEffort")));

    protected internal override string? Problem(int actions) =>
        actions >= 2 ? null : $"efforts from 0 to maxEffort need at least 2 actions, not {actions}";

    internal override string? PlayersProblem(int players) => players < 2 ? OwnTerms.Problem : null;

    protected internal override void Fill(PayoffSheet sheet, RandomSource random)
    {
        double Effort(int action) => maxEffort * action / (sheet.Actions - 1);
        sheet.FillEach((_, _, mine, theirs) => spillover * Effort(mine) * Effort(theirs));
        sheet.FillOwn((_, action) => Effort(action) * (ownReturn - Effort(action) / 2));
    }
}
