using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Engine.Games;

namespace Sete.Experiments.Formats.Games;

/// <summary>Our own format: a polymatrix game as named players and a matrix for each direction of each edge.</summary>
internal static class JsonGameFormat
{
    private const int Version = 1;

    public static NamedGame Read(JsonItem root)
    {
        root.RequireVersion("version", Version);
        root.WithOnly("version", "description", "players", "interactions");
        var players = root.Required("players").List();
        if (players.Count == 0)
            throw root.Required("players").Error("a game needs at least one player.");
        string[] names = [.. players.Select(player => player.WithOnly("name", "actions").Required("name").String())];
        var seen = new HashSet<string>();
        if (Array.FindIndex(names, name => !seen.Add(name)) is >= 0 and var repeated)
            throw players[repeated].Error($"a second player is called {Words.Quote(names[repeated])}. Interactions need names that differ.");
        string[][] actions = [.. players.Select(player => Actions(player.Required("actions")))];

        var find = NamedGame.Finder(names);
        var directions = new HashSet<(int, int)>();
        Interaction Interaction(JsonItem item)
        {
            int i = find(item.WithOnly("player", "against", "payoffs").Required("player")), j = find(item.Required("against"));
            if (i == j || !directions.Add((i, j)))
                throw item.Error(i == j ? $"{Words.Quote(names[i])} cannot play against itself." : $"{Words.Quote(names[i])} against {Words.Quote(names[j])} is given twice.");
            return new Interaction(i, j, [.. item.Required("payoffs").List(actions[i].Length, $"rows, one for each action of {Words.Quote(names[i])}")
                .Select(row => row.List(actions[j].Length, $"payoffs, one for each action of {Words.Quote(names[j])}").Select(payoff => payoff.Number()).ToArray())]);
        }
        return new NamedGame(new PolymatrixGame([.. actions.Select(own => own.Length)], [.. root.Required("interactions").List().Select(Interaction)]), names, actions);
    }

    // A line at a time, since a large game would not fit in one document.
    public static void Write(TextWriter writer, NamedGame names, PolymatrixGame game)
    {
        void List(string key, IEnumerable<JsonObject> items)
        {
            writer.Write($",\n  \"{key}\": [");
            foreach (var (index, item) in items.Index())
                writer.Write((index == 0 ? "\n    " : ",\n    ") + JsonText.Format(item).TrimEnd().Replace("\n", "\n    ", StringComparison.Ordinal));
            writer.Write("\n  ]");
        }
        writer.Write($"{{\n  \"version\": {Version}");
        List("players", names.Players.Select((name, player) => new JsonObject { ["name"] = name, ["actions"] = JsonText.List(names.Actions[player]) }));
        List("interactions", names.Players.SelectMany((name, i) => game.Graph.Neighbors(i).ToArray().Select(j => new JsonObject
        {
            ["player"] = name,
            ["against"] = names.Players[j],
            ["payoffs"] = JsonText.List(game.Payoffs(i, j).ToArray().Chunk(game.Actions(j)).Select(row => JsonText.List(row))),
        })));
        writer.Write("\n}\n");
    }

    private static string[] Actions(JsonItem item) => item.List().Count is >= 1 and <= NamedGame.MostActions
        ? [.. item.Children.Select(action => action.Kind == JsonValueKind.Number ? action.Text : action.String())]
        : throw item.Error($"expected 1 to {Words.Whole(NamedGame.MostActions)} actions, but found {item.Children.Count}.");
}
