using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Log-log plots against steps or players, with the fitted lines of slopes.csv.</summary>
internal static class SlopeFigures
{
    /// <summary>The figures of each fitted metric.</summary>
    public static IEnumerable<IEnumerable<Figure>> Of(Study study, List<SlopeRow> slopes) =>
        from row in slopes
        where row.Metric != Metric.NashGap
        group row by (row.Against, row.Metric) into rows
        select Of(study, rows.Key.Against, rows.Key.Metric, rows.ToDictionary(row => row.Against.Without(row.Cell)));

    private static IEnumerable<Figure> Of(Study study, Dimension dimension, Metric metric, Dictionary<CellCoordinates, SlopeRow> slopes)
    {
        var lines = dimension.Lines(study.Cells).ToDictionary(line => line.Shared);
        bool canBeNegative = metric == Metric.Exploitability || metric == Metric.BestExploitability;
        string label = metric == Metric.BestExploitability ? "Best exploitability" : metric.Title;

        Mark MarkOf(CellCoordinates cell) =>
            new(dimension.NumberIn(cell)!.Value, study.Runs[cell].Average(run => SlopeRow.PositivePart(run[metric])));
        Trace TraceOf(Arrangement.Look look) =>
            new(look.Series.Unjoined(), [.. lines[look.Line].Cells.Select(MarkOf).Where(mark => mark.Y > 0)])
            {
                IsJoined = false,
                Fit = slopes[look.Line].Fit,
                Note = Note(slopes[look.Line]),
            };
        Figure Create(Arrangement.Group[] groups, string subtitle)
        {
            // A lone panel has room to name each line beside its slope.
            var listed = groups.Select(group => groups.Length == 1 ? group with { HasOwnLegend = true } : group);
            var traces = listed.Select(group => group.Lines.Select(TraceOf).Select(group.Labelled).ToList()).ToList();
            var sizes = groups
                .SelectMany(group => group.Lines)
                .SelectMany(look => lines[look.Line].Cells)
                .Select(cell => dimension.NumberIn(cell)!.Value);
            var x = Scale.SweptLog(dimension.Name, sizes);
            var y = Scale.Log(label, traces.SelectMany(panel => panel).SelectMany(trace => trace.Reach));
            string title = $"{metric.Title}{(canBeNegative ? " above 0" : "")}, against {dimension.Name}, on log-log axes";
            return new Figure(
                $"sweep {dimension.Name} slope {metric.Name}",
                title,
                subtitle,
                [.. groups.Zip(traces, (group, own) => new LinePanel(group.Title, x, y, own))]);
        }

        List<CellCoordinates> shown = [.. slopes.Keys];
        string subtitle = Captions.Sentences(
            $"Means of {Words.Count(study.Seeds, "seed")}, and fitted slopes with 95% intervals",
            canBeNegative ? "A run below 0 counts as 0, and a mean of 0 cannot be drawn or fitted" : "",
            Captions.Tuning(study),
            Naming.Join(new Naming(shown).Shared, LineFigures.OnlyLearner(shown)));
        return Arrangement.Of(shown, splitsPayments: false)
            .Chunk(SweepFigures.MostPanels)
            .Select(groups => Create(groups, subtitle));
    }

    private static string Note(SlopeRow row)
    {
        if (row.Fit is not { } fit)
            return $"no slope: {Words.Count(row.Points, "point")} above 0";
        string slope = Digits.Interval(fit).Replace('-', '−');
        return row.LeftOut == 0 ? $"slope {slope}" : $"slope {slope}, {row.Points} points";
    }
}
