namespace Sete.Experiments.Results;

/// <summary>A metric across a cell's seeds. One seed has no standard deviation.</summary>
internal sealed record SummaryRow(Metric Metric, CellKey Cell, double Mean, double? Sd, int Seeds)
{
    public static Table<SummaryRow> Table { get; } = new(
        "summary.csv",
        "metric,topology,players,actions,algorithm,payments,mean,sd,seeds,steps,payoffs",
        row => [row.Metric.Name, row.Cell.Topology, row.Cell.Players, row.Cell.Actions, row.Cell.Algorithm, row.Cell.Payments, row.Mean, row.Sd, row.Seeds, row.Cell.Steps, row.Cell.Payoffs],
        Read);

    public static SummaryRow Read(Formats.CsvTable.Record row) => new(Metric.Read(row), CellKey.Read(row), row.Number("mean"), row.Optional("sd"), row.Whole("seeds"));

    /// <summary>The ± of tables and the half-width of bands.</summary>
    public double? Spread(Manifest manifest) => manifest.ShowsStandardError ? Sd / Math.Sqrt(Seeds) : Sd;
}
