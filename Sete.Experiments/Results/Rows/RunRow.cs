using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row of runs.csv: one run at its last iterate.</summary>
/// <param name="Cell">Its cell.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Edges">Its graph's undirected edges.</param>
/// <param name="Values">The metrics that it has.</param>
/// <param name="IsCompatible">Whether no measured payment exceeds what its payer could lose; null in format version 1.</param>
internal sealed record RunRow(CellCoordinates Cell, int Seed, int Edges, IReadOnlyDictionary<Metric, double> Values, bool? IsCompatible) : ICellRow
{
    public static StoredTable<RunRow> Table { get; } = new(
        "runs.csv",
        [
            .. CellColumns.Leading<RunRow>(),
            CellColumns.Payments<RunRow>(),
            CellColumns.Steps<RunRow>(),
            new("seed", run => run.Seed),
            new("edges", run => run.Edges),
            .. Metric.Recorded.Select(ColumnOf),
            CellColumns.Payoffs<RunRow>(),
            new("compatible", run => run.IsCompatible, Since: 2),
            new("sete", run => run.IsSete, Since: 2),
        ],
        Read);

    /// <summary>Those of its metrics that are summarised.</summary>
    public IEnumerable<Metric> Metrics => Metric.All.Where(Values.ContainsKey);

    /// <summary>Whether its profile and payments are shown to be a SETE. The instantaneous plan shows nothing.</summary>
    public bool IsSete => this[Metric.Exploitability] <= 0 && IsCompatible != false && !(Cell.Payments && Cell.IsInstantaneous);

    public double this[Metric metric] => Values[metric];

    public double? Optional(Metric metric) => Values.TryGetValue(metric, out double value) ? value : null;

    private static Column<RunRow> ColumnOf(Metric metric) => new(metric.Name, run => run.Optional(metric), metric.Since);

    private static RunRow Read(CsvTable.Record row, Manifest manifest)
    {
        var present = Metric.Recorded
            .Where(metric => metric.Since <= manifest.Version)
            .Where(metric => !metric.NeedsOptimum || row.Has(metric.Name));
        var values = present.ToDictionary(metric => metric, metric => row.Number(metric.Name));
        bool? isCompatible = manifest.Version == 1 ? null : row.Boolean("compatible");
        return new RunRow(CellColumns.Read(row, manifest), row.Whole("seed"), row.Whole("edges"), values, isCompatible);
    }
}
