using Sete.Experiments.Configuration;
using Sete.Solvers;

namespace Sete.Experiments.Running;

/// <summary>The bytes that a command needs, known before any run starts. scripts/try-estimates.py checks them.</summary>
internal sealed class MemoryEstimate
{
    /// <summary>.NET caps its heap at this share of a container's or a job's limit.</summary>
    public const double HeapShare = 0.75;

    /// <summary>The share of what is available that sete plans to use.</summary>
    public const double Usable = 0.9;

    private const double Runtime = 70e6, Compiler = 130e6, Drawing = 90e6, MostGarbage = 120e6;

    /// <summary>A search takes from none to all of its bound. With this share, a Slurm job's margin still covers all.</summary>
    private const double UsualSearch = 2.0 / 3;

    private readonly Experiment experiment;
    private readonly int runs;
    private readonly Cell? largest;
    private readonly double loading, reporting;

    /// <param name="experiment">The experiment.</param>
    /// <param name="stage">What the command does.</param>
    /// <param name="part">The runs that it holds; by default, all.</param>
    public MemoryEstimate(Experiment experiment, Stage stage, IReadOnlyCollection<Run>? part = null)
    {
        this.experiment = experiment;
        part ??= Run.AllOf(experiment);
        runs = part.Count;
        largest = stage == Stage.Merge ? null : part.Select(run => run.Cell).MaxBy(Alone);

        var input = InputSize.Of(experiment);
        var output = new OutputSize(experiment, part);
        double plan = 3000 * output.Cells + 200 * output.Cells * experiment.Seeds.Count;
        double start = Runtime + (experiment.Kinds.Files.Count > 0 ? Compiler : 0) + plan + input.HeldBytes;
        double results = 1500 * output.Runs + 32 * output.RunPoints + 90 * output.PlayerRows + 8 * output.Probabilities;
        loading = start + input.PeakBytes;
        Held = start + results;
        reporting = stage == Stage.Shard ? 0 : Reporting(output);
    }

    /// <summary>What this machine or container has, less a margin for everything else.</summary>
    public static double Available => Usable * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static string Advice =>
        $"ran out of memory, with {Words.Bytes(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)} available. "
        + "Use fewer --threads, a smaller game, or fewer \"checkpoints\" and less to \"save\". "
        + "In a container or a Slurm job, raise its limit (--mem): .NET uses at most 75% of it.";

    /// <summary>What stays in memory whichever runs are in progress: the files that were read, and every run's result.</summary>
    public double Held { get; }

    /// <summary>Threads and lazy values wrap what they throw.</summary>
    public static bool IsExhausted(Exception error) => error.GetBaseException() is OutOfMemoryException
        || (error is AggregateException several && several.InnerExceptions.Any(IsExhausted));

    /// <summary>Besides its game, which runs share.</summary>
    public static double OfRun(Cell cell) => cell.Cost.Bytes;

    /// <summary>A game, and the most that the search for its optimum may take.</summary>
    public static double OfGame(Cell cell) => OfDrawing(cell) + OfSearch(cell);

    public double Peak(int threads)
    {
        double computing = largest is null ? 0 : Math.Min(threads, runs) * Alone(largest);
        return Math.Max(loading, Held + Math.Max(computing, reporting));
    }

    public void RequireFit(double available)
    {
        if (Peak(threads: 1) <= available)
            return;
        string shortage = $"this needs about {Words.Bytes(Peak(threads: 1))} of memory, and {Words.Bytes(available)} is available.";
        throw experiment.Config.File.Error($"{shortage} {Remedy()} In a container or a Slurm job, .NET uses at most 75% of the limit.");
    }

    /// <summary>Rewiring holds a set of the edges, and a second graph.</summary>
    private static double OfDrawing(Cell cell) => cell.Game.Size.Bytes + (cell.Game.SwapsPerEdge > 0 ? 100 * cell.Game.Size.Edges : 0);

    private static double OfSearch(Cell cell)
    {
        var size = cell.Game.Size;
        Func<double, double, double, double> search = cell.Extras.Compares ? ConceptCost.Bytes : OptimumCost.Bytes;
        return cell.Extras.SolvesGame ? search(size.Players, size.Actions, size.Edges) : 0;
    }

    private static double Alone(Cell cell) => OfDrawing(cell) + UsualSearch * OfSearch(cell) + OfRun(cell);

    private static double Reporting(OutputSize output)
    {
        double tables = 1500 * output.Runs + 600 * output.SummaryRows + 400 * output.CurveRows;
        double garbage = Math.Min(3 * tables, MostGarbage);
        return tables + garbage + (output.Figures > 0 ? Drawing : 0);
    }

    private string Remedy()
    {
        if (largest is null || Alone(largest) < Held + reporting)
            return "Most of it holds the results. Reduce \"checkpoints\", \"seeds\", \"save\" or the number of cells.";
        string edges = Words.Count(Math.Round(largest.Game.Size.Edges), "edge");
        return $"The largest cell is {largest.Coordinates.Game}, with about {edges}. Reduce the players, the actions or the graph's density.";
    }
}
