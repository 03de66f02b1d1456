using Sete.Experiments.Configuration;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Running;

/// <summary>How much an experiment, or a part of it, records and writes.</summary>
internal sealed class OutputSize
{
    public OutputSize(Experiment experiment, IReadOnlyCollection<Run> runs)
    {
        Runs = runs.Count;
        Cells = experiment.Cells.Count;
        RunPoints = runs.Sum(run => PointsOf(run.Cell));
        CurveRows = Metric.Curved.Count * experiment.Cells.Sum(PointsOf);
        RunCurveRows = experiment.Manifest.SavesCurves ? RunPoints : 0;
        var saved = runs.Where(run => run.Cell.Extras.SavesPlayers).Select(run => run.Cell.Game.Size).ToList();
        PlayerRows = saved.Sum(size => size.Players);
        Probabilities = saved.Sum(size => size.Players * size.Actions);
        Figures = FiguresOf(experiment);
        LabelBytes = experiment.Cells.Average(cell => cell.Key.ToString().Length) - 15;
    }

    public double Runs { get; }

    public double Cells { get; }

    /// <summary>Checkpoints, summed over the runs.</summary>
    public double RunPoints { get; }

    public double CurveRows { get; }

    public double RunCurveRows { get; }

    public double PlayerRows { get; }

    /// <summary>The entries of all saved strategies.</summary>
    public double Probabilities { get; }

    public double Figures { get; }

    /// <summary>The rows of summary.csv and effects.csv, and the like.</summary>
    public double SummaryRows => 16 * Cells;

    public double JournalBytes => 900 * Runs + 70 * RunPoints + 100 * PlayerRows + 18 * Probabilities;

    public double TableBytes
    {
        get
        {
            double rows = Runs + SummaryRows + CurveRows + RunCurveRows + PlayerRows;
            return LabelBytes * rows + 110 * Runs + 50 * (SummaryRows + CurveRows + RunCurveRows + PlayerRows) + 11 * Probabilities;
        }
    }

    public double ReportBytes => 1e5 + 2000 * Cells + 1.5e5 * Figures;

    /// <summary>What the columns that name a cell take in each row.</summary>
    private double LabelBytes { get; }

    public static double PointsOf(Cell cell) => Math.Min(cell.Observation.Checkpoints, cell.Observation.Steps) + 1.0;

    /// <summary>Each set of games has its curves, and there are about as many sweeps as there are things to vary.</summary>
    private static double FiguresOf(Experiment experiment)
    {
        var manifest = experiment.Manifest;
        int games = manifest.Coordinates.DistinctBy(cell => cell.Game).Count();
        double curves = manifest.Draws(CurveFigures.Kind) ? Math.Min(games, FigurePlan.MostByDefault) : 0;
        var others = Topic.FigureKinds.Except([CurveFigures.Kind]);
        return curves + others.Count(manifest.Draws) * Math.Min(0.5 + games / 20.0, FigurePlan.MostByDefault);
    }
}
