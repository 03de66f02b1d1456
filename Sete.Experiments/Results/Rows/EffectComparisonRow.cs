using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row of effect-comparison.csv: what payments add to welfare, here and in the reference.</summary>
/// <param name="Cell">The cell with payments.</param>
/// <param name="Ours">Our effect, as a percentage of welfare without payments.</param>
/// <param name="Reference">The same from the reference's two means.</param>
/// <param name="Note">Why this cell is expected to differ, or empty.</param>
internal sealed record EffectComparisonRow(CellCoordinates Cell, double Ours, double Reference, string Note) : ICellRow
{
    public static StoredTable<EffectComparisonRow> Table { get; } = new(
        "effect-comparison.csv",
        [
            .. CellColumns.Leading<EffectComparisonRow>(),
            CellColumns.Steps<EffectComparisonRow>(),
            CellColumns.Payoffs<EffectComparisonRow>(),
            new("effect_percent", row => row.Ours),
            new("reference_percent", row => row.Reference),
            new("gap", row => row.Gap),
            new("same_sign", row => row.HasSameSign),
            new("note", row => row.Note),
        ],
        Read)
    {
        IsPromisedBy = null,
    };

    /// <summary>In percentage points.</summary>
    public double Gap => Words.Rounded(Ours - Reference, 6);

    public bool HasSameSign => Math.Sign(Ours) == Math.Sign(Reference);

    /// <summary>
    /// The effect of payments on welfare, wherever the reference has both settings. It is a far stronger test than the levels,
    /// whose noise from game to game is larger than the effect.
    /// </summary>
    public static List<EffectComparisonRow> AllOf(IEnumerable<ComparisonRow> comparison)
    {
        var welfare = comparison.Where(row => row.Ours.Metric == Metric.Welfare).DistinctBy(row => row.Cell).ToList();
        var byCell = welfare.ToLookup(row => row.Cell);
        return [..
            from paid in welfare
            where paid.Cell.Payments
            from unpaid in byCell[paid.Cell.Unpaid()]
            where unpaid.Ours.Mean != 0 && unpaid.ReferenceMean != 0
            let ours = Percent(paid.Ours.Mean, unpaid.Ours.Mean)
            let theirs = Percent(paid.ReferenceMean, unpaid.ReferenceMean)
            select new EffectComparisonRow(paid.Cell, ours, theirs, paid.Note.Length > 0 ? paid.Note : unpaid.Note)];
    }

    private static double Percent(double paid, double unpaid) => Math.Round(100 * (paid - unpaid) / Math.Abs(unpaid), 4);

    private static EffectComparisonRow Read(CsvTable.Record row, Manifest manifest) =>
        new(CellColumns.Read(row, manifest), row.Number("effect_percent"), row.Number("reference_percent"), row.Text("note"));
}
