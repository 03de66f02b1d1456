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
        var tables = study.Metrics.ToDictionary(metric => metric, metric => new MetricTable(study, metric).Create());
        TableExhibit Exhibit(Metric metric) => Metric.Headline.Contains(metric)
            ? new(metric.Name, tables[metric]) { ForPaper = tables[metric] }
            : new(metric.Name, tables[metric]) { Summary = metric.Title };
        return new Section("Values", Prominence.Background)
        {
            Findings = [.. OptimumFindings.Of(study)],
            Exhibits = [new Gallery(SweepFigures.Kind, Sweeps(study)), .. study.Metrics.Select(Exhibit)],
            Brief = [tables[Metric.Welfare], tables[Metric.Exploitability]],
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
