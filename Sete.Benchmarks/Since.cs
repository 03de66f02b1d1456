using System.Diagnostics;
using System.Numerics;
using System.Reflection;
using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>This engine against an earlier one, on one thread. They take turns at each run, and their curves must be equal.</summary>
internal static class Since
{
    private const int Checkpoints = 24;

    private static readonly bool[] Payments = [true, false];

    public static void PaperGrid(string earlier, int seeds) => Race(earlier,
        from seed in Enumerable.Range(0, seeds)
        from cell in Cases.PaperGrid
        from learner in (string[])["pga", "exp3"]
        from payments in Payments
        let density = cell.Graph is "dense" or "clustered" ? "dense" : "sparse"
        let row = $"{density,-6} N={cell.Players,-3} A={cell.Actions} {learner}"
        select new Trial(row, cell.Graph, cell.Players, cell.Actions, learner, payments, Cases.Steps, seed));

    public static void Learner(string earlier, string learner, int steps) => Race(earlier,
        from seed in Enumerable.Range(0, 3)
        from game in Cases.Games
        from payments in Payments
        let row = $"{game.Graph,-6} A={game.Actions} {(payments ? "paid" : "unpaid")}"
        select new Trial(row, game.Graph, Cases.Players, game.Actions, learner, payments, steps, seed));

    private static void Race(string earlier, IEnumerable<Trial> trials)
    {
        var timeNow = Time;
        var twins = new EarlierEngine(earlier);
        if (twins.Twin(Engine)() == Engine())
            throw new InvalidOperationException("The earlier engine was not bound.");
        var timeThen = twins.Twin(timeNow);
        var rows = new SortedDictionary<string, (double Then, double Now)>(StringComparer.Ordinal);
        foreach (var (row, graph, players, actions, learner, payments, steps, seed) in trials)
        {
            var then = timeThen(graph, players, actions, learner, payments, steps, seed);
            var now = timeNow(graph, players, actions, learner, payments, steps, seed);
            if (!then.Curve.SequenceEqual(now.Curve))
                throw new InvalidOperationException($"The engines' results differ at {row}, seed {seed}.");
            var sum = rows.GetValueOrDefault(row);
            rows[row] = (sum.Then + then.Seconds, sum.Now + now.Seconds);
        }

        static void Print(string row, double then, double now) => Console.WriteLine($"{row,-24} {then,7:F3} s, now {now,7:F3} s: x{then / now:F2}");
        foreach (var (row, seconds) in rows)
            Print(row, seconds.Then, seconds.Now);
        Print($"all, at {8 * Vector<byte>.Count} bits", rows.Values.Sum(row => row.Then), rows.Values.Sum(row => row.Now));
    }

    private static Assembly Engine() => typeof(Learner).Assembly;

    /// <summary>A whole run, with its tables, its measures and any compiling. It uses only what earlier engines have too.</summary>
    private static (double Seconds, double[] Curve) Time(string graph, int players, int actions, string learner, bool payments, int steps, int seed)
    {
        var game = Cases.Game(graph, actions, players, seed);
        long start = Stopwatch.GetTimestamp();
        var curve = new Observation(steps, Checkpoints).Curve(game, Cases.Learner(learner, game, steps), payments, (ulong)seed);
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, [.. curve.SelectMany(point => (double[])[point.Welfare, point.Exploitability])]);
    }

    private sealed record Trial(string Row, string Graph, int Players, int Actions, string Learner, bool Payments, int Steps, int Seed);
}
