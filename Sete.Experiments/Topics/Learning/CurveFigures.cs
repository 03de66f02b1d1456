using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Training curves: a figure for each topology and player count, with a row for each set of curves.</summary>
internal static class CurveFigures
{
    public const string Kind = "curves";

    private const int MostRows = 4;

    public static IEnumerable<IEnumerable<Figure>> Of(Study study)
    {
        var curves = study.Saved.Rows(CurveRow.Table).ToLookup(row => (row.Summary.Metric, row.Cell));
        yield return
            from network in study.Cells.GroupBy(cell => (cell.Game.Topology, cell.Game.Players))
            let sets = network.GroupBy(cell => cell.Game).SelectMany(game => CurveSet.Chief(study, game))
            from rows in sets.Chunk(MostRows)
            select Create(study, rows, curves);
    }

    /// <summary>Curves are measured in the rescaled game, which needs saying where the rest of the report is not.</summary>
    public static string TitleOf(Study study, Metric metric) =>
        metric == Metric.Welfare && Captions.Units(study, study.Cells).Length > 0 ? "Rescaled welfare" : metric.Title;

    private static Figure Create(Study study, CurveSet[] rows, ILookup<(Metric, CellCoordinates), CurveRow> curves)
    {
        var game = rows[0].Game;
        bool sharesLegend = rows.All(
            set => set.Cells.Select(Naming.Series).SequenceEqual(rows[0].Cells.Select(Naming.Series)));
        Mark MarkOf(CurveRow row) =>
            Mark.Around(row.Step, row.Summary.Mean, row.Summary.Spread(study.Manifest), isUnsettled: false);
        Panel Panel(CurveSet set, Metric metric)
        {
            Trace TraceOf(CellCoordinates cell, Series series) =>
                new(sharesLegend ? series : series with { Label = "" }, [.. curves[(metric, cell)].Select(MarkOf)])
                {
                    Note = sharesLegend || metric != Metric.Headline[0] ? "" : series.Label,
                };
            List<Trace> traces = [.. set.Cells.Zip(set.Looks(), TraceOf)];
            string title = Naming.Join($"A = {set.Game.Actions}", study.Names.Rest(set.Game), set.Name);
            var y = Scale.Linear(TitleOf(study, metric), traces.SelectMany(trace => trace.Reach));
            return new LinePanel(title, Scale.Linear("Step", [0, set.Game.Steps]), y, traces) { ShowsZero = metric == Metric.Exploitability };
        }

        string generator = Generator(study.Manifest.SettingsOf(rows[0].Cells[0])[Axis.Topology.Name]!);
        return new Figure(
            $"curves {game.Topology} n{game.Players}",
            $"{game.Topology}, {Words.Count(game.Players, "player")}",
            Captions.Sentences(Captions.Mean(study), generator),
            [.. rows.SelectMany(set => Metric.Headline.Select(metric => Panel(set, metric)))])
        {
            Columns = Metric.Headline.Count,
        };
    }

    // A file's identity is a digest, which tells a reader nothing.
    private static string Generator(Settings.Setting topology) => topology.Parameters is { Count: > 0 } parameters
        ? $"Graph: {topology.Kind}({string.Join(", ", parameters.Select(parameter => $"{parameter.Key}={parameter.Value}"))})"
        : "";
}
