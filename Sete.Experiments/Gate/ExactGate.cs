using Sete.Experiments.Results;
using Sete.Experiments.Running;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Gate;

/// <summary>Every recomputed value must equal the baseline's, to all the digits that its files hold.</summary>
internal static class ExactGate
{
    /// <summary>Compares every table that both have, in the rows and columns of the baseline's format version.</summary>
    public static Verdict Whole(Baseline baseline, SavedResults recomputed)
    {
        var corrected = recomputed.Rows(RunRow.Table);
        var asReleased = recomputed.With(RunRow.Table, Corrections.AsReleased(corrected, baseline.Manifest));
        var tables = Topic.AllTables(asReleased with { Manifest = InVersionOf(baseline, recomputed.Manifest) }).ToList();
        var differences = tables.Where(table => baseline.Manifest.Tables.Contains(table.FileName)).ToDictionary(
            table => table.FileName, table => TableComparison.Of(baseline.Table(table.FileName), WithoutNewerMetrics(table, baseline)));
        string[] excused = [.. differences.Keys.Where(name => differences[name].Count > 0 && Corrections.Excuses(name, baseline))];
        var runs = differences[RunRow.Table.FileName];
        var others = differences.Keys.Except([RunRow.Table.FileName, .. excused]).SelectMany(name => differences[name]);

        // Where a cell's runs moved, its other tables only repeat that.
        var moved = runs.Select(finding => finding.Cell).OfType<CellKey>().ToHashSet();
        string[] compared = [.. differences.Keys];
        return new Verdict
        {
            Findings = [.. runs, .. others.Where(finding => finding.Cell is null || !moved.Contains(finding.Cell))],
            Compared = [.. compared.Except(excused)],
            LeftOut = [.. baseline.CsvFiles.Except(compared).Select(name => $"{name}, which this config does not give")],
            Remarks =
            [
                .. Corrections.Remarks(baseline.Manifest, corrected, excused),
                .. Newer(baseline, [.. tables.Select(table => table.FileName).Except(compared)]),
            ],
        };
    }

    /// <summary>Compares the recomputed rows of runs.csv, and wants each of the others there once.</summary>
    public static Verdict Sample(Baseline baseline, Manifest current, List<RunRow> recomputed, List<Run> others)
    {
        var table = RunRow.Table.With(Corrections.AsReleased(recomputed, baseline.Manifest), InVersionOf(baseline, current));
        var rest = others.Select(run => TableComparison.RowKey.OfRun(run.Cell.Key, run.Seed));
        return new Verdict
        {
            Findings = TableComparison.Of(baseline.Table(table.FileName), table, rest),
            LeftOut = [$"the values of {Words.Count(others.Count, "other run")}", .. baseline.CsvFiles.Except([table.FileName])],
            Remarks = [.. Corrections.Remarks(baseline.Manifest, recomputed, []), .. Newer(baseline, [])],
        };
    }

    private static Manifest InVersionOf(Baseline baseline, Manifest current) =>
        new(current.Config, current.Cells) { Version = baseline.Manifest.Version };

    private static TableContent WithoutNewerMetrics(TableContent table, Baseline baseline)
    {
        int column = table.Header.ToList().IndexOf("metric");
        var newer = Metric.Recorded.Where(metric => !baseline.Has(metric)).Select(metric => metric.Name).ToHashSet();
        return column < 0 ? table : table with { Rows = table.Rows.Where(row => !newer.Contains((string)row[column]!)) };
    }

    private static IEnumerable<string> Newer(Baseline baseline, string[] tables)
    {
        string[] lacking = [.. Metric.Recorded.Where(metric => !baseline.Has(metric)).Select(metric => metric.Name), .. tables];
        if (lacking.Length > 0)
            yield return $"The baseline lacks {string.Join(", ", lacking)}. To guard all, store it again.";
    }
}
