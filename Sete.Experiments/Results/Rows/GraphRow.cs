using System.Globalization;
using Sete.Engine.Graphs;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row of graphs.csv: one small graph of a topology, kept for the report to draw. Only a file's players have names.</summary>
internal sealed record GraphRow(string Topology, int Actions, int Seed, Graph Graph, IReadOnlyList<string> Names)
{
    public const int MostPlayers = 150, MostEdges = 1500;

    public static StoredTable<GraphRow> Table { get; } = new(
        "graphs.csv",
        [
            new("topology", row => row.Topology),
            new("players", row => row.Graph.Players),
            new("actions", row => row.Actions),
            new("seed", row => row.Seed),
            new("edge_list", row => string.Join(' ', row.Graph.Edges().Select(edge => $"{edge.From}_{edge.To}"))),
            new("names", row => row.Names.Count == 0 ? null : JsonText.OneLine(JsonText.List(row.Names)), Since: 2),
        ],
        (row, _) => Read(row));

    public static bool IsSmall(int players, double edges) => players <= MostPlayers && edges <= MostEdges;

    private static GraphRow Read(CsvTable.Record row)
    {
        int players = row.Whole("players");
        if (players is < 1 or > MostPlayers)
            throw row.Expected("players", $"1 to {MostPlayers}");

        int Player(string text)
        {
            bool isPlayer = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int player) && player < players;
            return isPlayer ? player : throw row.Expected("edge_list", "pairs such as 0_1");
        }
        var pairs = row.Text("edge_list").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('_'));
        var graph = Graph.FromEdges(players, pairs.Select(ends => (Player(ends[0]), Player(ends[^1]))));
        return new GraphRow(row.Text("topology"), row.Whole("actions"), row.Whole("seed"), graph, ReadNames(row, players));
    }

    private static string[] ReadNames(CsvTable.Record row, int players)
    {
        if (!row.Has("names"))
            return [];
        var list = JsonReader.Parse(row.Text("names"), new JsonPlace(null, $"{row.File}, line {row.Row.Line}: names"));
        return [.. list.List(players, "names").Select(name => name.String())];
    }
}
