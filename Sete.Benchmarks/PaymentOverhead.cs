using System.Diagnostics;
using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>A run with payments against one without. They take turns, because a machine's speed drifts by more than they differ.</summary>
internal static class PaymentOverhead
{
    private const int Seeds = 5, Turns = 100;

    public static void Print()
    {
        double[] total = [0, 0];
        foreach (string graph in new[] { "sparse", "dense" })
            foreach (int actions in new[] { 2, 5 })
                foreach (string learner in new[] { "pga", "exp3" })
                {
                    double[] seconds = Seconds(graph, actions, learner);
                    Console.WriteLine($"{graph,-7} A={actions} {learner,-5} {100 * (seconds[1] / seconds[0] - 1),6:+0.0;-0.0}%");
                    total = [total[0] + seconds[0], total[1] + seconds[1]];
                }
        Console.WriteLine($"{"all",-17} {100 * (total[1] / total[0] - 1),6:+0.0;-0.0}%");
    }

    private static double[] Seconds(string graph, int actions, string learner)
    {
        double[] seconds = [0, 0];
        foreach (var game in Enumerable.Range(0, Seeds).Select(seed => Cases.Game(graph, actions, seed: seed)))
        {
            Dynamics[] runs = [Cases.Learner(learner).Start(game, payments: false, seed: 0), Cases.Learner(learner).Start(game, payments: true, seed: 0)];
            Array.ForEach(runs, run => run.Advance(1));
            for (int turn = 0; turn < 2 * Turns; turn++)
            {
                long start = Stopwatch.GetTimestamp();
                runs[turn % 2].Advance(Cases.Steps / Turns);
                seconds[turn % 2] += Stopwatch.GetElapsedTime(start).TotalSeconds;
            }
        }
        return seconds;
    }
}
