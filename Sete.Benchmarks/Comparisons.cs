using Sete.Engine;
using Sete.Engine.Catalogues;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>The ratios that docs/performance.md gives.</summary>
internal static class Comparisons
{
    /// <summary>A run with payments against one without.</summary>
    public static void Payments()
    {
        double unpaidTotal = 0, paidTotal = 0;
        foreach (var (graph, actions) in Cases.Games)
            foreach (string name in new[] { "pga", "exp3" })
            {
                double unpaid = 0, paid = 0;
                foreach (var game in Enumerable.Range(0, 5).Select(seed => Cases.Game(graph, actions, seed: seed)))
                {
                    var learner = Cases.Learner(name, game);
                    double[] seconds = Turns.Seconds([learner.Start(game, false, seed: 0), learner.Start(game, true, seed: 0)], Cases.Steps, turns: 100);
                    unpaid += seconds[0];
                    paid += seconds[1];
                }
                Console.WriteLine($"{graph,-7} A={actions} {name,-5} {paid / unpaid - 1,7:+0.0%;-0.0%}");
                unpaidTotal += unpaid;
                paidTotal += paid;
            }
        Console.WriteLine($"{"all",-17} {paidTotal / unpaidTotal - 1,7:+0.0%;-0.0%}");
    }

    /// <summary>Every learner's whole run with payments, and how far off the estimate of its time is.</summary>
    public static void Learners()
    {
        string[] names = [.. Catalogue.Learners.Where(entry => entry != Fixed.Entry).Select(entry => entry.Kind)];
        foreach (var (graph, actions) in Cases.Games)
        {
            var game = Cases.Game(graph, actions);
            Learner[] learners = [.. names.Select(name => Cases.Learner(name, game))];
            double[] seconds = Turns.Seconds([.. learners.Select(learner => learner.Start(game, true, seed: 0))], Cases.Steps, turns: 50);
            for (int k = 0; k < names.Length; k++)
            {
                double perStep = 1e9 * seconds[k] / Cases.Steps, estimate = learners[k].Cost(game.Size).NanosecondsPerStep;
                Console.WriteLine($"{graph,-7} A={actions} {names[k],-16} {perStep / game.Players,7:F1} ns a player, estimate x{estimate / perStep:F1}");
            }
        }
    }

    /// <summary>A run in which a tenth of the players differ, against one in which none does.</summary>
    public static void Minorities()
    {
        var tenth = new Minority { Count = Cases.Players / 10 };
        foreach (var (graph, actions) in Cases.Games)
            foreach (string name in new[] { "pga-adaptive", "exp3", "hedge" })
            {
                var game = Cases.Game(graph, actions);
                var learner = Cases.Learner(name, game);
                Dynamics Begin(Minority? minority) =>
                    new Roles(game, learner, new PaperPayments(), seed: 0, new() { Minority = minority }).Begin(threads: 1);
                Dynamics[] runs = [Begin(null), Begin(tenth with { Pays = false }), Begin(tenth with { Learner = new Fixed(0) })];
                double[] seconds = Turns.Seconds(runs, Cases.Steps, turns: 50);
                double notPaying = seconds[1] / seconds[0], zealots = seconds[2] / seconds[0];
                Console.WriteLine($"{graph,-7} A={actions} {name,-13} not paying x{notPaying:F2}, zealots x{zealots:F2}");
            }
    }

    /// <summary>One large run on one thread against the same on all of them. Separate runs on all the cores show what the machine allows.</summary>
    public static void Threads(int players, int steps, string[] learners)
    {
        var game = Cases.Game("sparse", actions: 5, players);
        foreach (string name in learners is [] ? ["pga", "pga-adaptive", "hedge"] : learners)
        {
            var learner = Cases.Learner(name, game, steps);
            var alone = RunSetup.Of(game, payments: true, seed: 0);
            var together = alone with { Threads = Environment.ProcessorCount };

            // A user's code is optimised only after it has run for a while.
            learner.Start(alone).Advance(steps / 10);
            var separate = new SideBySide([.. Enumerable.Range(0, together.Threads).Select(_ => learner.Start(alone))]);
            double[] seconds = Turns.Seconds([learner.Start(alone), learner.Start(together), separate], steps, turns: 10);
            double perPlayer = 1e9 * seconds[0] / steps / players;
            double speedUp = seconds[0] / seconds[1], allowed = together.Threads * seconds[0] / seconds[2];
            Console.WriteLine($"{name,-22} {perPlayer,5:F1} ns a player on one thread; x{speedUp:F2} on {together.Threads}; separate runs x{allowed:F2}");
        }
    }

    /// <summary>Runs that share nothing, each on a thread.</summary>
    private sealed class SideBySide(Dynamics[] runs) : Dynamics
    {
        public override void Advance(int steps) => Team.Run(runs.Length, part => runs[part].Advance(steps));

        public override StrategyProfile Profile() => runs[0].Profile();
    }
}
