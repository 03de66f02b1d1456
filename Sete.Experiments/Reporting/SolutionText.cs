using Sete.Engine.Equilibria;
using Sete.Experiments.Formats.Games;
using Sete.Solvers;

namespace Sete.Experiments.Reporting;

/// <summary>A solution as people read it.</summary>
internal sealed class SolutionText(NamedGame game, Solution solution)
{
    private const int RowsShown = 50;

    private readonly bool isPolymatrix = game.Polymatrix() is not null;
    private readonly double noise = 1e-3 * Verifier.DefaultTolerance(game.Game);

    public static string ConceptName(string concept) => concept.ToUpperInvariant();

    public string Headline(string concept, bool isMaximin)
    {
        string quality = solution.Optimal ? "the highest in the game"
            : isMaximin ? $"from maximin strategies; no profile has more than {Show(solution.WelfareBound)}"
            : !isPolymatrix ? $"the highest of any pure SETE. The game's optimum, {Show(solution.WelfareBound)}, is not supported, and mixed profiles were not searched"
            : $"the best found in the time limit; no profile has more than {Show(solution.WelfareBound)}";
        return $"{ConceptName(concept)} of a {(isPolymatrix ? "polymatrix" : "normal-form")} game with {Words.Count(game.Players.Count, "player")}.\nWelfare {Show(solution.Welfare)}, {quality}.";
    }

    public IEnumerable<TextTable> Tables()
    {
        if (solution is MediatedSolution mediated)
        {
            yield return Players(["Charge", "After", mediated.Threats is null ? "If it declines" : "If it declines, at most"], (player, utility) =>
                [mediated.Charges[player], utility - mediated.Charges[player], mediated.ThreatValues[player]]);
            yield break;
        }
        var payments = ((SeteSolution)solution).Payments;
        ILookup<int, double> paid = payments.ToLookup(payment => payment.From, payment => payment.Amount), received = payments.ToLookup(payment => payment.To, payment => payment.Amount);
        yield return Players(["Pays", "Receives", "After"], (player, utility) => [paid[player].Sum(), received[player].Sum(), utility - paid[player].Sum() + received[player].Sum()]);
        if (payments.Count > 0)
            yield return new TextTable(
                $"Payments, {Show(payments.Sum(payment => payment.Amount))} in all{(payments.Count > RowsShown ? $"; the largest {RowsShown} of {Words.Whole(payments.Count)}" : "")}:",
                ["From", "To", "Amount"],
                [.. payments.OrderByDescending(payment => payment.Amount).Take(RowsShown).Select(payment => new TextTable.Row([game.Players[payment.From], game.Players[payment.To], Show(payment.Amount)]))],
                LabelColumns: 2);
    }

    public IEnumerable<string> Remarks()
    {
        if (solution is SeteSolution { Payments.Count: 0 })
            yield return "No payments are needed: this is a Nash equilibrium.";
        if (solution is MediatedSolution { Threats: not null })
            yield return "The values of declining are upper bounds, each reached by an explicit independent threat; the exact ones are NP-hard.";
        if (PureNash.IsCheap(game.Game))
            yield return PureNash.BestWelfare(game.Game) is { } nash
                ? $"The best pure Nash equilibrium has welfare {Show(nash)}, so the gain is {Show(solution.Welfare - nash)}."
                : "The game has no pure Nash equilibrium to compare with.";
        if (game.Players.Count > RowsShown || solution is SeteSolution { Payments.Count: > RowsShown })
            yield return $"Tables stop at {RowsShown} rows. --json has everything.";
    }

    private string Show(double value) => Words.Number(Math.Abs(value) <= noise ? 0 : value, Math.Abs(value) is >= 1e4 and < 1e15 ? (int)Math.Log10(Math.Abs(value)) + 3 : 6);

    private TextTable Players(string[] columns, Func<int, double, double[]> values) => new(
        "",
        ["Player", "Plays", "Utility", .. columns],
        [.. game.Players.Take(RowsShown).Select((name, player) =>
        {
            double utility = game.Game.Utility(player, solution.Profile);
            return new TextTable.Row([name, Strategy(player), .. values(player, utility).Prepend(utility).Select(Show)]);
        })],
        LabelColumns: 2);

    private string Strategy(int player) => string.Join(", ", game.Actions[player]
        .Zip(solution.Profile[player].ToArray(), (name, probability) => probability > 1 - 1e-12 ? name : probability > 1e-12 ? $"{name} ({Words.Number(probability, 4)})" : null)
        .OfType<string>());
}
