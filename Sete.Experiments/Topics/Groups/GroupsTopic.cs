using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>How do players fare who differ from the rest: a minority, or those who do not pay?</summary>
internal static class GroupsTopic
{
    private const string Kind = "groups";

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind] };

    private static Section? Answer(Study study)
    {
        var groups = study.Saved.Rows(GroupRow.Table).ToLookup(row => row.Cell);
        if (groups.Count == 0)
            return null;
        Question[] questions =
        [
            new("free rides", "Not paying, against the same players when all pay", GroupComparison.FreeRides(study, groups),
                "those who did not pay", new("netted more than when all pay", "netted less than when all pay", "less", "did not clearly net more or less than when all pay")),
            new("minority", "The minority, against the majority", GroupComparison.MinorityLeads(study, groups),
                "a member of the minority", new("netted more than one of the majority", "netted less than one of the majority", "less", "did not clearly net more or less than one of the majority")),
            EffectsOn(study, groups, isMinority: true),
            EffectsOn(study, groups, isMinority: false),
        ];
        var asked = questions.Where(question => question.Rows.Count > 0).ToList();
        var table = Table(study, groups);
        return new Section("Groups", Prominence.Asked)
        {
            Findings = [.. asked.SelectMany(question => Scope.Claims(question.Rows, rows => Clause(study, question, rows), _ => "", ""))],
            Exhibits =
            [
                new Gallery(Kind, GroupRow.Table.FileName, asked.Select(question => Figures(study, question))),
                new TableExhibit("groups", GroupRow.Table.FileName, table) { ForPaper = table },
            ],
            Brief = asked.Count > 0 ? [table] : [],
        };
    }

    private static Question EffectsOn(Study study, ILookup<CellCoordinates, GroupRow> groups, bool isMinority)
    {
        string group = GroupRow.NameOf(isMinority), what = $"what the {group} netted";
        return new Question(
            $"effects on {group}",
            $"What payments change for the {group}",
            GroupComparison.Effects(study, groups, isMinority),
            "payments",
            new($"raised {what}", $"lowered {what}", "lowered it", $"did not clearly change {what}"));
    }

    private static Unit UnitOf(IEnumerable<GroupComparison> rows) => Unit.Of(rows.Select(row => row.Change));

    private static string Clause(Study study, Question question, List<GroupComparison> rows) =>
        $"{question.Subject} {Tally.Of(rows, question.Verbs, UnitOf(rows))}{(study.Seeds == 1 ? ", but one seed gives no interval" : "")}";

    private static IEnumerable<Figure> Figures(Study study, Question question)
    {
        var unit = UnitOf(question.Rows);
        var items = question.Rows.Select(row => new IntervalFigures.Item(row.Cell, Naming.Learner(row.Cell), unit.Scale(row.Change), row.IsUnsettled));
        return IntervalFigures.Of(
            $"groups {question.Name}", question.Title, $"After transfers, {Captions.Paired(study)}", [new(unit.Label("Difference in a player's net payoff"), [.. items])]);
    }

    private static TextTable Table(Study study, ILookup<CellCoordinates, GroupRow> groups)
    {
        bool hasCooperation = study.Metrics.Contains(Metric.Cooperation);
        TextTable.Row Row(CellCoordinates cell, List<Group> seeds)
        {
            string Mean(Func<Group, double> value)
            {
                var summary = Summaries.Of(Metric.OwnWelfare, cell, seeds.Select(value));
                return Digits.Spread(summary.Mean, summary.Spread(study.Manifest));
            }
            string name = Naming.Join(GroupRow.NameOf(seeds[0].IsMinority), cell.Payments && !seeds[0].Pays ? "not paying" : "");
            TextTable.Entry[] cooperation = [seeds[0].Cooperation is null ? "" : Mean(group => group.Cooperation!.Value)];
            return new TextTable.Row(
                [name, Words.Number(seeds.Average(group => group.Members), 4), Mean(group => group.Utility), Mean(group => group.Net), .. hasCooperation ? cooperation : []],
                Naming.Join(study.Names.Cell(cell), cell.Payments ? "" : "no pay"));
        }
        var rows = groups.SelectMany(cell => cell.Select(row => row.Group).GroupBy(group => (group.IsMinority, group.Pays), (_, seeds) => Row(cell.Key, [.. seeds])));
        return new TextTable(
            Captions.Sentences("A player's payoff in each group, before and after transfers, in own units", Captions.Mean(study)),
            ["Group", "Players", "Utility", "Net", .. hasCooperation ? (string[])["Cooperation"] : []],
            [.. rows]);
    }

    /// <summary>One family of comparisons, and the words for it.</summary>
    private sealed record Question(string Name, string Title, List<GroupComparison> Rows, string Subject, Tally.Verbs Verbs);
}
