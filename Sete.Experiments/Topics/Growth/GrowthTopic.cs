using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>How exploitability falls with the steps, and welfare grows with the players.</summary>
internal static class GrowthTopic
{
    private const int MostNamed = 8;

    public static Topic Topic { get; } = new(Answer) { Figures = [SweepFigures.Kind], Tables = [DerivedTable.Of(SlopeRow.Table, SlopeRow.AllOf)] };

    /// <summary>Whether the steps are all that is swept.</summary>
    public static bool IsAsked(Study study) =>
        study.Manifest.Swept.Count == 0 && Dimension.Steps.Lines(study.Cells).Exists(line => line.Cells.Count >= PowerLaw.FewestPoints);

    private static Section Answer(Study study)
    {
        var rows = SlopeRow.Reported(study.Readable);
        var table = Table(study);
        return new Section("Growth", IsAsked(study) ? Prominence.Asked : Prominence.Aside)
        {
            Findings = [.. Findings(rows)],
            Exhibits =
            [
                new Gallery(SweepFigures.Kind, SlopeRow.Table.FileName, SlopeFigures.Of(study.Readable, rows)),
                new TableExhibit("slopes", SlopeRow.Table.FileName, table) { Summary = "Fitted slopes" },
            ],
            Brief = IsAsked(study) ? [table] : [],
        };
    }

    private static TextTable Table(Study study)
    {
        TextTable.Row Row(SlopeRow row)
        {
            string slope = row.Fit is null ? "none" : Digits.Interval(row.Fit);
            string range = row.Fit is null ? "" : $"{row.Fit.From} to {row.Fit.To}";
            return new TextTable.Row(
                [Naming.Series(row.Cell), slope, range, $"{row.Points} of {row.Points + row.LeftOut}"],
                $"{row.Metric.Title} against {row.Against.Name}: {study.Names.Game(row.Against.Without(row.Cell).Game)}");
        }
        string caption = "Slopes on log-log axes, with 95% intervals. A run below 0 counts as 0, and a fit needs three points whose mean is above 0.";
        return new TextTable(caption, ["Learner", "Slope", "Fitted over", "Points"], [.. SlopeRow.Reported(study).Select(Row)]);
    }

    private static IEnumerable<Claim> Findings(List<SlopeRow> rows)
    {
        if (rows.FindAll(row => row.Against == Dimension.Steps && row.Metric == Metric.Exploitability) is { Count: > 0 } convergence)
            yield return Convergence(convergence);
        if (rows.FindAll(row => row.IsOfWelfare && row.Fit is not null) is { Count: > 0 } welfare)
            yield return new($"Against players, the log-log slope of welfare was {Slope(welfare)}; at +1, welfare per player stays the same.");
    }

    private static Claim Convergence(List<SlopeRow> rows)
    {
        var fitted = rows.FindAll(row => row.Fit is not null);
        var slopes =
            from series in rows.GroupBy(row => (Method.Of(row.Cell), row.Cell.PaymentRule))
            let own = series.Where(row => row.Fit is not null).ToList()
            where own.Count > 0
            let range = own is [{ LeftOut: > 0, Fit: { } fit }] ? $" over T={fit.From} to {fit.To}" : ""
            select $"{Slope(own)}{range} for {Naming.Series(own[0].Cell)}";
        int unfitted = rows.Count - fitted.Count, shortened = fitted.Count(row => row.LeftOut > 0);
        const string NoSlope = "at under three step counts, so there is no slope";
        if (fitted.Count == 0)
            return new Claim($"Exploitability was above 0 {NoSlope}.");

        // A fall is what is looked for, so it is counted first.
        var falls = Holm.Adjust(fitted.Select(row => row.Fit!.Slope)).Select(slope => Effect.Of(slope with { Estimate = -slope.Estimate }, isUnsettled: false));
        string counts = Tally.Of(falls, new Tally.Verbs("fell", "rose", "rose", "did not clearly change", "fitted line"));
        string others = unfitted > 0 ? $"; in {unfitted} more it was above 0 {NoSlope}" : "";
        return new Claim($"With more steps, exploitability above 0 {counts}{others}.", $"Its log-log slope was {Words.List(slopes, MostNamed)}.")
        {
            Caveat = shortened > 0 ? $"For {Words.Count(shortened, "line")} the fit leaves out step counts with no run above 0." : "",
        };
    }

    private static string Slope(List<SlopeRow> rows) => rows is [var only]
        ? Digits.Interval(only.Fit!)
        : Digits.Range(rows.Select(row => row.Fit!.Slope.Estimate), slope => Words.Signed(slope, 2));
}
