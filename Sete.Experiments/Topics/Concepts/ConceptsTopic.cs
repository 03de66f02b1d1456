using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>The paper's first table: how do Nash and correlated equilibria, a SETE and the learners compare with the optimum?</summary>
internal static class ConceptsTopic
{
    private const string Kind = "concepts";
    private const int MostPanels = 6, MostLearners = 12;
    private const string Ranges = "A range holds the truth where a bound was not closed";

    private static readonly OrderedDictionary<string, string> Titles = new()
    {
        ["worst-nash"] = "Worst Nash",
        ["best-nash"] = "Best Nash",
        ["best-ce"] = "Best CE",
        ["best-cce"] = "Best CCE",
        ["sete"] = "Best SETE",
    };

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind] };

    private static Section? Answer(Study study)
    {
        if (ComparedGame.AllOf(study) is not { Count: > 0 } games)
            return null;
        var table = Table(study, games);
        bool isShifted = Captions.Units(study, study.Cells).Length > 0;
        string caveat = isShifted ? "Shares are of the rescaled game, whose payoffs are first shifted to be at least 0." : "";
        return new Section("Concepts", Prominence.Asked)
        {
            Findings = [Beating(study, games) with { Caveat = caveat }, Losses(games)],
            Exhibits =
            [
                new Gallery(Kind, ConceptRow.Table.FileName, [Figures(study, games)]),
                new TableExhibit("concepts", ConceptRow.Table.FileName, table) { ForPaper = table },
            ],
            Brief = [table],
        };
    }

    /// <summary>One learner with its payments, under its start and minority, for its steps.</summary>
    private static string SeriesOf(Study study, RunRow run) =>
        Naming.Join(Naming.Series(run.Cell), study.Names.Setting(run.Cell.Game with { Topology = Position.Any, Payoffs = Position.Any, Players = 0, Actions = 0 }));

    /// <summary>Uniform play can beat every equilibrium of a dilemma, so a run counts only if its cell has settled.</summary>
    private static Claim Beating(Study study, List<ComparedGame> games)
    {
        bool hasPayments = study.Cells.Any(cell => cell.Payments);
        var unsettled = study.Tuned.Cells.Where(cell => study.Tuned.Settling(cell).IsUnsettled).ToHashSet();
        bool Beats(ComparedGame game, RunRow run) => !unsettled.Contains(run.Cell) && game.Beats(run);
        IEnumerable<RunRow> Judged(ComparedGame game) => game.Runs.Where(run => run.Cell.Payments == hasPayments);

        int beaten = games.Count(game => Judged(game).All(run => Beats(game, run)));
        int matched = games.Count(game => Judged(game).Any(game.IsMatched));
        bool isOne = Judged(games[0]).Count() == 1;
        string who = $"{(isOne ? Naming.Learner(Judged(games[0]).First().Cell) : "every learner")} {(hasPayments ? "with" : "without")} payments";
        string[] rest =
        [
            matched > 0 ? $"in {Words.Whole(matched)} an equilibrium does at least as well{(isOne ? "" : " as one of them")}" : "",
            beaten + matched < games.Count ? $"in {Words.Whole(games.Count - beaten - matched)} it cannot be told" : "",
        ];
        var each =
            from game in games
            from run in game.Runs
            group Beats(game, run) by SeriesOf(study, run) into learner
            select $"{Words.Whole(learner.Count(beats => beats))} for {learner.Key}";
        string others = beaten < games.Count ? $"; {Words.List(rest.Where(part => part.Length > 0))}" : "";
        bool beatsUnpaid = games.Exists(game => game.Runs.Any(run => !run.Cell.Payments && Beats(game, run)));
        string unpaid = beatsUnpaid ? "Play without payments can beat them only by being no exact equilibrium itself" : "";
        return new Claim(
            Words.Sentence($"in {Words.Whole(beaten)} of {Words.Count(games.Count, "game")}, {who} beat every Nash and correlated equilibrium{others}"),
            Captions.Sentences(
                "A game counts only where a bound proves it and the learner had settled", $"The count is {Words.List(each, MostLearners)}", unpaid));
    }

    private static Claim Losses(List<ComparedGame> games)
    {
        string Mean(Func<ComparedGame, ComparedGame.Share> share) => $"{ComparedGame.Share.Mean(games.Select(share))}%";
        return new Claim(
            $"On average the best Nash equilibrium has {Mean(game => game.ShareOf("best-nash"))} of the optimal welfare, and the best correlated one "
            + $"{Mean(game => game.ShareOf("best-ce"))}.",
            $"A SETE has all of it with no budget, where an outsider would pay {Mean(Subsidy)} of it to hold the best profile that was found.");
    }

    /// <summary>It may be more than the optimum itself.</summary>
    private static ComparedGame.Share Subsidy(ComparedGame game) =>
        game.Concepts["optimum"] is { Low: > 0 } optimum ? new(100 * game.Subsidy / optimum.High, 100 * game.Subsidy / optimum.Low) : new(0, 0);

    /// <summary>Each concept's mean share over those games, and then each learner's.</summary>
    private static OrderedDictionary<string, ComparedGame.Share> Shares(Study study, IEnumerable<ComparedGame> games)
    {
        var concepts = Titles.Select(concept => KeyValuePair.Create(concept.Value, ComparedGame.Share.Mean(games.Select(game => game.ShareOf(concept.Key)))));
        var learners =
            from game in games
            from run in game.Runs
            group game.ShareOf(run[Metric.Welfare], run[Metric.Welfare]) by SeriesOf(study, run) into learner
            select KeyValuePair.Create(learner.Key, ComparedGame.Share.Mean(learner));
        return new(concepts.Concat(learners.Take(MostLearners)));
    }

    private static TextTable Table(Study study, List<ComparedGame> games)
    {
        string[] columns = [.. Shares(study, games).Keys];
        TextTable.Row Row(IEnumerable<ComparedGame> alike)
        {
            var (game, shares) = (alike.First().Cell.Game, Shares(study, alike));
            var entries = columns.Select(column => new TextTable.Entry(shares.TryGetValue(column, out var share) ? $"{share}" : ""));
            return new TextTable.Row(
                [game.Topology.Label, .. entries, $"{ComparedGame.Share.Mean(alike.Select(Subsidy))}"],
                Naming.Join($"N={game.Players}", $"A={game.Actions}", game.PayoffsLabel is "paper" or "own" ? "" : game.PayoffsLabel));
        }
        return new TextTable(
            Captions.Sentences($"Welfare and an outsider's subsidy, in percent of the optimal welfare, as means over {Words.Count(study.Seeds, "game")}", Ranges),
            ["Topology", .. columns, "Subsidy"],
            [.. games.GroupBy(game => ConceptRow.GameOf(game.Cell.Game)).Select(Row)]);
    }

    /// <summary>A panel for each size and payoff model, over all its topologies.</summary>
    private static IEnumerable<Figure> Figures(Study study, List<ComparedGame> games)
    {
        var settings = games.GroupBy(game => Dimension.Of(Axis.Topology).Without(game.Cell).Game).ToList();
        var shares = settings.ConvertAll(setting => Shares(study, setting));
        var x = Scale.Linear("Share of the optimal welfare, %", shares.SelectMany(own => own.Values).Select(share => share.Low).Append(100));
        Panel Panel(IGrouping<GameCoordinates, ComparedGame> setting, OrderedDictionary<string, ComparedGame.Share> own)
        {
            var bars = own.Select((share, row) =>
                new RangePanel.Bar(share.Key, share.Value.Low, share.Value.High, Series.Points(row < Titles.Count ? "concept" : "learner", row < Titles.Count ? 0 : 1)));
            return new RangePanel(study.Names.Setting(setting.Key), x, [.. bars]);
        }
        string subtitle = Captions.Sentences("Means over all games of each size", Ranges, Captions.Tuning(study.Tuned));
        return settings.Zip(shares, Panel).Chunk(MostPanels).Select(panels => new Figure("concepts", "What each concept and learner reaches", subtitle, panels));
    }
}
