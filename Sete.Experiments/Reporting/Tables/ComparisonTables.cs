using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>Tables that set cells against each other, or against a reference. One with nothing to show has no rows.</summary>
internal static class ComparisonTables
{
    public static TextTable Effects(Study study)
    {
        var effects = study.All.WelfareEffects;
        if (effects.Count == 0)
            return new TextTable("", [], []);
        var layout = new RowLayout(study, [.. effects.Select(row => row.Cell)], namesLearners: true);
        TextTable.Row Row(EffectRow row)
        {
            bool isEvidence = row.IsSettled != false;
            var exploitability = study.All.Effect(Metric.Exploitability, row.Cell)?.Effect;
            TextTable.Entry[] values = [Percent(row.Effect, isEvidence), exploitability is null ? "" : Interval(exploitability, isEvidence)];
            return layout.Row(row.Cell, [.. values, YesOrNo(row.IsSettled)]);
        }
        return new TextTable(
            Captions.Sentences($"With payments minus without, {Captions.Paired(study)}", Marks(study)),
            [.. layout.Header, "Welfare, %", "Exploitability", "Settled"],
            [.. effects.Select(Row)],
            layout.Count);
    }

    /// <summary>The winner of each contest.</summary>
    public static TextTable Leads(Study study)
    {
        TextTable.Row Row(Standing standing)
        {
            var cell = standing.Best.Cell;
            bool? isSettled = standing.Best.IsSettled & standing.Next.IsSettled;
            string setting = Setting(study, cell);
            return new TextTable.Row(
                [setting, Naming.Learner(standing.Best.Entry), Naming.Learner(standing.Next.Entry), Percent(standing.Lead, isSettled != false), YesOrNo(isSettled)],
                Naming.Join(cell.Payments ? "With payments" : "Without payments", study.Names.Shared));
        }
        string caption = Captions.Sentences(
            $"The learner with the most welfare in each setting, and its lead over the next, {Captions.Paired(study)}",
            Captions.Tuning(study, study.Tuned),
            Marks(study));
        return new TextTable(
            caption,
            ["Setting", "Best", "Next", "Lead, %", "Settled"],
            [.. Standing.AllOf(study.Entries).Select(Row)],
            LabelColumns: 3);
    }

    /// <summary>Every entry of "algorithms" in each contest.</summary>
    public static TextTable Tuned(Study study)
    {
        TextTable.Row Row(TunedRow row)
        {
            string chosen = Naming.Values(row.Cell.Algorithm) + (row.AtEnd.Count > 0 ? " (end of list)" : "");
            int decimals = Digits.Decimals(row.HeldOutWelfare ?? 0, row.Lead?.Margin);
            string welfare = row.HeldOutWelfare is { } known ? Words.Fixed(known, decimals) : "";
            return new TextTable.Row(
                [Naming.Learner(row.Entry), chosen, welfare, row.Lead is null ? "" : Percent(row.Lead, row.IsSettled != false), YesOrNo(row.IsSettled)],
                Naming.Join(study.Names.Game(row.Cell.Game), study.Names.Paying(row.Cell)));
        }
        string caption = Captions.Sentences(
            "Each learner's best values on all seeds, and its welfare when each seed scores the values that the other seeds choose",
            $"Its lead is over the best of the others, {Captions.Paired(study)}",
            Marks(study));
        return new TextTable(
            caption,
            ["Learner", "Chosen", "Welfare", "Lead, %", "Settled"],
            [.. study.IsTuned ? study.Entries.Select(Row) : []],
            LabelColumns: 2);
    }

    public static TextTable Slopes(Study study)
    {
        TextTable.Row Row(SlopeRow row)
        {
            var dimension = row.Against == Dimension.Steps.Name ? Dimension.Steps : Dimension.Players;
            string slope = row.Fit is null ? "none" : Digits.Interval(row.Fit);
            string range = row.Fit is null ? "" : $"{row.Fit.From} to {row.Fit.To}";
            return new TextTable.Row(
                [Naming.Series(row.Cell), slope, range, $"{row.Points} of {row.Points + row.LeftOut}"],
                $"{row.Metric.Title} against {row.Against}: {study.Names.Game(dimension.Without(row.Cell).Game)}");
        }
        string caption = "Slopes on log-log axes, with 95% intervals. A run below 0 counts as 0, and a fit needs three points whose mean is above 0.";
        return new TextTable(caption, ["Learner", "Slope", "Fitted over", "Points"], [.. study.All.Slopes.Select(Row)]);
    }

    public static TextTable Reference(Study study, string caption, IEnumerable<ComparisonRow> rows)
    {
        TextTable.Row Row(ComparisonRow row)
        {
            int decimals = Digits.Decimals(row.Ours.Mean, row.Ours.Sd ?? row.ReferenceSd);
            string ours = Digits.Spread(row.Ours.Mean, row.Ours.Sd, decimals), theirs = Digits
                .Spread(row.ReferenceMean, row.ReferenceSd, decimals);
            string z = row.Z is { } known ? Words.Signed(known, 1) : "";
            return new TextTable.Row(
                [Naming.Series(row.Cell), row.Ours.Metric.Name, ours, theirs, z], study.Names.Game(row.Cell.Game));
        }
        return new TextTable(
            caption, ["Learner", "Metric", "Ours", "Reference", "z"], [.. rows.Select(Row)], LabelColumns: 2);
    }

    public static TextTable ReferenceEffects(Study study)
    {
        TextTable.Row Row(EffectComparisonRow row) => new(
            [Naming.Learner(row.Cell), Words.Signed(row.Ours, 2), Words.Signed(row.Reference, 2), Words.Signed(row.Gap, 2)],
            study.Names.Game(row.Cell.Game) + (row.Note.Length > 0 ? " (set apart)" : ""));
        return new TextTable(
            "The change in welfare with payments, in percent.", ["Learner", "Ours", "Reference", "Gap"], [.. study.EffectComparison.Select(Row)]);
    }

    private static string Setting(Study study, CellCoordinates cell) =>
        Naming.Join(study.Names.Setting(cell.Game), study.Names.Rule(cell)) is { Length: > 0 } setting ? setting : "all";

    private static string Marks(Study study)
    {
        if (study.Seeds == 1)
            return "";
        return study.KnowsSlack ? "Those that are settled and exclude zero are marked" : "Those that exclude zero are marked";
    }

    private static string YesOrNo(bool? answer) => answer switch
    {
        true => "yes",
        false => "no",
        null => "unknown",
    };

    private static TextTable.Entry Percent(Difference difference, bool isEvidence) =>
        difference.HasPercent ? Interval(difference.Percent(), isEvidence) : $"0 to {Digits.Plain(difference.Mean)}";

    private static TextTable.Entry Interval(Difference difference, bool isEvidence) =>
        new(Digits.Interval(difference), isEvidence && difference.Sign != 0);
}
