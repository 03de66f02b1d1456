using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>How many cooperate, with payments and without?</summary>
internal static class CooperationTopic
{
    private static readonly Tally.Verbs Verbs =
        new("raised the share of cooperation", "lowered the share of cooperation", "lowered it", "did not clearly change the share of cooperation");

    public static Topic Topic { get; } = new(Answer) { Figures = [SweepFigures.Kind] };

    private static Section? Answer(Study study)
    {
        var cells = study.Cells.Where(cell => study.Has(Metric.Cooperation, cell)).ToList();
        if (cells.Count == 0)
            return null;

        // A sweep of the payoffs is the field's usual question. So is any study that leaves payments out.
        bool sweepsPayoffs = study.Dimensions.Any(dimension => dimension.Axis == Axis.Payoffs);
        bool isAsked = cells.Count == study.Cells.Count && (sweepsPayoffs || study.WelfareEffects.Count == 0);
        var effects = study.Finer(study.Effects(Metric.Cooperation), effect => effect.Change, (effect, change) => effect with { Change = change });
        string Changes(List<Effect> rows) => $"payments {Tally.Of(rows, Verbs, new Unit(IsPercent: false))}";
        var table = new MetricTable(study, Metric.Cooperation).Exhibit();
        return new Section("Cooperation", isAsked ? Prominence.Asked : Prominence.Aside)
        {
            Findings = effects.Exists(effect => !effect.IsUnsettled) && study.Seeds > 1
                ? [.. Scope.Claims(effects, Changes, rows => Words.Sentence(Levels(study, rows.SelectMany(row => (CellCoordinates[])[row.Cell, row.Cell.Unpaid()]))), "")]
                : [new(Words.Sentence(Levels(study, cells)))],
            Exhibits =
            [
                new Gallery(SweepFigures.Kind, table.Source, SweepFigures.Of(study, _ => Quantity.Level(study, Metric.Cooperation))),
                table with { ForPaper = table.Table },
            ],
            Brief = isAsked ? [table.Table] : [],
        };
    }

    private static string Levels(Study study, IEnumerable<CellCoordinates> cells)
    {
        var sides =
            from cell in cells.Distinct()
            group study.Summary(Metric.Cooperation, cell).Mean by cell.Payments into side
            orderby side.Key descending
            select $"{Digits.Range(side, share => $"{Words.Fixed(100 * share, 0)}%")} {(side.Key ? "with" : "without")} payments";
        int unsettled = cells.Distinct().Count(cell => study.Settling(cell).IsUnsettled);
        return $"at the last step, cooperation was {Words.List(sides)}{(unsettled > 0 ? $"; {Words.Count(unsettled, "cell")} had not settled" : "")}";
    }
}
