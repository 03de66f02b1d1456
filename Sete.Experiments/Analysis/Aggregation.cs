using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Analysis;

/// <summary>From finished runs to the tables of a results folder.</summary>
internal static class Aggregation
{
    public static SavedResults Of(Experiment experiment, Func<Run, RunResult> resultOf)
    {
        var results = experiment.Cells.Select(cell => (Cell: cell, Runs: experiment.Seeds.Select(seed => resultOf(new Run(cell, seed))).ToArray())).ToList();
        List<RunRow> runs = [.. results.SelectMany(part => part.Runs.Zip(experiment.Seeds, (result, seed) => result.ToRow(part.Cell.Key, seed)))];
        var byCell = runs.ToLookup(run => run.Cell);
        List<SummaryRow> summary = [.. runs[0].Metrics.SelectMany(metric => byCell.Select(cell => Summarize(metric, cell.Key, cell.Select(run => run[metric]))))];
        List<CurveRow> curves = [..
            from metric in Metric.Curved.Index()
            from part in results
            from checkpoint in part.Cell.Observation.Schedule().Index()
            select new CurveRow(checkpoint.Item, Summarize(metric.Item, part.Cell.Key, part.Runs.Select(run => run.At(checkpoint.Index, metric.Index))))];
        return new SavedResults(experiment.Manifest, runs, summary, curves, Effects(byCell), Leads(byCell), SmallGraphs(experiment), experiment.Reference?.Compare(summary));
    }

    /// <summary>Student's t interval for the mean of the differences.</summary>
    public static Difference Paired(IEnumerable<double> values, IEnumerable<double> baseline)
    {
        // A difference within the rounding of the values themselves is none, as in a zero-sum game's welfare.
        double[] differences = [.. values.Zip(baseline, (value, other) => Math.Abs(value - other) <= 2e-9 * Math.Abs(other) ? 0 : value - other)];
        int count = differences.Length;
        double mean = differences.Mean();
        double? margin = count > 1 ? Words.Rounded(StudentT.InvCDF(0, 1, count - 1, 0.975), 7) * differences.StandardDeviation() / Math.Sqrt(count) : null;
        return new Difference(mean, mean - margin, mean + margin, baseline.Mean(), count);
    }

    private static SummaryRow Summarize(Metric metric, CellKey cell, IEnumerable<double> values)
    {
        double[] all = [.. values];
        return new SummaryRow(metric, cell, all.Mean(), all.Length == 1 ? null : all.Min() == all.Max() ? 0 : all.StandardDeviation(), all.Length);
    }

    private static List<EffectRow> Effects(ILookup<CellKey, RunRow> runs) => [..
        from metric in runs.First().First().Metrics
        from paid in runs.Where(cell => cell.Key.Payments && runs.Contains(cell.Key with { Payments = false }))
        select new EffectRow(metric, paid.Key, Paired(paid.Select(run => run[metric]), runs[paid.Key with { Payments = false }].Select(run => run[metric])))];

    private static List<LeadRow> Leads(ILookup<CellKey, RunRow> runs)
    {
        IEnumerable<double> Welfare(CellKey cell) => runs[cell].Select(run => run[Metric.Welfare]);
        return [..
            from contest in runs.Select(cell => cell.Key).GroupBy(cell => cell with { Algorithm = "" })
            let ranking = contest.OrderByDescending(cell => Welfare(cell).Mean()).ToArray()
            where ranking.Length > 1
            from cell in contest
            let rival = ranking[cell == ranking[0] ? 1 : 0]
            select new LeadRow(cell, rival.Algorithm, Paired(Welfare(cell), Welfare(rival)))];
    }

    private static List<GraphRow> SmallGraphs(Experiment experiment) => [.. experiment.Cells
        .DistinctBy(cell => (cell.Key.Topology, cell.Key.Players))
        .Where(cell => cell.Key.Players <= GraphRow.MostPlayers && cell.Game.Size.Edges <= GraphRow.MostEdges)
        .Select(cell => new GraphRow(cell.Key.Topology, cell.Key.Actions, experiment.Seeds[0], cell.Game.Graph(experiment.Seeds[0])))];
}
