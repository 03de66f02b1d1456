using Sete.Engine.Graphs;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What are the graphs like, and on which of them do payments help?</summary>
internal static class StructureTopic
{
    private const string Kind = "structure";

    /// <summary>A study with more topologies than the paper's four, and than a sweep of one parameter has, is about them.</summary>
    private const int ManyTopologies = 8;

    /// <summary>More marks than this only hide each other.</summary>
    private const int MostMarks = 600;

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind], Tables = [DerivedTable.Of(StructureRow.Table, StructureRow.AllOf)] };

    private static Section Answer(Study study)
    {
        var rows = StructureRow.AllOf(study);
        List<Claim> nullModels = [.. StructureFindings.OfNullModels(study)], statistics = [.. StructureFindings.OfStatistics(rows)];
        bool isAsked = rows.Exists(row => row.Gains.Graphs.DistinctBy(graph => graph.Topology).Count() >= ManyTopologies && row.Correlation is not null);

        // The rewired copies of one network are no family of graphs to compare.
        bool isOneNetwork = nullModels.Count > 0 && study.Cells.DistinctBy(cell => cell.Game.Topology.Without(Settings.Rewire)).Count() == 1;
        var correlations = Correlations(study, rows);
        List<NetworkRow> networks = [.. study.Saved.Rows(NetworkRow.Table)];
        return new Section("Graphs", isAsked || nullModels.Count > 0 ? Prominence.Asked : Prominence.Aside)
        {
            Findings = [.. isAsked ? statistics.Concat(nullModels) : nullModels.Concat(isOneNetwork ? [] : statistics), .. Sampling(networks)],
            Warnings = [.. Unwired(networks)],
            Exhibits =
            [
                new Gallery(Kind, NetworkRow.Table.FileName, [isOneNetwork ? [] : Figures(study, rows)]),
                new TableExhibit("structure", StructureRow.Table.FileName, correlations) { ForPaper = correlations, Summary = isAsked ? null : "Correlations" },
                new TableExhibit("networks", NetworkRow.Table.FileName, Statistics(networks)) { Summary = "Statistics" },
                new Markup(Html.Folded("Drawings", GraphGallery.Of([.. study.Saved.Rows(GraphRow.Table)]))),
            ],
            Brief = isAsked ? [correlations] : [],
        };
    }

    private static IEnumerable<Claim> Sampling(List<NetworkRow> networks)
    {
        var sampled = GraphStatistic.All.Where(statistic => networks.Exists(row => row.Facts.Sampled.Contains(statistic.Name))).ToList();
        if (sampled.Count > 0)
            yield return new($"On large graphs, {Words.List(sampled.Select(statistic => statistic.Title))} in networks.csv {(sampled.Count == 1 ? "is" : "are")} estimated from a sample.");
    }

    private static IEnumerable<string> Unwired(List<NetworkRow> networks) =>
        from row in networks
        where row.Facts.Rewired < 1
        group row.Facts.Rewired by (row.Cell.Game.Topology, row.Cell.Game.Players) into graph
        let made = graph.Max() == 0 ? "no swap of edges" : $"as few as {Words.Number(100 * graph.Min()!.Value, 2)}% of the swaps"
        select $"{graph.Key.Topology}, N={graph.Key.Players}, admits {made}, so \"rewire\" gives no random graph with its degrees. Leave \"rewire\" out for it.";

    private static TextTable Correlations(Study study, List<StructureRow> rows)
    {
        static TextTable.Entry Entry(RankCorrelation? correlation) => correlation is null
            ? ""
            : new TextTable.Entry($"{Words.Signed(correlation.Value, 2)} [{Words.Fixed(correlation.Low, 2)}, {Words.Fixed(correlation.High, 2)}]", correlation.Test.Sign != 0);
        var shown = rows.FindAll(row => row.Correlation is not null);
        var names = shown.Count > 0 ? new Naming([.. shown.Select(row => row.Cell)]) : study.Names;
        return new TextTable(
            "Spearman's correlation of a graph's gain in welfare with its statistics, with 95% intervals. Those that are clear after Holm's adjustment are marked.",
            ["Statistic", "Graphs", "Correlation", "Without mean degree"],
            [.. shown.Select(row => new TextTable.Row([row.Statistic.Title, $"{row.Graphs}", Entry(row.Correlation), Entry(row.Partial)], names.Cell(row.Cell)))]);
    }

    private static TextTable Statistics(List<NetworkRow> networks)
    {
        var rows =
            from row in networks
            group row.Facts by (row.Cell.Game.Topology, row.Cell.Game.Players) into graphs
            let means = GraphStatistic.All.Select(statistic => graphs.Average(facts => facts.ValueOf(statistic)))
            select new TextTable.Row([graphs.Key.Topology.Label, $"{graphs.Key.Players}", .. means.Select(mean => mean is { } known ? Digits.Plain(known) : "")]);
        return new TextTable(
            "Each statistic's mean over the graphs that were played. One that is undefined, or would take too long, is blank.",
            ["Topology", "N", .. GraphStatistic.All.Select(statistic => statistic.Title)],
            [.. rows]);
    }

    /// <summary>A figure for each setting, with a panel for each statistic that varies.</summary>
    private static IEnumerable<Figure> Figures(Study study, List<StructureRow> rows)
    {
        var settings = rows.Where(row => row.Correlation is not null).GroupBy(row => row.Gains).ToList();
        var names = settings.Count > 0 ? new Naming([.. settings.Select(setting => setting.Key.Setting)]) : study.Names;
        foreach (var setting in settings)
        {
            var graphs = setting.Key.Graphs;
            int stride = (graphs.Count + MostMarks - 1) / MostMarks;
            var families = graphs.Where((_, index) => index % stride == 0).GroupBy(graph => graph.Topology.Entry).ToList();
            string subtitle = Captions.Sentences(
                stride == 1 ? "One mark for each graph" : $"One mark for every {stride} graphs",
                "ρ is Spearman's correlation",
                Naming.Join(names.Cell(setting.Key.Setting), names.Shared));
            yield return new Figure("structure", "What payments add to welfare, against the graph", subtitle, [.. setting.Select(row => Scatter(row, families))]);
        }
    }

    private static LinePanel Scatter(StructureRow row, List<IGrouping<AxisEntry, GraphGains.Point>> families)
    {
        Trace TraceOf(IGrouping<AxisEntry, GraphGains.Point> family, int index) => new(
            Series.Points(families.Count > 1 ? family.Key.Name : "", index) with { Size = Series.SmallMarker },
            [.. family.Where(graph => graph.Facts.ValueOf(row.Statistic) is not null).Select(graph => new Mark(graph.Facts.ValueOf(row.Statistic)!.Value, graph.Gain))]);
        List<Trace> traces = [.. families.Select(TraceOf)];
        var marks = traces.SelectMany(trace => trace.Marks).ToList();
        string title = $"ρ = {Words.Signed(row.Correlation!.Value, 2).Replace('-', '−')}{(row.Correlation.Test.Sign == 0 ? ", unclear" : "")}";
        var gains = Scale.Linear("Gain, %", marks.Select(mark => mark.Y).Append(0));
        return new LinePanel(title, Scale.Linear(row.Statistic.Title, marks.Select(mark => mark.X)), gains, traces) { ShowsZero = true };
    }
}
