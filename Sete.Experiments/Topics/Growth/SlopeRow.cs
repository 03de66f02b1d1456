using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>A row of slopes.csv: the exponent of a power law, fitted to cells that differ only in their steps or players.</summary>
/// <param name="Metric">The metric. A run's value below 0 counts as 0.</param>
/// <param name="Cell">The last of the cells, with the most steps or players.</param>
/// <param name="Against">The steps or the players.</param>
/// <param name="Points">How many cells were fitted.</param>
/// <param name="LeftOut">How many have no logarithm, because every run is at 0 or below.</param>
/// <param name="Fit">Null with fewer than three points.</param>
internal sealed record SlopeRow(Metric Metric, CellCoordinates Cell, Dimension Against, int Points, int LeftOut, PowerLaw? Fit) : ICellRow
{
    /// <summary>Utilities are at most 1, so a smaller value is what is left of subtracting equal ones.</summary>
    private const double Rounding = 1e-12;

    private static readonly Dictionary<Dimension, Metric[]> Fitted = new()
    {
        [Dimension.Steps] = [Metric.Exploitability, Metric.BestExploitability, Metric.NashGap, Metric.Slack],
        [Dimension.Players] = [Metric.Exploitability, Metric.Welfare, Metric.OwnWelfare],
    };

    public static Table<SlopeRow> Table { get; } = new(
        "slopes.csv",
        [
            new("metric", row => row.Metric.Name),
            .. CellColumns.All<SlopeRow>(),
            new("against", row => row.Against.Name),
            new("points", row => row.Points),
            new("left_out", row => row.LeftOut),
            new("slope", row => Tidy(row.Fit?.Slope.Estimate)),
            new("ci_low", row => Tidy(row.Fit?.Slope.Low)),
            new("ci_high", row => Tidy(row.Fit?.Slope.High)),
            new("factor", row => row.Fit?.Factor),
            new("from", row => row.Fit?.From),
            new("to", row => row.Fit?.To),
        ])
    {
        Digits = 6,
    };

    public bool IsOfWelfare => Metric == Metric.Welfare || Metric == Metric.OwnWelfare;

    public static List<SlopeRow> AllOf(Study study) => [..
        from size in Fitted
        let lines = size.Key.Lines(study.Cells)
        from metric in size.Value
        from line in lines
        where line.Cells.Count >= PowerLaw.FewestPoints && line.Cells.All(cell => CanFit(study, metric, cell))
        select Of(study, metric, size.Key, line.Cells)];

    /// <summary>Of the two kinds of welfare, a report has the one in the cell's own units.</summary>
    public static List<SlopeRow> Reported(Study study) =>
        AllOf(study).FindAll(row => !row.IsOfWelfare || row.Metric == study.WelfareOf(row.Cell));

    /// <summary>What is fitted. The theorems bound how far exploitability is above 0, and say nothing of how far below.</summary>
    public static double PositivePart(double value) => value > Rounding ? value : 0;

    /// <summary>Welfare in own units may be negative, and then follows no power law.</summary>
    private static bool CanFit(Study study, Metric metric, CellCoordinates cell) =>
        study.Has(metric, cell) && (metric != Metric.OwnWelfare || study.Values(metric, cell).All(welfare => welfare > 0));

    private static SlopeRow Of(Study study, Metric metric, Dimension size, IReadOnlyList<CellCoordinates> cells)
    {
        var all = cells.Select(cell => new PowerLaw.Point((int)size.NumberIn(cell)!, [.. study.Values(metric, cell).Select(PositivePart)]));
        var points = all.Where(point => point.Mean > 0).ToList();
        var fit = points.Count >= PowerLaw.FewestPoints ? PowerLaw.Fit(points) : null;
        return new SlopeRow(metric, cells[^1], size, points.Count, cells.Count - points.Count, fit);
    }

    /// <summary>The last bits of a logarithm differ between systems, and would show in a slope of 0.</summary>
    private static double? Tidy(double? slope) => slope is { } known ? Math.Round(known, 6) : null;
}
