using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Which entry of "algorithms" reaches the most welfare, and with which values?</summary>
internal static class LearnersTopic
{
    private const string Kind = "leads";

    public static Topic Topic { get; } = new(Answer)
    {
        Figures = [Kind],
        Tables =
        [
            DerivedTable.Of(LeadRow.Table, LeadRow.AllOf),
            DerivedTable.Of(TunedRow.Table, study => study.IsTuned ? TunedRow.AllOf(study, _ => Metric.Welfare) : []),
        ],
    };

    private static Section Answer(Study study)
    {
        // A few learners beside a comparison of payments are there to show that the answer does not depend on the learner.
        int learners = study.Contestants.DistinctBy(learner => learner.Cell.Algorithm).Count();
        bool areMany = !GrowthTopic.IsAsked(study) && learners > (study.WelfareEffects.Count > 0 ? Study.FewLearners : 1);
        bool isAsked = areMany || (study.IsTuned && learners > 1);
        var rows = TunedRow.AllOf(study, study.WelfareOf);
        string source = study.IsTuned ? TunedRow.Table.FileName : LeadRow.Table.FileName;
        TextTable leads = Leads(study, rows), tuned = Tuned(study, study.IsTuned ? rows : []);
        return new Section("Learners", isAsked ? Prominence.Asked : Prominence.Aside)
        {
            Findings = [.. LearnerFindings.Of(study, rows, isAsked)],
            Warnings = [.. Untested(study), .. AtEnd(study, rows)],
            Exhibits =
            [
                new Gallery(Kind, source, [Figures(study, rows)]),
                new TableExhibit("leads", source, leads),
                new TableExhibit("tuned", source, tuned) { ForPaper = tuned, Summary = "Each learner's best values" },
            ],
            Brief = isAsked || study.IsTuned ? [leads.Rows.Count > 0 ? leads : tuned] : [],
        };
    }

    private static IEnumerable<string> Untested(Study study)
    {
        if (study.IsTuned && study.Seeds == 1)
            yield return "tuned.csv has no leads, because tuning chooses on some seeds and scores on another. Set \"seeds\" to 2 or more.";
    }

    private static IEnumerable<string> AtEnd(Study study, List<TunedRow> rows) =>
        from row in rows
        from parameter in row.Learner.AtEnd
        group row by (row.Cell.Algorithm.Entry, Parameter: parameter) into ends
        let name = ends.Key.Parameter
        let values = ends.Select(row => row.Cell.Algorithm[name]!.Written).Distinct()
        let places = ends.Select(row => $"{study.Names.Game(row.Cell.Game)} ({study.Names.Paying(row.Cell)})")
        select $"the best {name} for {study.EntryName(ends.First().Cell)} is at the end of its list ({string.Join(" or ", values)}) "
            + $"on {Words.Semicolons(places, 2)}. Extend the list: a better value may lie beyond it.";

    private static Unit UnitOf(List<TunedRow> rows) => Unit.Of(rows.Select(row => row.Lead).OfType<Contrast>());

    /// <summary>First with payments.</summary>
    private static IEnumerable<Figure> Figures(Study study, List<TunedRow> rows)
    {
        var unit = UnitOf(rows);
        IntervalFigures.Item Item(TunedRow row) =>
            new(row.Learner.Cell, Naming.Learner(row.Learner.Cell), unit.Scale(row.Lead!), row.IsUnsettled) { Note = Naming.Values(row.Learner.Choice) };
        var sides = rows.Where(row => row.Lead is not null).GroupBy(row => row.Cell.Payments).OrderByDescending(side => side.Key);
        return sides.SelectMany((side, index) => IntervalFigures.Of(
            index == 0 ? "leads" : "leads without payments",
            $"Which learner reaches the most welfare, {(side.Key ? "with" : "without")} payments",
            Captions.Sentences($"Each learner minus the best of the others, {Captions.Paired(study)}", Captions.Tuning(study.Tuned)),
            [new IntervalFigures.Column(unit.Label("Lead in welfare"), [.. Ranked(side, unit).Select(Item)])]));
    }

    /// <summary>A few learners keep the config's order, and so their colours in other figures. Many are listed from the best.</summary>
    private static IEnumerable<TunedRow> Ranked(IEnumerable<TunedRow> rows, Unit unit)
    {
        var learners = rows.GroupBy(row => row.Learner.Cell.Algorithm).ToList();
        if (learners.Count <= IntervalFigures.MostInARow)
            return rows;
        return learners.OrderByDescending(learner => learner.Average(row => unit.Scale(row.Lead!).Estimate)).SelectMany(learner => learner);
    }

    private static string Settled(params Contestant[] learners)
    {
        if (learners.Any(learner => learner.Settling.IsUnsettled))
            return "no";
        return learners.Any(learner => learner.Settling.Slack is null) ? "unknown" : "yes";
    }

    /// <summary>The winner of each contest.</summary>
    private static TextTable Leads(Study study, List<TunedRow> rows)
    {
        var unit = UnitOf(rows);
        TextTable.Row Row(Standing standing)
        {
            var (best, next) = (standing.Best.Learner.Cell, standing.Next.Cell);
            var lead = TextTable.Entry.Of(unit.Scale(standing.Lead), standing.Best.IsUnsettled);
            string setting = Naming.Join(study.Names.Setting(best.Game), study.Names.Rule(best)) is { Length: > 0 } named ? named : "all";
            return new TextTable.Row(
                [setting, Naming.Learner(best.Algorithm.Label), Naming.Learner(next.Algorithm.Label), lead, Settled(standing.Best.Learner, standing.Next)],
                Naming.Join(best.Payments ? "With payments" : "Without payments", study.Names.Shared, Axis.Algorithm.Suffix(best).Trim()));
        }
        string caption = Captions.Sentences(
            $"The learner with the most welfare in each setting, and its lead over the next, {Captions.Paired(study)}",
            Captions.Tuning(study.Tuned),
            Captions.Marks(study));
        return new TextTable(caption, ["Setting", "Best", "Next", unit.Label("Lead"), "Settled"], [.. Standing.AllOf(rows).Select(Row)], LabelColumns: 3);
    }

    /// <summary>Every learner in each contest.</summary>
    private static TextTable Tuned(Study study, List<TunedRow> rows)
    {
        var unit = UnitOf(rows);
        TextTable.Row Row(TunedRow row)
        {
            string chosen = Naming.Values(row.Learner.Choice) + (row.Learner.AtEnd.Any() ? " (end of list)" : "");
            string welfare = row.Learner.Mean(study.WelfareOf(row.Cell)) is { } known ? Words.Fixed(known, Digits.Decimals(known, row.Lead?.Margin)) : "";
            var lead = row.Lead is null ? "" : TextTable.Entry.Of(unit.Scale(row.Lead), row.IsUnsettled);
            return new TextTable.Row(
                [Naming.Learner(row.Learner.Cell), chosen, welfare, lead, Settled(row.Learner)],
                Naming.Join(study.Names.Game(row.Cell.Game), study.Names.Paying(row.Cell)));
        }
        string caption = Captions.Sentences(
            "Each learner's best values on all seeds, and its welfare when each seed scores the values that the other seeds choose",
            $"Its lead is over the best of the others, {Captions.Paired(study)}",
            Captions.Marks(study));
        return new TextTable(caption, ["Learner", "Chosen", "Welfare", unit.Label("Lead"), "Settled"], [.. rows.Select(Row)], LabelColumns: 2);
    }
}
