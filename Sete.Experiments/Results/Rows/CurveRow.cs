namespace Sete.Experiments.Results;

/// <summary>A row of curves.csv: a metric across a cell's seeds at one checkpoint.</summary>
internal sealed record CurveRow(int Step, SummaryRow Summary) : ICellRow
{
    public static StoredTable<CurveRow> Table { get; } = new(
        "curves.csv",
        SummaryRow.Columns(row => row.Summary, new Column<CurveRow>("step", row => row.Step)),
        (row, manifest) => new CurveRow(row.Whole("step"), SummaryRow.Read(row, manifest)))
    {
        Digits = 6,
    };

    public CellCoordinates Cell => Summary.Cell;
}
