using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>A sentence for each sweep of the graph: how the gain from payments differs between its ends.</summary>
internal static class TrendFindings
{
    private static readonly Tally.Verbs Verbs = new("rose", "fell", "fell", "did not clearly change");

    /// <summary>Where no gain was found, there is none to follow.</summary>
    public static IEnumerable<Claim> Of(Study study) =>
        from trend in study.PaymentsMatter ? Trend.AllOf(study) : []
        where !trend.IsAgainstNullModel

        // A variable spans entries, and a parameter belongs to one.
        let entry = trend.Along.ValueIn(trend.First.Cell)!.IsVariable ? null : trend.Along.Axis?.Of(trend.First.Cell)!.Entry
        group trend by (trend.Along, Entry: entry) into sweep
        select Claim(study, sweep.Key.Along, sweep.Key.Entry, [.. sweep]);

    /// <summary>The gain at both ends, where the learners settled; empty if one median cannot stand for all.</summary>
    public static string Ends(IEnumerable<Trend> trends)
    {
        var settled = trends.Where(trend => trend.Verdict != Conclusion.Unsettled).ToList();
        if (!Scope.IsOne(settled.SelectMany(trend => (CellCoordinates[])[trend.First.Cell, trend.Last.Cell])))
            return "";
        var unit = Unit.Of(settled.SelectMany(trend => (Contrast[])[trend.First.Change, trend.Last.Change]));
        string first = unit.Middle(settled.Select(trend => trend.First.Change)), last = unit.Middle(settled.Select(trend => trend.Last.Change));
        return $"{first} and {last}{(settled.Count > 1 ? " at the median" : "")}";
    }

    private static Claim Claim(Study study, Dimension dimension, AxisEntry? entry, List<Trend> trends)
    {
        bool needsEntry = entry is not null && study.Cells.Any(cell => cell.Game.Topology.Entry != entry);
        string sweep = $"{dimension.Assignment(trends[0].First.Cell)} to {dimension.Assignment(trends[0].Last.Cell)}";
        string counts = Tally.Of(trends.Select(trend => trend.Verdict), Verbs);
        return new Claim(
            $"From {sweep}{(needsEntry ? $" of {entry!.Name}" : "")}, the gain {counts}.",
            Ends(trends) is { Length: > 0 } ends ? $"At the two ends it was {ends}." : "");
    }
}
