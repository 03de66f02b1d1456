using System.Globalization;
using Sete.Engine;

namespace Sete.Experiments.Running;

/// <summary>Part K of N, counted from 0. A run's part depends on that run alone, so no machine, seed or other cell moves it.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int MostShards = 100_000;

    public static Shard Whole => new(0, 1);

    public static Shard Parse(string text)
    {
        static int Whole(string part) => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : -1;
        if (text.Split('/').Select(Whole).ToArray() is [>= 0 and var index, <= MostShards and var count] && index < count)
            return new Shard(index, count);
        string expected = $"K/N with K from 0 to N - 1 and N at most {Words.Whole(MostShards)}, such as 0/4";
        throw new InputException($"--shard: expected {expected}, not {Words.Quote(text)}.");
    }

    /// <summary>Each cell's seeds are dealt round the shards, from a place that its settings pick.</summary>
    public static List<Run>[] Split(IEnumerable<Run> runs, int count)
    {
        List<Run>[] shards = [.. Enumerable.Range(0, count).Select(_ => new List<Run>())];
        foreach (var cell in runs.GroupBy(DealtBy))
        {
            long first = (long)(RandomSource.SeedOf($"shard {cell.Key}") % (ulong)count);
            foreach (var run in cell)
                shards[(first + run.Seed) % count].Add(run);
        }
        return shards;
    }

    /// <summary>Names a set of runs, so that a shard can say what it is a part of.</summary>
    public static string PlanOf(IEnumerable<Run> runs) =>
        Digest.Of(string.Concat(runs.Select(run => run.Id).Order(StringComparer.Ordinal)));

    public List<Run> Select(List<Run> runs) => Count == 1 ? runs : Split(runs, Count)[Index];

    public override string ToString() => $"{Index}/{Count}";

    /// <summary>The runs that share an optimum stay together, so that it is searched for once.</summary>
    private static string DealtBy(Run run) => run.Cell.Extras.SolvesGame ? run.Cell.Game.Identity : run.Cell.Info.Settings.Text;
}
