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

    private static Figure ByDegree(Study study, PlayerGains[] learners)
    {
        var groups = learners.Select(gains => gains.ByDegree()).ToList();
        double[] degrees = [.. groups[0].Select(group => group.Degree)];
        var x = degrees[0] > 0 && degrees[^1] >= 10 * degrees[0]
            ? Scale.Log("Degree", degrees)
            : Scale.Swept("Degree", degrees);

        // An isolated player has no utility to take a percentage of, and no gain.
        var linked = groups.ConvertAll(own => own.FindAll(group => group.Greatest > 0));
        var unit = Unit.Of(linked.SelectMany(own => own).Select(group => group.Gain));
        Panel Panel(string title, string label, Func<DegreeGroup, Contrast> valueOf)
        {
            Trace TraceOf(PlayerGains gains, int index)
            {
                bool isUnsettled = gains.Welfare.IsUnsettled;
                var marks = linked[index].Select(group => Mark.Of(group.Degree, valueOf(group), isUnsettled));
                return new Trace(Series.Line(Naming.Learner(gains.Cell), index, isSolid: true), [.. marks]);
            }
            List<Trace> traces = [.. learners.Select(TraceOf)];
            return new LinePanel(title, x, Scale.Linear(label, traces.SelectMany(trace => trace.Reach).Append(0)), traces) { ShowsZero = true };
        }

        var cell = learners[0].Cell;
        string subtitle = Captions.Sentences(
            Naming.Join(study.Names.Game(cell.Game), study.Names.Rule(cell)),
            $"Against the same players without payments, {Captions.Paired(study)}",
            groups[0].Exists(group => group.Least < group.Greatest) ? "Each point pools a doubling of the degree" : "",
            learners.Any(gains => gains is { IsEvidence: false, Welfare.IsUnsettled: false }) ? "Some of these gains are within chance" : "");
        return new Figure($"players degree {Setting(study, cell)}", Title("Gains after transfers, by degree", Setting(study, cell)), subtitle,
        [
            Panel("What players gain", unit.Label("Gain"), group => unit.Scale(group.Gain)),
            Panel("How many lose", "Worse off, %", group => group.Losing),
        ]);
    }

    private static string Setting(Study study, CellCoordinates cell) =>
        Naming.Join(study.Names.Setting(cell.Game), study.Names.Rule(cell));

    private static string Title(string subject, string setting) => setting.Length == 0 ? subject : $"{subject} ({setting})";
}
