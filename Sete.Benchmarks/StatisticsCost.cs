using System.Diagnostics;
using Sete.Engine;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>What the graph statistics add to the runs that meet a graph, on one thread. Compiling them counts too.</summary>
internal static class StatisticsCost
{
    /// <summary>The paper's 24 cells, each with its two learners, with and without payments.</summary>
    public static void PaperGrid(int seeds) => Print(
        from cell in Cases.PaperGrid
        from seed in Enumerable.Range(0, seeds)
        select Cases.Game(cell.Graph, cell.Actions, cell.Players, seed),
        ["pga", "exp3"],
        [new PaperPayments(), null],
        Cases.Steps);

    /// <summary>One run with payments on one large game.</summary>
    public static void LargeRun(string graph, int players, int steps) =>
        Print([Cases.Game(graph, actions: 5, players)], ["pga"], [new PaperPayments()], steps);

    /// <summary>Ten swaps for each edge.</summary>
    public static void Rewire(string graph, int players)
    {
        var original = Cases.Game(graph, actions: 1, players).Graph;
        Rewiring? rewiring = null;
        double seconds = Seconds(() => rewiring = Rewiring.Of(original, swapsPerEdge: 10, new RandomSource(0)));
        Console.WriteLine($"{rewiring!.Swaps} of {rewiring.Wanted} swaps in {seconds:F2} s");
    }

    private static void Print(IEnumerable<PolymatrixGame> games, string[] learners, PaymentRule?[] rules, int steps)
    {
        var seconds = GraphStatistic.All.ToDictionary(statistic => statistic, _ => 0.0);
        var notes = GraphStatistic.All.ToDictionary(statistic => statistic, _ => "");
        double running = 0;
        foreach (var game in games)
        {
            foreach (var statistic in GraphStatistic.All)
                seconds[statistic] += Seconds(() => notes[statistic] = Note(statistic.Of(game.Graph)) ?? notes[statistic]);
            foreach (var learner in learners.Select(name => Cases.Learner(name, game, steps)))
                running += rules.Sum(rule => Seconds(() => new Observation(steps, Checkpoints: 24).Observe(game, learner, rule, seed: 0)));
        }
        foreach (var statistic in GraphStatistic.All)
            Console.WriteLine($"{statistic.Name,-14} {seconds[statistic],7:F3} s {notes[statistic]}");
        Console.WriteLine($"Statistics add {seconds.Values.Sum() / running:P1} to runs of {running:F1} s.");
    }

    private static string? Note(Reading reading) => reading.IsSampled ? "sampled" : reading.IsSkipped ? "skipped" : null;

    private static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
