using System.Diagnostics;
using Sete.Engine.Games;
using Sete.Solvers;

namespace Sete.Benchmarks;

/// <summary>What the comparison of concepts takes on the paper's games, and how wide it leaves each range.</summary>
internal static class ConceptBenchmarks
{
    private const int LargePlayers = 1000, LargeActions = 3, LargeSeconds = 45;

    /// <summary>With fixed work at each seed, as in a sweep, and then one large sparse game by the clock.</summary>
    public static void Print(int seeds)
    {
        var ends = ConceptComparison.Names.Select(name => $"{name} low,high");
        Console.WriteLine($"graph,players,actions,seed,seconds,estimate,{string.Join(',', ends)}");
        foreach (string graph in (string[])["dense", "clustered", "sparse", "nearest"])
            foreach (int players in (int[])[16, 64])
                foreach (int actions in (int[])[2, 5])
                    for (int seed = 0; seed < seeds; seed++)
                        Print(graph, seed, Cases.Game(graph, actions, players, seed), Deadline.FixedWork);
        Print("sparse", 0, Cases.Game("sparse", LargeActions, LargePlayers), new Deadline(TimeSpan.FromSeconds(LargeSeconds)));
    }

    private static void Print(string graph, int seed, PolymatrixGame game, Deadline deadline)
    {
        var watch = Stopwatch.StartNew();
        var ranges = ConceptSolver.Compare(game, deadline).Concepts.Select(concept => $"{concept.Low:F4},{concept.High:F4}");
        double estimate = deadline == Deadline.FixedWork
            ? ConceptCost.Seconds(game.Players, game.MaxActions, game.Graph.EdgeCount)
            : LargeSeconds;
        string times = $"{watch.Elapsed.TotalSeconds:F2},{estimate:F2}";
        Console.WriteLine($"{graph},{game.Players},{game.MaxActions},{seed},{times},{string.Join(',', ranges)}");
    }
}
