using Sete.Engine;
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
    public Outcome Learn(PolymatrixGame game, int threads) => Learn(game, threads, Cell.Observation, nonPayer: null);

    public RunResult Execute(SharedGame shared)
    {
        var graph = shared.Game.Network;
        var outcome = Learn(shared.Game, shared.Threads);
        var optimum = Cell.Extras.FindsOptimum ? shared.Optimum : null;
        var result = RunResult.Of(graph.EdgeCount, new Measurement(outcome, optimum)) with { Network = shared.Network };
        if (!result.IsFinite())
            throw new ArithmeticException("The learner's strategies did not stay finite.");
        return result with
        {
            Players = Cell.Extras.SavesPlayers ? PlayerResults.Of(graph, outcome) : null,
            Concepts = Cell.Extras.Compares ? shared.Concepts : null,
            Deviations = Cell.Extras.Deviations > 0 ? Deviations(shared, outcome) : null,
        };
    }

    /// <summary>Whether a recorded result has all that this run must give. It may lack an extra, or a newer metric.</summary>
    public bool IsDoneBy(RunResult? result)
    {
        if (result?.Network is null || (Cell.Extras.SavesPlayers && result.Players is null))
            return false;
        if ((Cell.Extras.Compares && result.Concepts is null) || (result.Deviations?.Asked ?? 0) < Cell.Extras.Deviations)
            return false;
        return Metric.RequiredBy(Cell.Extras.FindsOptimum).All(metric => result.Values.ContainsKey(metric.Name));
    }

    public override string ToString() => $"{Cell.Key}, seed {Seed}";

    private Outcome Learn(PolymatrixGame game, int threads, Observation observation, int? nonPayer) => observation.Observe(
        game, Cell.NewLearner(), Cell.NewPaymentRule?.Invoke(), Cell.Game.LearningSeed(Seed), threads, Cell.NewPopulation() with { NonPayer = nonPayer });

    /// <summary>The payers are tried in an order that the seed alone decides, so a larger count keeps those of a smaller one.</summary>
    private DeviationResults Deviations(SharedGame shared, Outcome paying)
    {
        int[] order = [.. Enumerable.Range(0, shared.Game.Players)];
        RandomSource.For("deviations", Cell.Game.LearningSeed(Seed)).Shuffle<int>(order);
        Deviation Try(int player)
        {
            var outcome = Learn(shared.Game, shared.Threads, Cell.Observation with { Checkpoints = 1 }, player);
            double? slack = outcome.CanTellSettled ? outcome.Slack : null;
            return new Deviation(player, shared.Game.Network.Degree(player), paying.Own.Net[player], outcome.Own.Net[player], outcome.Own.Welfare, slack);
        }
        return new DeviationResults(Cell.Extras.Deviations, [.. order.Where(paying.Pays).Take(Cell.Extras.Deviations).Select(Try)]);
    }

    /// <summary>A game, its optimum and its equilibria, each computed once for all the runs that meet it.</summary>
    public sealed class SharedGame
    {
        private readonly Lazy<(PolymatrixGame Game, NetworkFacts Network)> drawn;
        private readonly Lazy<WelfareOptimum> optimum;
        private readonly Lazy<ConceptComparison> concepts;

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
            concepts = new(() => ConceptSolver.Compare(Game, Deadline.FixedWork, optimum.Value));
        }

        /// <summary>How many threads each of its runs may use.</summary>
        public int Threads { get; }

        public PolymatrixGame Game => drawn.Value.Game;

        public NetworkFacts Network => drawn.Value.Network;

        public ConceptResults Concepts => new(concepts.Value.Concepts, concepts.Value.Subsidy);

        public Optimum Optimum => new(optimum.Value.Welfare, optimum.Value.Bound);
    }
}
