namespace Sete.Experiments.Results;

/// <summary>A row of comparison.csv: a reference value beside ours.</summary>
/// <param name="Ours">Our summary.</param>
/// <param name="ReferenceMean">The reference's mean.</param>
/// <param name="ReferenceSd">Its spread.</param>
/// <param name="Z">Null where the means differ and neither has any spread.</param>
/// <param name="Agrees">The verdict.</param>
/// <param name="Note">Why this value is expected to differ, or empty.</param>
internal sealed record ComparisonRow(SummaryRow Ours, double ReferenceMean, double ReferenceSd, double? Z, bool Agrees, string Note)
{
    public static Table<ComparisonRow> Table { get; } = new(
        "comparison.csv",
        SummaryRow.Table.Header + ",reference_mean,reference_sd,z,verdict,note",
        row => [.. SummaryRow.Table.Fields(row.Ours), row.ReferenceMean, row.ReferenceSd, row.Z, row.Verdict, row.Note],
        row => new ComparisonRow(SummaryRow.Read(row), row.Number("reference_mean"), row.Number("reference_sd"), row.Optional("z"), row.Text("verdict") == "agrees", row.Text("note")),
        Digits: 6);

    public string Verdict => Agrees ? "agrees" : "differs";
}
