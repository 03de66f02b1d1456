using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What the report needs of players.csv, which may have millions of rows: an array for each run.</summary>
internal sealed class PlayerTable
{
    private readonly OrderedDictionary<CellCoordinates, SortedDictionary<int, double[]>> nets = [];
    private readonly Dictionary<(GameCoordinates, int Seed), int[]> degrees = [];
    private readonly Dictionary<GameCoordinates, string[]> names = [];

    public PlayerTable(IEnumerable<PlayerRow> rows)
    {
        Target? target = null;
        foreach (var row in rows)
        {
            if (target is null || target.Seed != row.Seed || target.Cell != row.Cell)
                target = TargetOf(row.Cell, row.Seed);
            target.Net[row.Player] = row.Net;
            target.Degrees[row.Player] = row.Degree;
            target.Names[row.Player] ??= Words.Printable(row.Name);
        }
    }

    public IEnumerable<CellCoordinates> Cells => nets.Keys;

    public bool Has(CellCoordinates cell) => nets.ContainsKey(cell);

    public IEnumerable<int> Seeds(CellCoordinates cell) => nets[cell].Keys;

    public int[] Degrees(GameCoordinates game, int seed) => degrees[(game, seed)];

    public string[] Names(GameCoordinates game) => names[game];

    /// <summary>What each player keeps after transfers.</summary>
    public double[] Net(CellCoordinates cell, int seed)
    {
        if (nets[cell].TryGetValue(seed, out double[]? net) && !net.Any(double.IsNaN))
            return net;
        throw new InputException(
            $"{PlayerRow.Table.FileName} lacks players of {cell}, seed {seed}. Run the config again to restore it.");
    }

    private Target TargetOf(CellCoordinates cell, int seed)
    {
        var game = cell.Game;
        if (!nets.TryGetValue(cell, out var runs))
            nets[cell] = runs = [];
        if (!runs.ContainsKey(seed))
            runs[seed] = [.. Enumerable.Repeat(double.NaN, game.Players)];
        if (!degrees.ContainsKey((game, seed)))
            degrees[(game, seed)] = new int[game.Players];
        if (!names.ContainsKey(game))
            names[game] = new string[game.Players];
        return new Target(cell, seed, runs[seed], degrees[(game, seed)], names[game]);
    }

    /// <summary>Where one run's rows go.</summary>
    private sealed record Target(CellCoordinates Cell, int Seed, double[] Net, int[] Degrees, string?[] Names);
}
