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
            new("moved", run => !run.NeverMoved, Since: 3),
        ],
        Read);

    /// <summary>Those of its metrics that are summarised.</summary>
    public IEnumerable<Metric> Metrics => Metric.All.Where(Values.ContainsKey);

    /// <summary>Whether `sete verify` accepts its profile and payments. The instantaneous plan shows nothing.</summary>
    public bool IsSete { get; init; }

    /// <summary>What format versions 1 and 2 took for <see cref="IsSete"/>. It allows no rounding.</summary>
    public bool IsStrictlySete => this[Metric.Exploitability] <= 0 && IsCompatible != false && !Cell.CertifiesNothing;

    /// <summary>Whether everyone stayed at the start, although there was something to learn.</summary>
    public bool NeverMoved { get; init; }

    public double this[Metric metric] => Values[metric];

    public double? Optional(Metric metric) => Values.TryGetValue(metric, out double value) ? value : null;

    private static Column<RunRow> ColumnOf(Metric metric) => new(metric.Name, run => run.Optional(metric), metric.Since);

    private static RunRow Read(CsvTable.Record row, Manifest manifest)
    {
        var present = Metric.Recorded
            .Where(metric => metric.Since <= manifest.Version)
            .Where(metric => !(metric.NeedsOptimum || metric.IsOptional) || row.Has(metric.Name));
        var values = present.ToDictionary(metric => metric, metric => row.Number(metric.Name));
        bool? Flag(string column, int since) => manifest.Version < since ? null : row.Boolean(column);
        var run = new RunRow(CellColumns.Read(row, manifest), row.Whole("seed"), row.Whole("edges"), values, Flag("compatible", since: 2));
        return run with { IsSete = Flag("sete", since: 2) ?? run.IsStrictlySete, NeverMoved = Flag("moved", since: 3) == false };
    }
}
