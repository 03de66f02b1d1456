using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>
/// A row of payments.csv: what one player pays a neighbour at the last iterate. The table has both directions of every edge, at
/// the first seed, for each cell with payments whose graph is small enough to draw.
/// </summary>
internal sealed record PaymentRow(CellCoordinates Cell, int Seed, int From, int To, double Amount) : ICellRow
{
    public static StoredTable<PaymentRow> Table { get; } = new(
        "payments.csv",
        [
            .. CellColumns.All<PaymentRow>(),
            new("seed", row => row.Seed),
            new("from", row => row.From),
            new("to", row => row.To),
            new("amount", row => row.Amount),
        ],
        Read)
    {
        IsPromisedBy = manifest => manifest.SavesPlayers,
        IsLarge = true,
    };

    private static PaymentRow Read(CsvTable.Record row, Manifest manifest)
    {
        var cell = CellColumns.Read(row, manifest);
        int Player(string column) => CellColumns.Player(row, column, cell);
        return new PaymentRow(cell, row.Whole("seed"), Player("from"), Player("to"), row.Number("amount"));
    }
}
