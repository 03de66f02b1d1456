using Sete.Experiments.Analysis;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>Sets our values beside a reference's.</summary>
internal static class Agreement
{
    private const double LargestZ = 3;

    public static SavedResults AddTo(SavedResults saved, ReferenceTable reference)
    {
        var levels = Compare(new Study(saved).AllSummaries, reference);
        return saved.With(ComparisonRow.Table, levels).Offer(EffectComparisonRow.Table, EffectComparisonRow.AllOf(levels));
    }

    public static List<ComparisonRow> Compare(IEnumerable<SummaryRow> summary, ReferenceTable reference) => [..
        from ours in summary
        from theirs in reference.Matching(ours.Metric, ours.Cell.Key)
        let z = Z(ours, theirs)
        let agrees = z is { } known && Math.Abs(known) <= LargestZ
        select new ComparisonRow(ours, theirs.Mean, theirs.Sd, z, agrees, reference.Note(ours.Cell.Key))];

    /// <summary>Null where the means differ and neither has any spread.</summary>
    private static double? Z(SummaryRow ours, ReferenceTable.Value theirs)
    {
        double sd = ours.Sd ?? theirs.Sd;

        // A spread published from few seeds can be far too small by chance, so the larger of the two stands in for it.
        double larger = Math.Max(sd, theirs.Sd);
        double error = Math.Sqrt(sd * sd / ours.Seeds + larger * larger / theirs.Seeds);
        double gap = ours.Mean - theirs.Mean;
        if (error > 0)
            return gap / error;
        return Math.Abs(gap) <= 1e-9 * Math.Abs(theirs.Mean) ? 0 : null;
    }
}
