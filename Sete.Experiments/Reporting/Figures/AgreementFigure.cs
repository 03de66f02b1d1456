using ScottPlot;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>Our values against the reference's.</summary>
internal static class AgreementFigure
{
    private static readonly Series Agrees = Series.Points("agrees", 0, 3);
    private static readonly Series Differs = Series.Points("differs", 1, 3);
    private static readonly Series Expected = Series.Points("differs, for a known reason", 2, 3);

    public static IEnumerable<Figure> Of(SavedResults results)
    {
        if (results.Comparison is not { Count: > 0 } rows)
            yield break;
        var metrics = rows.GroupBy(row => row.Ours.Metric).ToList();
        Series[] legend = [.. new[] { Agrees, Differs, Expected }.Where(series => rows.Exists(row => Look(row) == series))];
        yield return new Figure(
            "agreement", "Our values against the reference", $"{rows.Count(row => row.Agrees)} of {rows.Count} agree (|z| ≤ 3). On the line, the two are equal.", legend, Columns: 2,
            () => metrics.Select(metric => Draw(metric.Key, [.. metric], legend)))
        {
            PanelHeight = 420,
        };
    }

    private static Series Look(ComparisonRow row) => row.Agrees ? Agrees : row.Note.Length > 0 ? Expected : Differs;

    private static Plot Draw(Metric metric, ComparisonRow[] rows, Series[] legend)
    {
        double[] all = [.. rows.SelectMany(row => new[] { row.Ours.Mean, row.ReferenceMean })];
        bool isLog = all.Min() > 0 && all.Max() > 10 * all.Min();
        double At(double value) => isLog ? Math.Log10(value) : value;
        var plot = Panel.Create(metric.Title + (isLog ? " (log scale)" : ""), "Reference", "Ours");
        plot.Add.Line(At(all.Min()), At(all.Min()), At(all.Max()), At(all.Max())).Color = Panel.Rule;
        foreach (var points in legend.SelectMany(series => rows.GroupBy(Look).Where(group => group.Key == series)))
            points.Key.Draw(plot, [.. points.Select(row => At(row.ReferenceMean))], [.. points.Select(row => At(row.Ours.Mean))]);
        if (isLog)
        {
            double[] factors = all.Max() > 300 * all.Min() ? [1] : [1, 2, 5];
            double[] ticks = [.. Enumerable.Range(-12, 25).SelectMany(power => factors.Select(factor => factor * Math.Pow(10, power)))];
            foreach (var axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
                axis.SetTicks([.. ticks.Select(At)], [.. ticks.Select(Panel.Tick)]);
        }
        return plot;
    }
}
