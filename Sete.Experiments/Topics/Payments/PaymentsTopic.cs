using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What do payments do to welfare, and how does that change along a sweep?</summary>
internal static class PaymentsTopic
{
    private const string Kind = "effects";

    /// <summary>With more variants than this, the figure shows each learner at its best.</summary>
    private const int MostVariants = 12;

    private static readonly Table<Effect> Csv = new(
        "effects.csv",
        [
            new("metric", row => row.Metric.Name),
            .. CellColumns.Leading<Effect>(),
            .. Contrast.Columns<Effect>(row => row.Change, "effect", "without_payments"),
            CellColumns.Steps<Effect>(),
            CellColumns.Payoffs<Effect>(),
            new("settled", row => row.IsSettled, Since: 2),
        ]);

    public static Topic Topic { get; } = new(Answer)
    {
        Figures = [Kind, SweepFigures.Kind],
        Tables = [DerivedTable.Of(Csv, study => study.Metrics.SelectMany(study.Effects))],
    };

    private static Section Answer(Study study)
    {
        if (study.WelfareEffects.Count == 0)
        {
            return new Section("Payments", Prominence.Usual)
            {
                Findings = ["There is nothing to compare: to see what payments change, set \"payments\" to [true, false]."],
            };
        }
        var table = Table(study);
        Gallery effects = new(Kind, [Figures(study)]), sweeps = new(SweepFigures.Kind, Sweeps(study));

        // A paper's page has no room for the effect on exploitability too, most of which is by definition.
        var numbers = new TableExhibit("effects", table) { ForPaper = table.Keep([table.LabelColumns, table.Header.Length - 1]) };
        return new Section("Payments", Prominence.Usual)
        {
            Findings = [.. PaymentFindings.Of(study), .. TrendFindings.Of(study)],
            Exhibits = SweepFigures.IsSweep(study) ? [sweeps, effects, numbers] : [effects, sweeps, numbers],
            Brief = [table],
        };
    }

    private static IEnumerable<IEnumerable<Figure>> Sweeps(Study study)
    {
        static Reading? Read(Study view, CellCoordinates cell) => view.Effect(Metric.Welfare, cell) is { Change.HasPercent: true } row
            ? new Reading(row.Change.Percent().Estimate, row.Change.Percent().Margin, row.IsSettled == false)
            : null;
        string spread = $"With payments minus without, {Captions.Paired(study)}";
        var effect = new Quantity("effect", "What payments add to welfare", "Change in welfare, %", spread, Read) { IsDifference = true };
        return SweepFigures.Of(study, _ => effect);
    }

    private static IEnumerable<Figure> Figures(Study study)
    {
        var view = study.Learners <= MostVariants ? study : study.Tuned;
        IntervalFigures.Column Column(string label, Metric metric, bool inPercent) => new(label, [..
            from row in view.Effects(metric)
            where !inPercent || row.Change.HasPercent
            select new IntervalFigures.Item(row.Cell, Naming.Learner(row.Cell), inPercent ? row.Change.Percent() : row.Change, row.IsSettled == false)]);
        return IntervalFigures.Of(
            "effects",
            "What payments change",
            Captions.Sentences($"With payments minus without, {Captions.Paired(study)}", Captions.Tuning(view)),
            [Column("Change in welfare, %", Metric.Welfare, inPercent: true), Column("Change in exploitability", Metric.Exploitability, inPercent: false)]);
    }

    private static TextTable Table(Study study)
    {
        var layout = new RowLayout(study, [.. study.WelfareEffects.Select(row => row.Cell)], namesLearners: true);
        TextTable.Row Row(Effect row)
        {
            bool isEvidence = row.IsSettled != false;
            var exploitability = Entries.Interval(study.Effect(Metric.Exploitability, row.Cell)!.Change, isEvidence);
            return layout.Row(row.Cell, [Entries.Percent(row.Change, isEvidence), exploitability, Entries.YesOrNo(row.IsSettled)]);
        }
        return new TextTable(
            Captions.Sentences($"With payments minus without, {Captions.Paired(study)}", Captions.Marks(study)),
            [.. layout.Header, "Welfare, %", "Exploitability", "Settled"],
            [.. study.WelfareEffects.Select(Row)],
            layout.Count);
    }
}
