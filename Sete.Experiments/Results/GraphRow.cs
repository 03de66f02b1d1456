using System.Globalization;
using Sete.Engine.Graphs;

namespace Sete.Experiments.Results;

/// <summary>A row of graphs.csv: one small graph of a topology, kept for the report to draw.</summary>
internal sealed record GraphRow(string Topology, int Actions, int Seed, Graph Graph)
{
    public const int MostPlayers = 150, MostEdges = 1500;

    public static Table<GraphRow> Table { get; } = new(
        "graphs.csv",
        "topology,players,actions,seed,edge_list",
        row => [row.Topology, row.Graph.Players, row.Actions, row.Seed, string.Join(' ', row.Graph.Edges().Select(edge => $"{edge.From}_{edge.To}"))],
        Read);

    private static GraphRow Read(Formats.CsvTable.Record row)
    {
        int players = row.Whole("players") is >= 1 and <= MostPlayers and var count ? count : throw row.Expected("players", $"1 to {MostPlayers}");
        int Player(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int player) && player < players ? player : throw row.Expected("edge_list", "pairs such as 0_1");
        var edges = row.Text("edge_list").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('_')).Select(ends => (Player(ends[0]), Player(ends[^1])));
        return new GraphRow(row.Text("topology"), row.Whole("actions"), row.Whole("seed"), Graph.FromEdges(players, edges));
    }
}
