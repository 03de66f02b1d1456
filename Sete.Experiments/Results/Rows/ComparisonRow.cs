using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row of comparison.csv: a reference value beside ours.</summary>
/// <param name="Ours">Our summary.</param>
/// <param name="ReferenceMean">The reference's mean.</param>
/// <param name="ReferenceSd">Its spread.</param>
/// <param name="Z">Null where the means differ and neither has any spread.</param>
/// <param name="Agrees">The verdict.</param>
/// <param name="Note">Why this value is expected to differ, or empty.</param>
internal sealed record ComparisonRow(SummaryRow Ours, double ReferenceMean, double ReferenceSd, double? Z, bool Agrees, string Note) : ICellRow
{
    public static StoredTable<ComparisonRow> Table { get; } = new(
        "comparison.csv",
        [
            .. SummaryRow.Columns<ComparisonRow>(row => row.Ours),
            new("reference_mean", row => row.ReferenceMean),
            new("reference_sd", row => row.ReferenceSd),
            new("z", row => row.Z),
            new("verdict", row => row.Verdict),
            new("note", row => row.Note),
        ],
        Read)
    {
        Digits = 6,
        IsPromisedBy = manifest => manifest.HasReference,
    };

    public CellCoordinates Cell => Ours.Cell;

    public string Verdict => Agrees ? "agrees" : "differs";

    private static ComparisonRow Read(CsvTable.Record row, Manifest manifest) => new(
        SummaryRow.Read(row, manifest),
        row.Number("reference_mean"),
        row.Number("reference_sd"),
        row.Optional("z"),
        row.Text("verdict") == "agrees",
        row.Text("note"));
}
