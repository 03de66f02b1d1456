using Sete.Engine.Games;
using Sete.Experiments.Configuration;
using Sete.Solvers;

namespace Sete.Experiments.Running;

/// <summary>One cell at one seed.</summary>
internal sealed class Run(Cell cell, int seed)
{
    public Cell Cell { get; } = cell;

    public int Seed { get; } = seed;

    /// <summary>Equal for two runs exactly when their settings and seeds are, whatever their labels.</summary>
    public string Id => field ??= Digest.Of($"{Cell.Info.Settings} seed={Seed}");

    /// <summary>Every distinct run of an experiment.</summary>
    public static List<Run> AllOf(Experiment experiment) =>
        [.. experiment.Cells.DistinctBy(cell => cell.Info.Settings).SelectMany(cell => experiment.Seeds.Select(seed => new Run(cell, seed)))];

    public RunResult Execute(SharedGame shared)
    {
        var curve = Cell.Observation.Curve(shared.Game, Cell.Learner, Cell.Key.Payments, Cell.Game.LearningSeed(Seed));
        double[] values = [.. curve.SelectMany(point => new[] { point.Exploitability, point.Welfare, point.NashGap, point.Transfers })];
        if (!values.All(double.IsFinite))
            throw new ArithmeticException("The learner's strategies did not stay finite.");
        return new RunResult(shared.Game.Graph.EdgeCount, values, Cell.FindsOptimum ? [shared.Optimum.Welfare, shared.Optimum.Bound] : null);
    }

    public override string ToString() => $"{Cell.Key}, seed {Seed}";

    /// <summary>A game and its optimum, each computed once for all the runs that meet it.</summary>
    public sealed class SharedGame
    {
        private readonly Lazy<PolymatrixGame> game;
        private readonly Lazy<WelfareOptimum> optimum;

        public SharedGame(Run run)
        {
            game = new(() => run.Cell.Game.Game(run.Seed));
            optimum = new(() => WelfareSolver.Maximize(Game, Deadline.FixedWork));
        }

        public PolymatrixGame Game => game.Value;

        public WelfareOptimum Optimum => optimum.Value;
    }
}
