using Sete.Engine.Graphs;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>What is known of one graph.</summary>
/// <param name="Id">Equal for equal graphs, such as a file's at every seed.</param>
/// <param name="Values">Its statistics by name, without those that are undefined or would take too long.</param>
/// <param name="Sampled">The names of those that are estimates.</param>
/// <param name="Rewired">The share of the swaps asked for that could be made; null if none were.</param>
internal sealed record NetworkFacts(string Id, Dictionary<string, double> Values, string[] Sampled, double? Rewired)
{
    public static NetworkFacts Of(Rewiring wiring)
    {
        var readings = GraphStatistic.All.ToDictionary(statistic => statistic.Name, statistic => statistic.Of(wiring.Graph));
        return new NetworkFacts(
            Digest.Of(wiring.Graph),
            readings.Where(reading => reading.Value.Value is not null).ToDictionary(reading => reading.Key, reading => Table.Stored(reading.Value.Value!.Value)),
            [.. readings.Keys.Where(name => readings[name].IsSampled)],
            wiring.Wanted == 0 ? null : Table.Stored((double)wiring.Swaps / wiring.Wanted));
    }

    public double? ValueOf(GraphStatistic statistic) => Values.TryGetValue(statistic.Name, out double value) ? value : null;
}

/// <summary>A row of networks.csv: the graph of one topology, size and seed. The cell is the first that plays on it.</summary>
internal sealed record NetworkRow(CellCoordinates Cell, int Seed, int Edges, NetworkFacts Facts) : ICellRow
{
    public static StoredTable<NetworkRow> Table { get; } = new(
        "networks.csv",
        [
            .. CellColumns.Leading<NetworkRow>()[..2],
            new("seed", row => row.Seed),
            new("edges", row => row.Edges),
            .. GraphStatistic.All.Select(statistic => new Column<NetworkRow>(statistic.Name, row => row.Facts.ValueOf(statistic))),
            new("actions", row => row.Cell.Game.Actions),
            new("sampled", row => string.Join(' ', row.Facts.Sampled)),
            new("rewired", row => row.Facts.Rewired),

            // A letter in front keeps a spreadsheet from reading a digest as a number.
            new("graph", row => $"g{row.Facts.Id}"),
        ],
        Read)
    {
        IsPromisedBy = manifest => manifest.Version >= 3,
        Axes = [Axis.Topology],
    };

    /// <summary>What tells which row a run played on.</summary>
    public static object KeyOf(GameCoordinates game, int seed, int edges) => (game.Topology, game.Players, game.Actions, seed, edges);

    private static NetworkRow Read(CsvTable.Record row, Manifest manifest)
    {
        var values = GraphStatistic.All.Select(statistic => statistic.Name).Where(row.Has).ToDictionary(name => name, row.Number);
        string[] sampled = row.Text("sampled").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var facts = new NetworkFacts(row.Text("graph").TrimStart('g'), values, sampled, row.Optional("rewired"));
        return new NetworkRow(CellColumns.ReadGame(row, manifest), row.Whole("seed"), row.Whole("edges"), facts);
    }
}
