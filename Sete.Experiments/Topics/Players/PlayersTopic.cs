using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Who gains and who loses after transfers, against the same players without payments?</summary>
internal static class PlayersTopic
{
    private const string Kind = "players";
    private const int MostCellsByPlayer = 12;

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind] };

    private static Section? Answer(Study study)
    {
        if (!study.Manifest.SavesPlayers || study.WelfareEffects.Count == 0)
            return null;
        var all = PlayerGains.AllOf(study);

        // Each learner's best variant, with those that settled first.
        var featured = all.Where(gains => study.Chosen.Contains(gains.Cell)).OrderBy(gains => gains.Welfare.IsUnsettled).ToList();
        var detailed = featured.Take(MostCellsByPlayer).ToList();
        string source = PlayerRow.Table.FileName;
        return new Section("Players", Prominence.Usual)
        {
            Findings = [.. PlayerFindings.Of(study, all)],
            Exhibits =
            [
                new TableExhibit("players", source, Overview(study, all)),
                new Gallery(Kind, source, PlayerFigures.Of(study, featured)),
                new TableExhibit("players-named", source, Extremes(study, detailed)) { Summary = "Winners and losers" },
                new TableExhibit("players-by-degree", source, ByDegree(study, detailed)) { Summary = "By degree" },
            ],
        };
    }

    private static string Heading(Study study, PlayerGains gains) =>
        Naming.Join(study.Names.Game(gains.Cell.Game), Naming.Learner(gains.Cell), study.Names.Rule(gains.Cell), PlayerFigures.Doubt(gains));

    private static TextTable Overview(Study study, List<PlayerGains> all)
    {
        var layout = new RowLayout(study, [.. all.Select(gains => gains.Cell)], namesLearners: true);
        TextTable.Row Row(PlayerGains gains)
        {
            string losing = gains.IsEvidence ? Digits.Share(gains.Losing) : PlayerFigures.Doubt(gains);
            string least = PlayerFindings.LeastShare(study, gains.Cell) is { } share ? Words.Fixed(share, 0) : "";
            return layout.Row(gains.Cell, [losing, $"{study.Runs[gains.Cell].Count(run => run.IsSete)} of {study.Seeds}", least]);
        }
        return new TextTable(
            "The share of players who keep less after transfers than they had in the same game without payments. For the runs that ended at "
                + "a SETE, the least payments that would support the same play, as a share of those made. They would leave other winners and losers.",
            [.. layout.Header, "Worse off, %", "At a SETE", "Least payments, %"],
            [.. all.Select(Row)],
            layout.Count);
    }

    private static TextTable ByDegree(Study study, List<PlayerGains> cells) =>
        PlayerFigures.Degrees(cells, gains => Heading(study, gains)).Table($"A player's mean gain after transfers by degree, {Captions.Paired(study)}.");

    private static TextTable Extremes(Study study, List<PlayerGains> cells)
    {
        var rows =
            from gains in cells
            let heading = Heading(study, gains) + (gains.HasOneGraph ? "" : $", at seed {gains.Runs[0].Seed} alone")
            from player in gains.Extremes
            let gain = new TextTable.Entry(Digits.Interval(player.Gain), player.Excess.Sign != 0)
            select new TextTable.Row([player.Name, $"{player.Degree}", gain, $"{player.Gain.SeedsDown} of {player.Gain.Seeds}"], heading);
        return new TextTable(
            Captions.Sentences(
                $"The largest and smallest gains, in the units of welfare, {Captions.Paired(study)}",
                "The extremes of many players are partly luck: only those that are marked clearly differ from the average player"),
            ["Player", "Degree", "Gain", "Seeds with a loss"],
            [.. rows]);
    }
}
