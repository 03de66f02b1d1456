using Sete.Engine.Arithmetic;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Rendering;
using Sete.Solvers;

namespace Sete.Experiments.Commands.Solutions;

/// <summary>A solution as people read it. A number that is only its own rounding error shows as 0.</summary>
internal sealed class SolutionText(NamedGame game, SolveRequest request, Solution solution)
{
    private const int RowsShown = 50;

    private readonly Expectations expected = new(game.Game, solution.Profile);

    private Inexact Welfare => expected.Welfare() with { Value = solution.Welfare };

    public static string ConceptName(Concept concept, double? epsilon = null) =>
        epsilon is { } given ? $"ε-SETE for ε = {Words.Number(given, 9)}" : SolutionFormat.NameOf(concept).ToUpperInvariant();

    public string Headline()
    {
        string concept = ConceptName(request.Concept, request.Epsilon > 0 ? request.Epsilon : null);
        string kind = game.Polymatrix() is null ? "normal-form" : "polymatrix";
        string welfare = solution.Optimal ? Show(Welfare) : Amounts.ShowBeside(Welfare.Significant, solution.WelfareBound);
        return $"{concept} of a {kind} game with {Words.Count(game.Players.Count, "player")}.\nWelfare {welfare}, {Quality()}.";
    }

    public IEnumerable<TextTable> Tables() => solution is MediatedSolution mediated ? [Charges(mediated)] : Payments(((SeteSolution)solution).Payments);

    public IEnumerable<string> Remarks()
    {
        if (solution is SeteSolution { Payments.Count: 0 })
            yield return $"No payments are needed: this is {(request.Epsilon > 0 ? "an ε-" : "a ")}Nash equilibrium.";
        if (solution is MediatedSolution { ThreatValuesExact: false, Threats: not null })
            yield return "The values of declining are bounds, and an explicit independent threat reaches each upper one; the exact ones are NP-hard.";
        if (PureNash.IsCheap(game.Game))
            yield return PureNash.BestWelfare(game.Game) is { } nash
                ? $"The best pure Nash equilibrium has welfare {Show(nash)}, so the gain is {Show(Welfare - nash)}."
                : "The game has no pure Nash equilibrium to compare with.";
        else
            yield return "The game is too large to list its pure Nash equilibria.";
        yield return "`sete compare` sets this beside the mixed Nash and the correlated equilibria.";
        if (game.Players.Count > RowsShown || solution is SeteSolution { Payments.Count: > RowsShown })
            yield return $"Tables stop at {RowsShown} rows. --json has everything.";
    }

    private static string Show(Inexact number) => Amounts.Show(number.Significant);

    private string Quality()
    {
        string bound = Amounts.ShowBeside(solution.WelfareBound, solution.Welfare);
        if (solution.Optimal)
            return "the highest in the game";
        if (request.IsMaximin || request.Profile is not null)
            return $"from {(request.IsMaximin ? "maximin" : "the given")} strategies; no profile has more than {bound}";
        return game.Game is PolymatrixGame
            ? $"the best found in the time limit; no profile has more than {bound}"
            : $"the highest of any pure SETE. The game's optimum, {bound}, is not supported, and mixed profiles were not searched";
    }

    private TextTable Charges(MediatedSolution mediated)
    {
        string[] declining = mediated.ThreatValuesExact ? ["If it declines"] : ["If it declines, at most", "At least"];
        return Players(["Charge", "After", .. declining], (player, utility) =>
        {
            Inexact[] values = [mediated.ThreatValues[player], mediated.ThreatLowerBounds[player]];
            return [mediated.Charges[player], utility - mediated.Charges[player], .. values[..declining.Length]];
        });
    }

    private IEnumerable<TextTable> Payments(IReadOnlyList<Payment> payments)
    {
        var paid = payments.ToLookup(payment => payment.From, payment => (Inexact)payment.Amount);
        var received = payments.ToLookup(payment => payment.To, payment => (Inexact)payment.Amount);
        yield return Players(["Pays", "Receives", "After"], (player, utility) =>
        {
            Inexact pays = Inexact.Sum(paid[player]), receives = Inexact.Sum(received[player]);
            return [pays, receives, utility - pays + receives];
        });
        if (payments.Count == 0)
            yield break;

        string cut = payments.Count > RowsShown ? $"; the largest {RowsShown} of {Words.Whole(payments.Count)}" : "";
        var rows = payments
            .OrderByDescending(payment => payment.Amount)
            .Take(RowsShown)
            .Select(payment => new TextTable.Row([game.Players[payment.From], game.Players[payment.To], Show(payment.Amount)]));
        yield return new TextTable($"Payments, {Show(payments.Sum(payment => payment.Amount))} in all{cut}:", ["From", "To", "Amount"], [.. rows], LabelColumns: 2);
    }

    private TextTable Players(string[] columns, Func<int, Inexact, Inexact[]> values)
    {
        var rows = game.Players.Take(RowsShown).Select((name, player) =>
        {
            var utility = expected.Utility(player);
            return new TextTable.Row([name, Strategy(player), .. values(player, utility).Prepend(utility).Select(Show)]);
        });
        return new TextTable("", ["Player", "Plays", "Utility", .. columns], [.. rows], LabelColumns: 2);
    }

    // Against a large enough penalty even a tiny probability matters, so each one is shown.
    private string Strategy(int player)
    {
        var played = game.Actions[player].Zip(solution.Profile[player].ToArray()).Where(action => action.Second > 0).ToList();
        return played.Count == 1
            ? played[0].First
            : string.Join(", ", played.Select(action => $"{action.First} ({Words.Number(action.Second, 4)})"));
    }
}
