using Sete.Engine.Games;
using Sete.Engine.Learning;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Solvers;

namespace Sete.Experiments.Running;

/// <summary>One cell at one seed.</summary>
internal sealed class Run(Cell cell, int seed)
{
    public Cell Cell { get; } = cell;

    public int Seed { get; } = seed;

    /// <summary>Equal for two runs exactly when their settings and seeds are, whatever their labels.</summary>
    public string Id => field ??= IdOf(Cell.Info, Seed);

    /// <summary>Equal for the runs that meet one game.</summary>
    public string GameId => $"{Cell.Game.Identity} seed={Seed}";

    public static string IdOf(CellInfo cell, int seed) => Digest.Of($"{cell.Settings} seed={seed}");

    /// <summary>Every distinct run of an experiment.</summary>
    public static List<Run> AllOf(Experiment experiment) =>
        [.. experiment.Cells.DistinctBy(cell => cell.Info.Settings).SelectMany(cell => experiment.Seeds.Select(seed => new Run(cell, seed)))];

    /// <summary>The threads change no result.</summary>
    public Outcome Learn(PolymatrixGame game, int threads) =>
        Cell.Observation.Observe(game, Cell.NewLearner(), Cell.NewPaymentRule?.Invoke(), Cell.Game.LearningSeed(Seed), threads);

    public RunResult Execute(SharedGame shared)
    {
        var graph = shared.Game.Network;
        var outcome = Learn(shared.Game, shared.Threads);
        var optimum = Cell.FindsOptimum ? shared.Optimum : null;
        var result = RunResult.Of(graph.EdgeCount, new Measurement(outcome, optimum)) with { Network = shared.Network };
        if (!result.IsFinite())
            throw new ArithmeticException("The learner's strategies did not stay finite.");
        return Cell.SavesPlayers ? result with { Players = PlayerResults.Of(graph, outcome) } : result;
    }

    /// <summary>Whether a recorded result has all that this run must give. It may lack its players, or a newer metric.</summary>
    public bool IsDoneBy(RunResult? result)
    {
        if (result?.Network is null || (Cell.SavesPlayers && result.Players is null))
            return false;
        return Metric.RequiredBy(Cell.FindsOptimum).All(metric => result.Values.ContainsKey(metric.Name));
    }

    public override string ToString() => $"{Cell.Key}, seed {Seed}";

    /// <summary>A game and its optimum, each computed once for all the runs that meet it.</summary>
    public sealed class SharedGame
    {
        private readonly Lazy<(PolymatrixGame Game, NetworkFacts Network)> drawn;
        private readonly Lazy<WelfareOptimum> optimum;

        public SharedGame(Run run, int threads)
        {
            Threads = threads;
            drawn = new(() =>
            {
                var wiring = run.Cell.Game.Wiring(run.Seed);
                var network = NetworkFacts.Of(wiring);
                return (run.Cell.Game.Game(wiring, run.Seed, threads), network);
            });
            optimum = new(() => WelfareSolver.Maximize(Game, Deadline.FixedWork));
        }

        /// <summary>How many threads each of its runs may use.</summary>
        public int Threads { get; }

        public PolymatrixGame Game => drawn.Value.Game;

        public NetworkFacts Network => drawn.Value.Network;

        public Optimum Optimum => new(optimum.Value.Welfare, optimum.Value.Bound);
    }
}
