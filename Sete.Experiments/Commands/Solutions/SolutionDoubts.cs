using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Experiments.Formats.Games;
using Sete.Solvers;

namespace Sete.Experiments.Commands.Solutions;

/// <summary>What a user should know before relying on a solution.</summary>
internal static class SolutionDoubts
{
    private const int Shown = 12;

    public static IEnumerable<string> Of(NamedGame game, SolveRequest request, Answer answer)
    {
        bool wasSearched = request is { Profile: null, IsMaximin: false } && game.Game is PolymatrixGame;
        if (wasSearched && answer.Solution is { Optimal: false } unproven)
            yield return $"the optimum is not proven, and may be as high as {Amounts.ShowBeside(unproven.WelfareBound, unproven.Welfare)}. "
                + "A longer --time-limit may narrow that.";
        if (answer.Solution is MediatedSolution { ThreatValuesExact: false, Threats: null })
            yield return "the threat values are upper bounds, not proven exact. A longer --time-limit may prove them.";
        if (answer.Security is { Losers.Count: > 0 } security)
            yield return $"{Losers(game, security)}. So this SETE is no equilibrium of the two-stage game. {Remedy(game, security)}";
        else if (answer.Security is { IsDecided: false })
            yield return "it is not settled whether each player ends with what it can secure alone. A longer --time-limit may settle it.";
    }

    private static string Losers(NamedGame game, Security security) => Listed(security.Losers, "; ", loser =>
        $"{game.Players[loser.Player]} ends with {Amounts.ShowBeside(loser.Keeps, loser.Secures)}, "
        + $"less than the {Amounts.ShowBeside(loser.Secures, loser.Keeps)} that it can secure alone");

    private static string Remedy(NamedGame game, Security security)
    {
        string Paid(Payment payment) => $"{game.Players[payment.From]} pays {game.Players[payment.To]} {Amounts.Show(payment.Amount)}";
        return security switch
        {
            { Remedy: { } payments } => $"These payments avoid that, and --secure gives them: {Listed(payments, ", ", Paid)}.",
            { IsDecided: true } => "No payments at this profile avoid that; a mediator's M-SETE does: --concept m-sete.",
            _ => "A longer --time-limit may find payments that avoid that; a mediator's M-SETE does: --concept m-sete.",
        };
    }

    private static string Listed<T>(IReadOnlyList<T> items, string separator, Func<T, string> phrase) =>
        string.Join(separator, items.Take(Shown).Select(phrase))
        + (items.Count > Shown ? $"{separator}and {Words.Whole(items.Count - Shown)} more" : "");
}
