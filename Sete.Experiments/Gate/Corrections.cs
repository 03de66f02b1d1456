using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Gate;

/// <summary>Results that format versions 1 and 2 got wrong. A baseline that differs in nothing else passes, with a remark.</summary>
internal static class Corrections
{
    private const int FirstCorrectVersion = 3;

    /// <summary>The runs as that baseline's release judged them, so that its column is still checked.</summary>
    public static IEnumerable<RunRow> AsReleased(IEnumerable<RunRow> runs, Manifest baseline) =>
        baseline.Version >= FirstCorrectVersion ? runs : runs.Select(run => run with { IsSete = run.IsStrictlySete });

    /// <summary>Why a derived table of that folder may differ from what its runs give today; null if it may not.</summary>
    public static string? Of(string table, Manifest folder)
    {
        if (folder.Version >= FirstCorrectVersion)
            return null;
        if (table == TunedRow.Table.FileName)
            return "tuned.csv's intervals now allow for the choice among variants";
        bool hasSeveralMeasures = folder.Coordinates.DistinctBy(cell => (cell.MeasuredStrategy, cell.PaymentPlan)).Count() > 1;
        return table == LeadRow.Table.FileName && hasSeveralMeasures ? "a rival in leads.csv is now measured in the same way" : null;
    }

    /// <summary>Only a table that is as its release wrote it is excused, so that an edit to it still fails.</summary>
    public static bool Excuses(string table, Baseline baseline) => Of(table, baseline.Manifest) is not null
        && (baseline.Manifest.Digests is null || Consistency.IsAsStored(baseline.Folder, baseline.Manifest, table));

    /// <summary>A sentence on the corrections that concern a baseline, if any do.</summary>
    /// <param name="baseline">The baseline.</param>
    /// <param name="runs">The recomputed runs.</param>
    /// <param name="excused">The tables that differ by their correction.</param>
    public static IEnumerable<string> Remarks(Manifest baseline, IEnumerable<RunRow> runs, IEnumerable<string> excused)
    {
        // Format version 1 has no such column.
        int changed = baseline.Version == 2 ? runs.Count(run => run.IsSete != run.IsStrictlySete) : 0;
        string[] sete = [$"the column sete now has the tolerance of `sete verify`, which changes {Words.Count(changed, "run")}"];
        string[] reasons = [.. changed > 0 ? sete : [], .. excused.Select(table => Of(table, baseline)!)];
        if (reasons.Length > 0)
            yield return $"The baseline is from before a correction, which does not count as a difference: {string.Join("; ", reasons)}. Store it again to take that in.";
    }
}
