namespace Sete.Experiments.Results;

/// <summary>A row of curves.csv: a metric across a cell's seeds at one checkpoint.</summary>
internal sealed record CurveRow(int Step, SummaryRow Summary)
{
    public static Table<CurveRow> Table { get; } = new(
        "curves.csv",
        "metric,topology,players,actions,algorithm,payments,step,mean,sd,seeds,steps,payoffs",
        row => WithStep(SummaryRow.Table.Fields(row.Summary), row.Step),
        row => new CurveRow(row.Whole("step"), SummaryRow.Read(row)),
        Digits: 6);

    private static object?[] WithStep(object?[] fields, int step) => [.. fields[..6], step, .. fields[6..]];
}
