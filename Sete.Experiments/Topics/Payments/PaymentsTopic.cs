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
            new("settled", row => row.Paid.HasLowSlack & row.Unpaid.HasLowSlack, Since: 2),
            new("seeds_up", row => row.Change.SeedsUp, Since: 3),
            new("seeds_down", row => row.Change.SeedsDown, Since: 3),
            new("verdict", Verdict, Since: 3),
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
            return new Section("Payments", Prominence.Background)
            {
                Findings = [new("Nothing is compared with and without payments: for that, set \"payments\" to [true, false].")],
            };
        }
        var table = Table(study);
        Gallery effects = new(Kind, Csv.FileName, [Figures(study)]), sweeps = new(SweepFigures.Kind, Csv.FileName, Sweeps(study));

        // A paper's page has no room for the effect on exploitability too, most of which is by definition.
        var numbers = new TableExhibit("effects", Csv.FileName, table) { ForPaper = table.Keep([table.LabelColumns, table.LabelColumns + 1]) };
        return new Section("Payments", Prominence.Usual)
        {
            Findings = [.. PaymentFindings.Of(study), .. TrendFindings.Of(study)],
            Exhibits = SweepFigures.IsSweep(study) ? [sweeps, effects, numbers] : [effects, sweeps, numbers],
            Brief = [table],
        };
    }

    private static string Verdict(Effect effect) => effect.Verdict.ToString().ToLowerInvariant();

    private static string Paired(Study study) => $"With payments minus without, {Captions.Paired(study)}";

    private static Unit UnitOf(params Study[] views) => Unit.Of(views.SelectMany(view => view.WelfareEffects).Select(effect => effect.Change));

    private static IEnumerable<IEnumerable<Figure>> Sweeps(Study study)
    {
        var unit = UnitOf(study, study.Tuned);
        Reading? Read(Study view, CellCoordinates cell) => view.WelfareEffect(cell) is { } effect && unit.Scale(effect.Change) is var change
            ? new Reading(change.Estimate, change.Margin, effect.IsUnsettled) { Seeds = change.BySeed }
            : null;
        var gain = new Quantity("effect", "What payments add to welfare", unit.Label("Change in welfare"), Paired(study), Read) { IsDifference = true };
        return SweepFigures.Of(study, _ => gain);
    }

    private static IEnumerable<Figure> Figures(Study study)
    {
        var view = study.Learners <= MostVariants ? study : study.Tuned;
        static IntervalFigures.Column Column(string name, IEnumerable<Effect> effects, Unit unit) => new(
            unit.Label($"Change in {name}"),
            [.. effects.Select(row => new IntervalFigures.Item(row.Cell, Naming.Learner(row.Cell), unit.Scale(row.Change), row.IsUnsettled))]);
        return IntervalFigures.Of(
            "effects",
            "What payments change",
            Captions.Sentences(Paired(study), Captions.Tuning(view)),
            [Column("welfare", view.WelfareEffects, UnitOf(view)), Column("exploitability", view.Effects(Metric.Exploitability), new Unit(IsPercent: false))]);
    }

    private static TextTable Table(Study study)
    {
        var unit = UnitOf(study);
        var layout = new RowLayout(study, [.. study.WelfareEffects.Select(row => row.Cell)], namesLearners: true);
        TextTable.Row Row(Effect row)
        {
            var exploitability = TextTable.Entry.Of(study.Effect(Metric.Exploitability, row.Cell)!.Change, row.IsUnsettled);
            return layout.Row(row.Cell, [TextTable.Entry.Of(unit.Scale(row.Change), row.IsUnsettled), Verdict(row), exploitability]);
        }
        return new TextTable(
            Captions.Sentences(Paired(study), unit.IsPercent ? "" : Captions.Units(study, study.Cells), Captions.Marks(study)),
            [.. layout.Header, unit.Label("Welfare"), "Verdict", "Exploitability"],
            [.. study.WelfareEffects.Select(Row)],
            layout.Count);
    }
}
