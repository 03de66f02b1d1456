using Sete.Engine.Equilibria;
using Sete.Engine.Graphs;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Who gains and who loses after transfers: on the graph itself if it is small, and by degree.</summary>
internal static class PlayerFigures
{
    private const int MostArrows = 25, MostDrawings = 6;

    public static IEnumerable<IEnumerable<Figure>> Of(Study study, List<PlayerGains> featured)
    {
        var small = featured.Where(gains => gains.Cell.Game.Players <= GraphRow.MostPlayers).Take(MostDrawings).ToList();
        var wanted = small.Select(gains => gains.Cell).ToHashSet();
        var payments = (wanted.Count > 0 ? study.Saved.Rows(PaymentRow.Table) : [])
            .Where(row => wanted.Contains(row.Cell))
            .ToLookup(row => row.Cell);
        var drawings = small
            .Where(gains => payments.Contains(gains.Cell))
            .Select(gains => Network(study, gains, [.. payments[gains.Cell]]));
        var degrees = featured
            .GroupBy(gains => (gains.Cell.Game, gains.Cell.PaymentRule))
            .SelectMany(setting => setting.Chunk(Series.MostInAPanel))
            .Select(learners => ByDegree(study, learners));
        yield return drawings;
        yield return degrees;
    }

    /// <summary>Why its gains show nothing; empty if they do.</summary>
    public static string Doubt(PlayerGains gains) => gains.IsEvidence ? "" : gains.Welfare.IsUnsettled ? "not settled" : "within chance";

    /// <summary>The largest payments, each less what comes back along the same edge.</summary>
    public static List<Payment> MainPayments(List<PaymentRow> rows)
    {
        var amounts = rows.ToLookup(row => (row.From, row.To), row => row.Amount);
        var net = rows.Select(row => new Payment(row.From, row.To, row.Amount - amounts[(row.To, row.From)].Sum()));
        return [.. net.Where(payment => payment.Amount > 0).OrderByDescending(payment => payment.Amount).Take(MostArrows)];
    }

    private static Figure Network(Study study, PlayerGains gains, List<PaymentRow> payments)
    {
        var cell = gains.Cell;
        var run = gains.Runs[0];
        var graph = Graph.FromEdges(cell.Game.Players, payments.Select(row => (row.From, row.To)));
        double[] values = [.. Enumerable.Range(0, graph.Players).Select(run.Gain)];
        var colors = ColorScale.Signed("Gain after transfers", values);
        var arrows = MainPayments(payments);
        string setting = Naming.Join(study.Names.Game(cell.Game), Naming.Learner(cell), study.Names.Rule(cell));
        string subtitle = Captions.Sentences(
            $"{setting}, at seed {run.Seed} alone",
            "Colour is what a player keeps after transfers, minus its utility without payments",
            arrows.Count == 0 ? "" : $"Arrows are the {Words.Count(arrows.Count, "largest net payment")}",
            gains.IsEvidence ? "" : $"The gains are {Doubt(gains)}");
        var panel = new NetworkPanel(graph, gains.Names, values, arrows, colors);
        string learner = study.Learners > 1 ? Naming.Learner(cell) : "";
        string title = Title("Who gains, and who pays whom", Naming.Join(Setting(study, cell), learner));
        return new Figure($"players network {Setting(study, cell)} {cell.AlgorithmLabel}", title, subtitle, [panel])
        {
            Colors = colors,
            Width = 920,
        };
    }

    public static DegreeView Degrees(IEnumerable<PlayerGains> cells, Func<PlayerGains, string> name) =>
        new("Gain", "Worse off, %", [.. cells.Select(gains => new DegreeView.Line(name(gains), gains.ByDegree(), gains.Welfare.IsUnsettled))]);

    private static Figure ByDegree(Study study, PlayerGains[] learners)
    {
        var cell = learners[0].Cell;
        string subtitle = Captions.Sentences(
            Naming.Join(study.Names.Game(cell.Game), study.Names.Rule(cell)),
            $"Against the same players without payments, {Captions.Paired(study)}",
            learners.Any(gains => gains is { IsEvidence: false, Welfare.IsUnsettled: false }) ? "Some of these gains are within chance" : "");
        return Degrees(learners, gains => Naming.Learner(gains.Cell))
            .Figure($"players degree {Setting(study, cell)}", Title("Gains after transfers, by degree", Setting(study, cell)), subtitle);
    }

    private static string Setting(Study study, CellCoordinates cell) =>
        Naming.Join(study.Names.Setting(cell.Game), study.Names.Rule(cell));

    private static string Title(string subject, string setting) => setting.Length == 0 ? subject : $"{subject} ({setting})";
}
