using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>How the gain from payments differs between the two ends of a sweep of the graph, with all else held fixed.</summary>
internal static class TrendFindings
{
    public static IEnumerable<string> Of(Study study)
    {
        if (study.Seeds == 1)
            return [];
        var view = study.Tuned;
        bool IsEvidence(CellCoordinates cell) =>
            view.Effect(Metric.Welfare, cell) is { IsSettled: not false, Change.Baseline: not 0 };
        return
            from dimension in study.Dimensions
            where dimension.Axis == Axis.Topology || dimension == Dimension.Players || dimension == Dimension.Actions
            from line in dimension.Lines(view.WelfareEffects.Select(row => row.Cell))
            where dimension.Axis is not null || line.Cells.Count > 2
            where IsEvidence(line.Cells[0]) && IsEvidence(line.Cells[^1])
            let entry = dimension.Axis?.Of(line.Shared)!.Entry
            group line by (dimension, entry) into sweep
            select Sentence(study, sweep.Key.dimension, sweep.Key.entry, [.. sweep]);
    }

    private static string Sentence(Study study, Dimension dimension, AxisEntry? entry, List<SweepLine> lines)
    {
        double[] Gains(CellCoordinates cell) => PercentBySeed(study.Tuned, cell);
        var changes = lines.ConvertAll(line => Contrast.Paired(Gains(line.Cells[^1]), Gains(line.Cells[0])));
        int rose = changes.Count(change => change.Sign > 0), fell = changes.Count(change => change.Sign < 0);

        bool needsEntry = entry is not null && study.Cells.Any(cell => cell.Game.Topology.Entry != entry);
        string ends = $"{dimension.Assignment(lines[0].Cells[0])} to {dimension.Assignment(lines[0].Cells[^1])}";
        string compared = Words.Count(lines.Count, study.KnowsSlack ? "settled comparison" : "comparison");
        string counts = (rose + fell, rose >= fell) switch
        {
            (0, _) => $"did not clearly change in {compared}",
            (_, true) => $"rose in {rose} of {compared} and fell in {fell}",
            (_, false) => $"fell in {fell} of {compared} and rose in {rose}",
        };
        string sentence = $"From {ends}{(needsEntry ? $" of {entry!.Name}" : "")}, the gain {counts}";
        if (!Scope.IsOne(lines.Select(line => line.Shared)))
            return sentence + ".";

        string before = Digits.Percent(changes.Select(change => change.Baseline).Median());
        string after = Digits.Percent(changes.Select(change => change.Baseline + change.Estimate).Median());
        return $"{sentence}: {before} to {after}{(lines.Count > 1 ? " at the median" : "")}.";
    }

    /// <summary>Each seed's gain, as a percentage of the mean welfare without payments.</summary>
    private static double[] PercentBySeed(Study view, CellCoordinates cell)
    {
        double scale = 100 / Math.Abs(view.Effect(Metric.Welfare, cell)!.Change.Baseline);
        return [.. view.Runs[cell].Zip(view.Runs[cell.Unpaid()], (paid, unpaid) => scale * (paid[Metric.Welfare] - unpaid[Metric.Welfare]))];
    }
}
