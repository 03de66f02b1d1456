using System.Diagnostics;
using System.Text.Json;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Benchmarks;

/// <summary>Our side of the races in peers/: the games, so that the peers meet the same ones, and the engine's times and results.</summary>
internal static class RaceEntry
{
    public static void Print(string graph, int players, int actions, int seeds, int steps, string[] learners)
    {
        var games = Enumerable.Range(0, seeds).Select(seed => Cases.Game(graph, actions, players, seed)).ToList();
        Console.WriteLine(JsonSerializer.Serialize(new
        {
            runs = learners.SelectMany(learner => new[] { Run(games, learner, true, steps), Run(games, learner, false, steps) }),
            games = games.Select(game => new
            {
                neighbors = Enumerable.Range(0, players).Select(player => game.Graph.Neighbors(player).ToArray()),
                payoffs = game.AllPayoffs.ToArray(),
            }),
        }));
    }

    /// <summary>Imitation without payments in the weak dilemma: each game's neighbours, seconds and final cooperation.</summary>
    public static void PrintImitation(string graph, int players, double temptation, int seeds, int steps)
    {
        var dilemma = new PrisonersDilemma(reward: 1, sucker: 0, temptation, punishment: 0);
        Console.WriteLine(JsonSerializer.Serialize(Enumerable.Range(0, seeds).Select(seed =>
        {
            var game = Cases.Game(graph, actions: 2, players, seed, dilemma);
            var run = Cases.Learner("imitation", game).Start(game, payments: false, (ulong)seed);
            double seconds = Turns.Seconds([run], steps, turns: 1)[0];
            var profile = run.Profile();
            return new
            {
                neighbors = Enumerable.Range(0, players).Select(player => game.Graph.Neighbors(player).ToArray()),
                seconds,
                cooperation = Enumerable.Range(0, players).Average(player => profile[player][0]),
            };
        })));
    }

    private static object Run(List<PolymatrixGame> games, string learner, bool payments, int steps)
    {
        // Like Numba, the JIT is not timed.
        var rule = Cases.Learner(learner, games[0], steps);
        rule.Run(games[0], payments, Math.Min(steps, 200));

        // Nor is the building of tables, here or for the full-information peers.
        var runs = games.Select((game, seed) => rule.Start(game, payments, (ulong)seed)).ToList();
        long start = Stopwatch.GetTimestamp();
        runs.ForEach(run => run.Advance(steps));
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;

        var metrics = games.Zip(runs, (game, run) => Metrics.Of(game, run.Profile(), payments));
        return new { learner, payments, seconds, metrics = metrics.Select(last => new[] { last.Welfare, last.Exploitability }) };
    }
}
