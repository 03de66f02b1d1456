using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Our values, and our effects of payments, against the reference's.</summary>
internal static class AgreementFigures
{
    private const string OnTheLine = "On the line, the two are equal";

    private static readonly Series SetApart = Series.Points("set apart, with a known reason to differ", 2);

    public static IEnumerable<Figure> Of(List<ComparisonRow> levels, List<EffectComparisonRow> effects)
    {
        if (levels.Count > 0)
            yield return Levels(levels);
        if (effects.Count > 0)
            yield return Effects(effects);
    }

    private static Figure Levels(List<ComparisonRow> rows)
    {
        Series agrees = Series.Points("agrees", 0), differs = Series.Points("differs", 1);
        Point Of(ComparisonRow row) =>
            new(row.Note.Length > 0 ? SetApart : row.Agrees ? agrees : differs, row.ReferenceMean, row.Ours.Mean);
        var panels = rows
            .GroupBy(row => row.Ours.Metric)
            .Select(metric => Scatter(metric.Key.Title, [.. metric.Select(Of)], [SetApart, agrees, differs]));
        string subtitle = Captions.Sentences(ReferenceTopic.Levels(rows), OnTheLine);
        return new Figure("agreement", "Our values against the reference", subtitle, [.. panels]);
    }

    private static Figure Effects(List<EffectComparisonRow> rows)
    {
        Series same = Series.Points("same sign", 0), opposite = Series.Points("other sign", 1);
        Point Of(EffectComparisonRow row) =>
            new(row.Note.Length > 0 ? SetApart : row.HasSameSign ? same : opposite, row.Reference, row.Ours);
        var panel = Scatter(
            "Change in welfare with payments, %", rows.ConvertAll(Of), [SetApart, same, opposite], mayBeLog: false);
        string subtitle = Captions.Sentences(ReferenceTopic.Effects(rows), OnTheLine);
        return new Figure("agreement effects", "What payments add, here and in the reference", subtitle, [panel with { ShowsZero = true }]) { Width = 560 };
    }

    private static LinePanel Scatter(string title, List<Point> points, Series[] order, bool mayBeLog = true)
    {
        double[] all = [.. points.SelectMany(point => (double[])[point.Reference, point.Ours])];
        bool isLog = mayBeLog && all.Min() > 0 && all.Max() > 10 * all.Min();
        Scale Axis(string name) => isLog ? Scale.Log(name, all) : Scale.Linear(name, all);
        var traces = points.GroupBy(point => point.Series.Label)
            .OrderBy(look => Array.FindIndex(order, series => series.Label == look.Key))
            .Select(look => new Trace(look.First().Series, [.. look.Select(point => new Mark(point.Reference, point.Ours))]));
        return new LinePanel(title, Axis("Reference"), Axis("Ours"), [.. traces]) { ShowsDiagonal = true };
    }

    private sealed record Point(Series Series, double Reference, double Ours);
}
