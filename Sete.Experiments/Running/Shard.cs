using System.Globalization;

namespace Sete.Experiments.Running;

/// <summary>Part K of N, counted from 0. Every machine works out the same split by itself.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int MostShards = 100_000;

    public static Shard Whole => new(0, 1);

    public static Shard Parse(string text)
    {
        static int Whole(string part) => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : -1;
        return text.Split('/').Select(Whole).ToArray() is [>= 0 and var index, <= MostShards and var count] && index < count
            ? new Shard(index, count)
            : throw new InputException($"--shard: expected K/N with K from 0 to N - 1 and N at most {Words.Whole(MostShards)}, such as 0/4, not {Words.Quote(text)}.");
    }

    /// <summary>Longest first, each run to the shard with the least work so far.</summary>
    public static List<Run>[] Split(IEnumerable<Run> runs, int count)
    {
        List<Run>[] shards = [.. Enumerable.Range(0, count).Select(_ => new List<Run>())];
        var loads = new PriorityQueue<int, (double Seconds, int Index)>(Enumerable.Range(0, count).Select(index => (index, (0.0, index))));
        foreach (var run in runs.OrderByDescending(run => Estimates.Seconds(run.Cell)).ThenBy(run => run.Id, StringComparer.Ordinal))
        {
            loads.TryDequeue(out int index, out var load);
            shards[index].Add(run);
            loads.Enqueue(index, (load.Seconds + Estimates.Seconds(run.Cell), index));
        }
        return shards;
    }

    /// <summary>Names a set of runs, so that a shard can say what it is a part of.</summary>
    public static string PlanOf(IEnumerable<Run> runs) => Digest.Of(string.Concat(runs.Select(run => run.Id).Order(StringComparer.Ordinal)));

    public List<Run> Select(List<Run> runs) => Count == 1 ? runs : Split(runs, Count)[Index];

    public override string ToString() => $"{Index}/{Count}";
}
