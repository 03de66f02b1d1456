using Sete.Engine.Learning;

namespace Sete.Experiments.Results;

/// <summary>Refuses tables that disagree with their manifest.</summary>
internal static class Consistency
{
    public static void Require(SavedResults results, ResultsFolder folder)
    {
        var manifest = results.Manifest;
        RequireRuns([.. results.Rows(RunRow.Table)], manifest, folder);
        var points = results.Rows(CurveRow.Table).Select(row => new Row(row.Cell, row.Summary.Metric, Step: row.Step));
        RequireRows(folder, CurveRow.Table.FileName, Checkpoints(manifest), points);
        foreach (var table in results.Tables)
            RequireContent(table, manifest, folder);
    }

    /// <summary>Every cell must have each seed once, with all its metrics.</summary>
    public static void RequireRuns(List<RunRow> runs, Manifest manifest, ResultsFolder folder)
    {
        if (runs.Count == 0)
            throw Disagrees(folder, RunRow.Table.FileName, "it has no rows");
        var seeds = manifest.Seeds ?? [.. runs.Select(run => run.Seed).Distinct()];
        var expected = manifest.Coordinates.SelectMany(_ => seeds, (cell, seed) => new Row(cell, Seed: seed));
        RequireRows(folder, RunRow.Table.FileName, expected, runs.Select(run => new Row(run.Cell, Seed: run.Seed)));

        var metrics = MetricsOf(manifest).ToHashSet();
        if (runs.Find(run => !metrics.SetEquals(run.Values.Keys.Where(metric => !metric.IsOptional))) is { } odd)
            throw Disagrees(folder, RunRow.Table.FileName, $"the row for {odd.Cell}, seed {odd.Seed} has other metrics");
    }

    /// <summary>Whether the table has the very bytes that the manifest was stored with.</summary>
    public static bool IsAsStored(ResultsFolder folder, Manifest manifest, string table)
    {
        var file = new OutputFile(Path.Join(folder.Results, table));
        return file.HasContent && ContentDigest.OfFile(file.Target) == manifest.Digests?.GetValueOrDefault(table);
    }

    public static InputException Disagrees(ResultsFolder folder, string file, string how) =>
        new($"{Path.Join(folder.Results, file)} disagrees with {Manifest.FileName}: {how}. Run the config again to restore the tables.");

    private static IEnumerable<Metric> MetricsOf(Manifest manifest) =>
        Metric.RequiredBy(manifest.FindsOptimum).Where(metric => metric.Since <= manifest.Version);

    private static IEnumerable<Row> Checkpoints(Manifest manifest) =>
        from cell in manifest.Cells
        let count = int.TryParse(cell.Settings["checkpoints"]?.Value, out int given) ? Math.Max(1, given) : 1
        from step in new Observation(cell.Coordinates.Game.Steps, count).Schedule()
        from metric in Metric.Curved
        select new Row(cell.Coordinates, metric, Step: step);

    private static void RequireRows(ResultsFolder folder, string file, IEnumerable<Row> expected, IEnumerable<Row> found)
    {
        var missing = expected.ToHashSet();
        foreach (var row in found)
            if (!missing.Remove(row))
                throw Disagrees(folder, file, $"the row for {row} is repeated or does not belong");
        if (missing.Count > 0)
            throw Disagrees(folder, file, $"it lacks {Words.Count(missing.Count, "row")}, such as that for {missing.First()}");
    }

    /// <summary>A table that a spreadsheet saved again has other bytes, and passes if its values are the same.</summary>
    private static void RequireContent(TableContent table, Manifest manifest, ResultsFolder folder)
    {
        if (manifest.Digests?.GetValueOrDefault(table.FileName) is not { } digest)
            return;
        if (!IsAsStored(folder, manifest, table.FileName) && ContentDigest.Of(table.Write) != digest)
            throw Disagrees(folder, table.FileName, "its values or rows were changed after sete wrote it");
    }

    private readonly record struct Row(CellCoordinates Cell, Metric? Metric = null, int? Seed = null, int? Step = null)
    {
        public override string ToString()
        {
            string?[] parts = [Cell.ToString(), Metric?.Name, Seed is null ? null : $"seed {Seed}", Step is null ? null : $"step {Step}"];
            return string.Join(", ", parts.OfType<string>());
        }
    }
}
