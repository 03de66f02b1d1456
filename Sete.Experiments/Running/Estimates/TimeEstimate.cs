using Sete.Experiments.Configuration;
using Sete.Solvers;

namespace Sete.Experiments.Running;

/// <summary>Seconds on the machine of docs/performance.md, known before any run starts. scripts/try-estimates.py checks them.</summary>
internal static class TimeEstimate
{
    private const double Starting = 0.4, Compiling = 2, StartingToDraw = 0.5;

    /// <summary>One run on one thread, once its game is there.</summary>
    public static double OfRun(Cell cell)
    {
        var size = cell.Game.Size;
        double learning = (double)cell.Observation.Steps * cell.Cost.NanosecondsPerStep;
        double startingAndEnding = 50 * size.Payoffs + 1500 * size.Players;
        double measuring = OutputSize.PointsOf(cell) * (4 * size.Payoffs + 20 * size.Arcs + 100 * size.Players + 2000);
        return (1 + cell.Extras.Deviations) * (1e-9 * (learning + startingAndEnding) + 3e-4) + 1e-9 * measuring;
    }

    /// <summary>Drawing a game and finding its optimum, which all its runs share.</summary>
    public static double OfGame(Cell cell)
    {
        var size = cell.Game.Size;
        double drawing = 1e-9 * (20 * size.Payoffs + 100 * size.Arcs + 500 * size.Players);
        double rewiring = 2e-7 * cell.Game.SwapsPerEdge * size.Edges;
        Func<double, double, double, double> search = cell.Extras.Compares ? ConceptCost.Seconds : OptimumCost.Seconds;
        return drawing + rewiring + (cell.Extras.SolvesGame ? search(size.Players, size.Actions, size.Edges) : 0);
    }

    /// <summary>The runs on one thread, with each game that they meet counted once.</summary>
    public static double OfAll(IReadOnlyCollection<Run> runs) =>
        runs.Sum(run => OfRun(run.Cell)) + runs.DistinctBy(run => run.GameId).Sum(run => OfGame(run.Cell));

    /// <summary>A whole command, if no run is reused.</summary>
    public static double Of(Experiment experiment, Stage stage, IReadOnlyCollection<Run> runs, int threads)
    {
        var output = new OutputSize(experiment, runs);
        double computing = stage == Stage.Merge ? 0 : Computing(runs, threads);
        double journals = (stage == Stage.Merge ? 3 : 1) * 2e-8 * output.JournalBytes;
        double reporting = stage == Stage.Shard ? 0 : Reporting(output);
        return Loading(experiment) + computing + journals + reporting;
    }

    private static double Computing(IReadOnlyCollection<Run> runs, int threads)
    {
        if (runs.Count == 0)
            return 0;
        int threadsEach = Scheduler.ThreadsEach(threads, runs.Count);
        double longest = runs.Max(run => OfGame(run.Cell) + OfRun(run.Cell) / Speedup(run.Cell, threadsEach));
        return Math.Max(longest, OfAll(runs) / threads);
    }

    /// <summary>A low figure: only a large game keeps several threads busy, and some learners use just one.</summary>
    private static double Speedup(Cell cell, int threads)
    {
        double useful = Math.Clamp(cell.Game.Size.Players / 10_000, 1, threads);
        return Math.Min(Math.Sqrt(useful), 2);
    }

    private static double Loading(Experiment experiment)
    {
        int sources = experiment.Kinds.Files.Count;
        double compiling = sources == 0 ? 0 : Compiling + 0.2 * (sources - 1);
        return Starting + compiling + 1e-4 * experiment.Cells.Count + InputSize.Of(experiment).Seconds;
    }

    private static double Reporting(OutputSize output)
    {
        double tables = 2e-5 * (output.Runs + output.SummaryRows) + 1e-5 * output.CurveRows + 1e-6 * output.RunPoints;
        double details = 5e-6 * (output.RunCurveRows + output.PlayerRows) + 5e-7 * output.Probabilities;
        double figures = output.Figures == 0 ? 0 : StartingToDraw + 0.12 * output.Figures;
        return 0.4 + tables + details + figures;
    }
}
