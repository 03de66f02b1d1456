using Sete.Engine.Graphs;
using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>A row of structure.csv: how one learner's gain follows one statistic of the graphs.</summary>
/// <param name="Gains">The learner's setting, and its graphs.</param>
/// <param name="Statistic">The statistic.</param>
/// <param name="Graphs">How many of them have it.</param>
/// <param name="Correlation">Null if it or the gain never varies, or the graphs are too few.</param>
/// <param name="Partial">The same with mean degree taken out.</param>
internal sealed record StructureRow(GraphGains Gains, GraphStatistic Statistic, int Graphs, RankCorrelation? Correlation, RankCorrelation? Partial) : ICellRow
{
    /// <summary>With fewer, the test's approximation is poor, and only a nearly perfect ranking could pass it.</summary>
    public const int FewestGraphs = 10;

    public static Table<StructureRow> Table { get; } = new(
        "structure.csv",
        [
            .. CellColumns.Leading<StructureRow>()[2..],
            CellColumns.Steps<StructureRow>(),
            CellColumns.Payoffs<StructureRow>(),
            new("statistic", row => row.Statistic.Name),
            new("graphs", row => row.Graphs),
            new("correlation", row => row.Correlation?.Value),
            new("ci_low", row => row.Correlation?.Low),
            new("ci_high", row => row.Correlation?.High),
            new("partial", row => row.Partial?.Value),
            new("p_adjusted", row => row.Correlation?.Test.AdjustedP),
            new("partial_p_adjusted", row => row.Partial?.Test.AdjustedP),
        ])
    {
        Axes = [.. Axis.All.Except([Axis.Topology])],
    };

    public CellCoordinates Cell => Gains.Setting;

    /// <summary>The correlations of all settings and statistics, plain and partial, are one family.</summary>
    public static List<StructureRow> AllOf(Study study)
    {
        var rows = GraphGains.AllOf(study).SelectMany(_ => GraphStatistic.All, Of).ToList();
        var tested = study.Finer(
            rows.SelectMany(row => (RankCorrelation?[])[row.Correlation, row.Partial]),
            correlation => correlation?.Test,
            (correlation, test) => correlation! with { Test = test });
        return [.. rows.Zip(tested.Chunk(2), (row, both) => row with { Correlation = both[0], Partial = both[1] })];
    }

    private static StructureRow Of(GraphGains gains, GraphStatistic statistic)
    {
        var graphs = gains.Graphs.Where(graph => graph.Facts.ValueOf(statistic) is not null).ToList();
        if (graphs.Count < FewestGraphs)
            return new StructureRow(gains, statistic, graphs.Count, null, null);

        double[] ValuesOf(GraphStatistic which) => [.. graphs.Select(graph => graph.Facts.ValueOf(which)!.Value)];
        double[] values = ValuesOf(statistic), percents = [.. graphs.Select(graph => graph.Gain)];
        var partial = RankCorrelation.Partial(values, percents, ValuesOf(GraphStatistic.MeanDegree));
        return new StructureRow(gains, statistic, graphs.Count, RankCorrelation.Of(values, percents), partial);
    }
}
