using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Every metric of every cell, to look up.</summary>
internal static class ValuesTopic
{
    public static Topic Topic { get; } = new(Answer)
    {
        Figures = [SweepFigures.Kind],
        Tables = [DerivedTable.Of(SummaryRow.Table, study => study.AllSummaries)],
    };

    private static Section Answer(Study study)
    {
        // The table of welfare has each cell in its own units, and cooperation has its own section.
        var tables = study.Metrics.Except([Metric.OwnWelfare, Metric.Cooperation]).ToDictionary(metric => metric, metric => new MetricTable(study, metric).Exhibit());
        return new Section("Values", Prominence.Background)
        {
            Findings = [.. OptimumFindings.Of(study)],
            Exhibits = [new Gallery(SweepFigures.Kind, SummaryRow.Table.FileName, Sweeps(study)), .. tables.Values],
            Brief = [tables[Metric.Welfare].Table, tables[Metric.Exploitability].Table],
        };
    }

    private static IEnumerable<IEnumerable<Figure>> Sweeps(Study study)
    {
        const string PerPlayer = "Welfare per player";
        var perPlayer = Quantity.Level(study, Metric.Welfare, cell => cell.Game.Players) with { Name = PerPlayer, Title = PerPlayer, Label = PerPlayer };
        Quantity Welfare(Dimension[] along) => along.Contains(Dimension.Players) ? perPlayer : Quantity.Level(study, Metric.Welfare);
        var others =
            from dimension in study.Dimensions
            from metric in study.Metrics.Intersect([Metric.WelfareShare, Metric.Exploitability])
            select LineFigures.Of(study, dimension, Quantity.Level(study, metric) with { ShowsZero = metric == Metric.Exploitability });
        return SweepFigures.Of(study, Welfare).Concat(others);
    }
}
