using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A metric across a cell's seeds. One seed has no standard deviation.</summary>
internal sealed record SummaryRow(Metric Metric, CellCoordinates Cell, double Mean, double? Sd, int Seeds) : ICellRow
{
    public static Table<SummaryRow> Table { get; } = new("summary.csv", Columns<SummaryRow>(row => row));

    /// <summary>A summary's columns within any table, with that table's own between the cell and the values.</summary>
    public static Column<T>[] Columns<T>(Func<T, SummaryRow> summary, params Column<T>[] between)
        where T : ICellRow =>
    [
        new("metric", row => summary(row).Metric.Name),
        .. CellColumns.Leading<T>(),
        CellColumns.Payments<T>(),
        .. between,
        new("mean", row => summary(row).Mean),
        new("sd", row => summary(row).Sd),
        new("seeds", row => summary(row).Seeds),
        CellColumns.Steps<T>(),
        CellColumns.Payoffs<T>(),
    ];

    public static SummaryRow Read(CsvTable.Record row, Manifest manifest) =>
        new(Metric.Read(row), CellColumns.Read(row, manifest), row.Number("mean"), row.Optional("sd"), row.Whole("seeds"));

    /// <summary>The ± of tables and the half-width of bands.</summary>
    public double? Spread(Manifest manifest) => manifest.ShowsStandardError ? Sd / Math.Sqrt(Seeds) : Sd;
}
