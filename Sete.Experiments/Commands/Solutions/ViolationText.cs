using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Engine.Equilibria;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;

namespace Sete.Experiments.Commands.Solutions;

/// <summary>A violation in the game's own names.</summary>
internal static class ViolationText
{
    public static string Sentence(NamedGame game, Violation violation, double? epsilon)
    {
        string player = violation.Player is { } index ? game.Players[index] : "";
        string subset = $"{{{string.Join(", ", violation.Subset.Select(member => game.Players[member]))}}}";
        int digits = Amounts.DigitsToTellApart(violation.Value, violation.Limit, least: 9);
        string value = Words.Number(violation.Value, digits), limit = Words.Number(violation.Limit, digits);
        string amount = Words.Number(violation.Amount);
        string deterrent = epsilon is null ? $"forfeits only {limit}" : $"what it forfeits, plus ε, is only {limit}";
        return Words.Printable(violation.Condition switch
        {
            Condition.Nonnegativity => $"Nonnegativity fails by {amount}: {player} pays {value} to {subset}.",
            Condition.Stability => $"Stability fails by {amount}: {player} gains {value} by deviating to {Deviation(game, violation)}, and {deterrent}.",
            Condition.Compatibility => $"Compatibility fails by {amount}: {player} pays {value} to {subset}, whose deviation could cost it only {limit}.",
            Condition.BudgetBalance => $"Budget balance fails by {amount}: the charges add up to {value}, not 0.",
            Condition.Participation => $"Participation fails by {amount}: {player} gets {limit} after its charge, and at least {value} by declining.",
            _ => $"Participation is unproven by {amount}: {player} gets {limit} after its charge, and the harshest threat found leaves it {value}. "
                + "If there is a harsher one, give it in \"threats\".",
        });
    }

    public static JsonObject Json(NamedGame game, Violation violation, double? epsilon) => new()
    {
        ["condition"] = JsonNamingPolicy.KebabCaseLower.ConvertName(violation.Condition.ToString()),
        ["player"] = violation.Player is { } player ? game.Players[player] : null,
        ["deviation"] = Deviation(game, violation),
        ["subset"] = JsonText.List(violation.Subset.Select(member => game.Players[member])),
        ["amount"] = violation.Amount,
        ["message"] = Sentence(game, violation, epsilon),
    };

    private static string? Deviation(NamedGame game, Violation violation) =>
        violation is { Player: { } player, Deviation: { } action } ? game.Actions[player][action] : null;
}
