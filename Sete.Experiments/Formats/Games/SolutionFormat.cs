using System.Text.Json.Nodes;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Solvers;

namespace Sete.Experiments.Formats.Games;

/// <summary>The JSON that `solve` prints and `verify` reads.</summary>
internal static class SolutionFormat
{
    private const int Version = 1;

    public static IReadOnlyList<string> Concepts { get; } = ["sete", "m-sete", "cm-sete"];

    public static JsonObject ToJson(NamedGame game, string concept, Solution solution)
    {
        static JsonArray Strategies(StrategyProfile profile) => JsonText.List(Enumerable.Range(0, profile.Players).Select(player => JsonText.List(profile[player].ToArray())));
        var json = new JsonObject
        {
            ["version"] = Version,
            ["concept"] = concept,
            ["players"] = JsonText.List(game.Players),
            ["strategies"] = Strategies(solution.Profile),
            ["welfare"] = solution.Welfare + 0.0,
            ["optimal"] = solution.Optimal,
            ["welfareBound"] = solution.WelfareBound + 0.0,
        };
        if (solution is SeteSolution sete)
            json["payments"] = JsonText.List(sete.Payments.Select(payment =>
                new JsonObject { ["from"] = game.Players[payment.From], ["to"] = game.Players[payment.To], ["amount"] = payment.Amount }));
        if (solution is MediatedSolution mediated)
        {
            json["charges"] = JsonText.List(mediated.Charges);
            json["threatValues"] = JsonText.List(mediated.ThreatValues);
            json["threatValuesExact"] = mediated.Threats is null;
            if (mediated.Threats is { } threats)
                json["threats"] = JsonText.List(threats.Select(Strategies));
        }
        return json;
    }

    public static Claim Read(JsonItem root, NamedGame game)
    {
        root.RequireVersion("version", Version);
        var item = root.Required("concept");
        string concept = Concepts.Contains(item.String()) ? item.Text : throw item.Error($"unknown concept {item.Description}. {Words.Allowed(item.Text, Concepts)}");
        root.WithOnly([
            "version", "concept", "players", "strategies", "welfare", "optimal", "welfareBound",
            .. concept == "sete" ? (string[])["payments"] : ["charges", "threatValues", "threatValuesExact", "threats"]]);

        IReadOnlyList<JsonItem> PerPlayer(JsonItem list, string what) => list.List(game.Players.Count, $"{what}, one for each player");
        StrategyProfile Profile(JsonItem list) => new(PerPlayer(list, "strategies").Select((strategy, player) => Strategy(strategy, game, player)));
        if (root["players"] is { } names)
            foreach (var (name, own) in PerPlayer(names, "names").Zip(game.Players).Where(pair => pair.First.String() != pair.Second))
                throw name.Expected($"{Words.Quote(own)}, as in the game");

        var find = NamedGame.Finder(game.Players);
        Payment Payment(JsonItem entry) =>
            new Payment(find(entry.WithOnly("from", "to", "amount").Required("from")), find(entry.Required("to")), entry.Required("amount").Number()) is var payment && payment.From != payment.To
                ? payment
                : throw entry.Error("a player cannot pay itself.");
        return new Claim(
            concept,
            Profile(root.Required("strategies")),
            [.. root["payments"]?.List().Select(Payment) ?? []],
            concept == "sete" ? [] : [.. PerPlayer(root.Required("charges"), "charges").Select(charge => charge.Number())],
            root["threats"] is { } threats ? [.. PerPlayer(threats, "profiles").Select(Profile)] : null,
            root["welfare"]?.Number());
    }

    private static double[] Strategy(JsonItem item, NamedGame game, int player)
    {
        double[] strategy = [.. item.List(game.Game.Actions(player), $"probabilities, one for each action of {Words.Quote(game.Players[player])}").Select(number => number.Number())];
        return StrategyProfile.IsDistribution(strategy)
            ? strategy
            : throw item.Error($"probabilities must be at least 0 and add up to 1; the smallest is {Words.Number(strategy.Min())} and the sum {Words.Number(strategy.Sum())}. Fractions such as \"1/3\" may be used.");
    }

    /// <summary>What a solution file asserts. Its threat values are not here, because nothing rests on them.</summary>
    public sealed record Claim(string Concept, StrategyProfile Profile, Payment[] Payments, double[] Charges, StrategyProfile[]? Threats, double? Welfare);
}
