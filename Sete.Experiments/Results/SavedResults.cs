namespace Sete.Experiments.Results;

/// <summary>Everything that a results folder says. Reports are drawn from this alone.</summary>
/// <param name="Manifest">The config and its cells.</param>
/// <param name="Runs">runs.csv.</param>
/// <param name="Summary">summary.csv.</param>
/// <param name="Curves">curves.csv.</param>
/// <param name="Effects">effects.csv.</param>
/// <param name="Leads">leads.csv.</param>
/// <param name="Graphs">graphs.csv.</param>
/// <param name="Comparison">comparison.csv; null without a reference.</param>
internal sealed record SavedResults(
    Manifest Manifest, List<RunRow> Runs, List<SummaryRow> Summary, List<CurveRow> Curves, List<EffectRow> Effects, List<LeadRow> Leads, List<GraphRow> Graphs, List<ComparisonRow>? Comparison)
{
    public static SavedResults Read(ResultsFolder folder)
    {
        string path = folder.Results;
        var results = new SavedResults(
            folder.ReadManifest(), RunRow.Table.Read(path), SummaryRow.Table.Read(path), CurveRow.Table.Read(path), EffectRow.Table.Read(path),
            LeadRow.Table.Read(path), GraphRow.Table.Read(path), ComparisonRow.Table.ExistsIn(path) ? ComparisonRow.Table.Read(path) : null);
        var expected = results.Manifest.Cells.SelectMany(cell => Metric.Curved.Select(metric => (metric, cell.Key))).ToHashSet();
        bool Covers(IEnumerable<SummaryRow> rows) => expected.SetEquals(rows.Where(row => Metric.Curved.Contains(row.Metric)).Select(row => (row.Metric, row.Cell)));
        return expected.Count > 0 && Covers(results.Summary) && Covers(results.Curves.Select(row => row.Summary))
            && results.Summary.CountBy(row => (row.Metric, row.Cell)).All(count => count.Value == 1)
            ? results
            : throw new InputException($"{path}: summary.csv or curves.csv does not hold the cells that {Manifest.FileName} lists. Run the config again to restore them.");
    }

    public void Write(ResultsFolder folder)
    {
        using var batch = new FileBatch();
        string path = folder.Results;
        RunRow.Table.Write(batch, path, Runs);
        SummaryRow.Table.Write(batch, path, Summary);
        CurveRow.Table.Write(batch, path, Curves);
        EffectRow.Table.Write(batch, path, Effects);
        LeadRow.Table.Write(batch, path, Leads);
        GraphRow.Table.Write(batch, path, Graphs);
        batch.Remove(Path.Join(path, ComparisonRow.Table.FileName));
        if (Comparison is not null)
            ComparisonRow.Table.Write(batch, path, Comparison);
        batch.Add(Path.Join(path, Manifest.FileName), Manifest.ToJson());
        batch.Commit();
    }
}
