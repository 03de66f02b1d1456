using System.Diagnostics;
using System.Text.Json;
using Sete.Engine.Equilibria;

namespace Sete.Benchmarks;

/// <summary>Our side of peers/race.py: the games, so that the peers meet the same ones, and the kernel's times and results.</summary>
internal static class RaceEntry
{
    public static void Print(string graph, int players, int actions, int seeds, int steps)
    {
        var games = Enumerable.Range(0, seeds).Select(seed => Cases.Game(graph, actions, players, seed)).ToList();
        object Run(string learner, bool payments)
        {
            // Like Numba, the JIT is not timed.
            Cases.Learner(learner, steps).Run(games[0], payments, steps);
            long start = Stopwatch.GetTimestamp();
            var profiles = games.Select((game, seed) => Cases.Learner(learner, steps).Run(game, payments, steps, (ulong)seed)).ToList();
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            return new { learner, payments, seconds, metrics = games.Zip(profiles, (game, profile) => Metrics.Of(game, profile, payments)).Select(at => new[] { at.Welfare, at.Exploitability }) };
        }

        Console.WriteLine(JsonSerializer.Serialize(new
        {
            runs = new[] { Run("pga", true), Run("pga", false), Run("exp3", true), Run("exp3", false) },
            games = games.Select(game => new
            {
                neighbors = Enumerable.Range(0, players).Select(player => game.Graph.Neighbors(player).ToArray()),
                payoffs = game.AllPayoffs.ToArray(),
            }),
        }));
    }
}
