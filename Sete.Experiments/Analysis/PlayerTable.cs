using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>What the report needs of players.csv, which may have millions of rows: a few arrays for each run, in the units of its report.</summary>
internal sealed class PlayerTable
{
    private readonly Dictionary<(CellCoordinates, int Seed), Accounts> runs = [];
    private readonly Dictionary<(GameCoordinates, int Seed), int[]> degrees = [];
    private readonly Dictionary<GameCoordinates, string[]> names = [];

    public PlayerTable(Study study)
    {
        Target? target = null;
        foreach (var row in study.Saved.Rows(PlayerRow.Table))
        {
            if (target is null || target.First.Seed != row.Seed || target.First.Cell != row.Cell)
            {
                names.TryAdd(row.Cell.Game, new string[row.Cell.Game.Players]);
                target = new Target(row, AccountsOf(row.Cell, row.Seed), names[row.Cell.Game], study.WelfareOf(row.Cell) == Metric.OwnWelfare);
            }
            target.Run.Utility[row.Player] = target.IsOwn ? row.OwnUtility!.Value : row.Utility;
            target.Run.Net[row.Player] = target.IsOwn ? row.OwnNet!.Value : row.Net;
            target.Run.Pays[row.Player] = row.Pays;
            target.Run.Degrees[row.Player] = row.Degree;
            target.Names[row.Player] ??= Words.Printable(row.Name);
        }
    }

    public string[] Names(GameCoordinates game) => names[game];

    public Accounts Of(RunRow run) => runs.TryGetValue((run.Cell, run.Seed), out var accounts) && !accounts.Net.Any(double.IsNaN)
        ? accounts
        : throw new InputException($"{PlayerRow.Table.FileName} lacks players of {run.Cell}, seed {run.Seed}. Run the config again to restore it.");

    private Accounts AccountsOf(CellCoordinates cell, int seed)
    {
        int players = cell.Game.Players;
        degrees.TryAdd((cell.Game, seed), new int[players]);
        if (!runs.TryGetValue((cell, seed), out var accounts))
            runs[(cell, seed)] = accounts = new Accounts(degrees[(cell.Game, seed)], new double[players], [.. Enumerable.Repeat(double.NaN, players)], new bool[players]);
        return accounts;
    }

    /// <summary>One run's players: their degrees, what each has before and after transfers, and whether it pays.</summary>
    public sealed record Accounts(int[] Degrees, double[] Utility, double[] Net, bool[] Pays);

    /// <summary>Where the rows of one run go.</summary>
    private sealed record Target(PlayerRow First, Accounts Run, string?[] Names, bool IsOwn);
}
