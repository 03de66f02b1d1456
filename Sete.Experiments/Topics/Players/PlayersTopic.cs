using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Who gains and who loses after transfers, against the same players without payments.</summary>
internal static class PlayersTopic
{
    private const string Kind = "players";
    private const int MostNamed = 5, MostCellsByPlayer = 12;

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind] };

    private static Section? Answer(Study study)
    {
        if (!study.Manifest.SavesPlayers)
            return null;
        var section = new Section("Players", Prominence.Usual);
        if (study.WelfareEffects.Count == 0)
            return section with { Exhibits = [new Markup(Html.Paragraph("To see who gains, set \"payments\" to [true, false]. players.csv has each player."))] };

        var all = PlayerGains.Of(study.Saved.Rows(PlayerRow.Table));

        // Each learner's best variant, with those that settled first.
        var featured = all.Where(gains => study.Chosen.Contains(gains.Cell)).OrderBy(gains => !PlayerFindings.IsSettled(study, gains)).ToList();
        return section with
        {
            Findings = [.. PlayerFindings.Of(study, all)],
            Exhibits =
            [
                new Markup(Html.Paragraph(Introduction(study, all))),
                new TableExhibit("players", Overview(study, all)),
                new Gallery(Kind, PlayerFigures.Of(study, featured)),
                .. featured.Take(MostCellsByPlayer).Select(gains => Details(study, gains)),
            ],
        };
    }

    private static string Introduction(Study study, List<PlayerGains> all) => Captions.Sentences(
        "A player's gain is what it keeps after transfers, minus its utility in the same game without payments.",
        all.Exists(gains => study.PaysAsTheTheorem(gains.Cell))
            ? "The paper's rule makes the theorem's largest payments: each player pays a neighbour the most that its deviation could cost. "
                + "Smaller ones could support the same play, and would leave other winners and losers."
            : "");

    private static Markup Details(Study study, PlayerGains gains)
    {
        string name = Naming.Join(study.Names.Game(gains.Cell.Game), Naming.Learner(gains.Cell), study.Names.Rule(gains.Cell));
        string summary = $"Winners and losers: {name}{(PlayerFindings.IsSettled(study, gains) ? "" : " (not settled)")}";
        return new Markup(Html.Folded(summary, Html.Table(Extremes(study, gains)) + Html.Table(ByDegree(study, gains))));
    }

    private static TextTable Overview(Study study, List<PlayerGains> all)
    {
        var layout = new RowLayout(study, [.. all.Select(gains => gains.Cell)], namesLearners: true);
        TextTable.Row Row(PlayerGains gains)
        {
            var runs = study.Runs[gains.Cell].ToList();
            var equilibria = runs.FindAll(run => run.IsSete);
            string Total(Metric metric) => equilibria.Count == 0 ? "" : Digits.Plain(equilibria.Average(run => run[metric]));
            string settled = PlayerFindings.IsSettled(study, gains) ? "yes" : "no";
            return layout.Row(
                gains.Cell,
                [Share(gains.Losing), settled, $"{equilibria.Count} of {runs.Count}", Total(Metric.Transfers), Total(Metric.NashConv)]);
        }
        return new TextTable(
            "The share of players who are worse off than without payments. For the runs that ended at a SETE: "
                + "the mean total of the payments, and the least total that would support the same play (nash_conv).",
            [.. layout.Header, "Worse off, %", "Settled", "At a SETE", "Paid", "Least"],
            [.. all.Select(Row)],
            layout.Count);
    }

    private static TextTable ByDegree(Study study, PlayerGains gains)
    {
        static TextTable.Row Row(DegreeGroup group) => new(
        [
            Digits.Range([group.Least, group.Greatest], Words.Whole),
            Words.Number(Math.Round(group.Players, 2)),
            new(Digits.Interval(group.Gain), group.Gain.Sign != 0),
            Share(group.Losing),
        ]);
        return new TextTable(
            $"A player's mean gain by degree, in the rescaled game's units, {Captions.Paired(study)}.",
            ["Degree", "Players", "Gain", "Worse off, %"],
            [.. gains.ByDegree().Select(Row)]);
    }

    private static TextTable Extremes(Study study, PlayerGains gains)
    {
        IEnumerable<TextTable.Row> Rows(int sign, string heading) =>
            from player in gains.Extremes(sign, MostNamed)
            let gain = new TextTable.Entry(Digits.Interval(player.Gain), player.Gain.Sign != 0)
            select new TextTable.Row([player.Name, $"{player.Degree}", gain, $"{player.Losses} of {player.Gain.Seeds}"], heading);
        string caption = gains.HasOneGraph
            ? $"Each player's mean gain, {Captions.Paired(study)}. The extremes of many players are partly luck."
            : $"Each player's gain at seed {gains.Runs[0].Seed} alone, since another seed may draw another graph.";
        return new TextTable(
            caption,
            ["Player", "Degree", "Gain", "Seeds with a loss"],
            [.. Rows(1, "Largest winners"), .. Rows(-1, "Largest losers")]);
    }

    private static string Share(Contrast percent)
    {
        static string Show(double? value) => Words.Fixed(Math.Clamp(value!.Value, 0, 100), 0);
        return Show(percent.Estimate) + (percent.Low is null ? "" : $" [{Show(percent.Low)}, {Show(percent.High)}]");
    }
}
