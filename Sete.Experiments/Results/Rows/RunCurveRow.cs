using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row of run-curves.csv: one run's curved metrics at one checkpoint.</summary>
internal sealed record RunCurveRow(CellCoordinates Cell, int Seed, int Step, IReadOnlyDictionary<Metric, double> Values) : ICellRow
{
    public static StoredTable<RunCurveRow> Table { get; } = new(
        "run-curves.csv",
        [
            .. CellColumns.All<RunCurveRow>(),
            new("seed", row => row.Seed),
            new("step", row => row.Step),
            .. Metric.Curved.Select(metric => new Column<RunCurveRow>(metric.Name, row => row.Values[metric], metric.Since)),
        ],
        Read)
    {
        IsPromisedBy = manifest => manifest.SavesCurves,
        IsLarge = true,
    };

    private static RunCurveRow Read(CsvTable.Record row, Manifest manifest)
    {
        var values = Metric.Curved.ToDictionary(metric => metric, metric => row.Number(metric.Name));
        return new RunCurveRow(CellColumns.Read(row, manifest), row.Whole("seed"), row.Whole("step"), values);
    }
}
