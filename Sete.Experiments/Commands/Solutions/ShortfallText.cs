using System.Text.Json.Nodes;
using Sete.Engine.Equilibria;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Solvers;

namespace Sete.Experiments.Commands.Solutions;

/// <summary>Why there is no solution. Without a shortfall, it is a search over all pure profiles that found none.</summary>
internal sealed class ShortfallText(NamedGame game, Concept concept, Shortfall? shortfall)
{
    private const int PlayersShown = 20;

    public IEnumerable<string> Lines() => shortfall switch
    {
        null =>
        [
            "No payments support any pure profile of this game. A mixed SETE exists, since every Nash equilibrium is one, "
                + "but it was not searched for. Try --concept m-sete.",
        ],
        _ when concept == Concept.Sete => OfPayments(shortfall),
        _ => OfCharges(shortfall),
    };

    public JsonObject? Json() => shortfall is null ? null : new()
    {
        ["supported"] = false,
        ["concept"] = SolutionFormat.NameOf(concept),
        ["epsilon"] = shortfall.Epsilon,
        ["epsilonExact"] = shortfall.IsExact,
        ["cannotBeHeld"] = JsonText.List(shortfall.Alone.Select(unheld => unheld.Player).Union(shortfall.Together).Order().Select(Name)),
    };

    private static IEnumerable<string> Listed(Shortfall shortfall, Func<Shortfall.Unheld, string> sentence)
    {
        foreach (var unheld in shortfall.Alone.OrderByDescending(unheld => unheld.Missing).Take(PlayersShown))
            yield return "  " + sentence(unheld);
        if (shortfall.Alone.Count > PlayersShown)
            yield return $"  So it is with {Words.Count(shortfall.Alone.Count - PlayersShown, "more player")}, whom --json names.";
    }

    private string Name(int player) => game.Players[player];

    private IEnumerable<string> OfPayments(Shortfall found)
    {
        string Alone(Shortfall.Unheld unheld)
        {
            double offered = unheld.Needs - unheld.Missing;
            return $"{Name(unheld.Player)} cannot be held: it gains {Amounts.ShowBeside(unheld.Needs, offered)} by deviating, "
                + $"and the others are willing to pay it only {Amounts.ShowBeside(offered, unheld.Needs)}.";
        }
        string group = string.Join(", ", found.Together.Select(Name));
        string[] together = found.Together.Count == 0 ? [] : [$"  {{{group}}} cannot be held together: they draw on the same payers."];
        string epsilon = Amounts.RoundedUp(found.Epsilon, 6);
        return
        [
            "No payments make this profile a SETE.",
            .. Listed(found, Alone),
            .. together,
            $"The smallest ε is {epsilon}. With --epsilon {epsilon}, solve gives the payments of that ε-SETE.",
        ];
    }

    private IEnumerable<string> OfCharges(Shortfall found)
    {
        string atLeast = found.IsExact ? "" : "at least ";
        string missing = Amounts.Show(found.Epsilon * game.Players.Count);
        return
        [
            $"No charges make this profile a valid {SolutionText.ConceptName(concept)}: its welfare is {atLeast}{missing} below the sum of the threat values.",
            .. Listed(found, unheld => $"{Name(unheld.Player)} cannot be held without a subsidy of {atLeast}{Amounts.Show(unheld.Needs)}."),
            $"The smallest ε, the most that any player would gain by declining, is {atLeast}{Amounts.Show(found.Epsilon)}.",
        ];
    }
}
