using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>Who gains and who loses after transfers, against the same players without payments.</summary>
internal static class PlayerTables
{
    private const int MostNamed = 5;

    public static TextTable Overview(Study study)
    {
        var layout = new RowLayout(study, [.. study.Gains.Select(gains => gains.Cell)], namesLearners: true);
        TextTable.Row Row(PlayerGains gains)
        {
            var runs = study.All.Runs[gains.Cell].ToList();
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
            [.. study.Gains.Select(Row)],
            layout.Count);
    }

    public static TextTable ByDegree(Study study, PlayerGains gains)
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

    public static TextTable Extremes(Study study, PlayerGains gains)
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

    private static string Share(Difference percent)
    {
        static string Show(double? value) => Words.Fixed(Math.Clamp(value!.Value, 0, 100), 0);
        return Show(percent.Mean) + (percent.Low is null ? "" : $" [{Show(percent.Low)}, {Show(percent.High)}]");
    }
}
