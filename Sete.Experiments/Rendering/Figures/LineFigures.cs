using ScottPlot;
using Sete.Experiments.Analysis;
using Sete.Experiments.Results;
using Axis = Sete.Experiments.Results.Axis;

namespace Sete.Experiments.Rendering;

/// <summary>A quantity against one swept number.</summary>
internal static class LineFigures
{
    private const int FewestReferences = 2, MostPairedPanels = 8;

    public static IEnumerable<Figure> Of(Study study, Dimension dimension, Quantity quantity)
    {
        var view = SweepFigures.ViewFor(study, dimension);
        var lines = dimension.Lines(view.Cells.Where(cell => quantity.Of(view, cell) is not null));
        if (lines.Count == 0)
            return [];

        Mark MarkOf(Study source, CellCoordinates cell)
        {
            var reading = quantity.Of(source, cell)!;
            return Mark.Around(dimension.NumberIn(cell) ?? 0, reading.Value, reading.Spread, reading.IsUnsettled) with { Seeds = reading.Seeds };
        }
        var marks = lines.ToDictionary(line => line.Shared, line => line.Cells.Select(cell => MarkOf(view, cell)).ToList());
        var referenceView = dimension.Axis == Axis.Algorithm ? study.Tuned : view;
        var references = References(dimension, quantity, referenceView, lines, out bool hasAll);
        Trace TraceOf(Arrangement.Look look) => marks.TryGetValue(look.Line, out var own)
            ? new Trace(look.Series, own)
            : new Trace(look.Series with { Marker = MarkerShape.None }, [MarkOf(referenceView, look.Line)]) { IsReference = true };

        List<CellCoordinates> shown = [.. marks.Keys, .. references];
        bool splitsPayments = dimension.Axis == Axis.Algorithm && !quantity.IsDifference;
        bool hasPairs = splitsPayments && shown.DistinctBy(line => line.PaymentRule).Count() == 2;
        var groups = Arrangement.Of(shown, splitsPayments);
        string subtitle = Captions.Sentences(
            quantity.Spread,
            Captions.Tuning(view),
            Captions.Compatibility(view, lines.SelectMany(line => line.Cells)),
            references.Count == 0 ? "" : $"Level lines do not sweep {dimension.Name}{(hasAll ? "" : "; only the best are shown")}",
            Naming.Join(new Naming(shown).Shared, OnlyLearner(shown)));
        string name = $"sweep {dimension.Name} {quantity.Name}", title = $"{quantity.Title}, against {dimension.Name}";
        return groups.Chunk(hasPairs ? MostPairedPanels : SweepFigures.MostPanels)
            .Select(part => new Figure(name, title, subtitle, Panels(dimension, quantity, part, TraceOf)))
            .Select(figure => hasPairs ? figure with { Columns = 2 } : figure);
    }

    /// <summary>The learner's name if there is only one, since no legend then has it.</summary>
    public static string OnlyLearner(IReadOnlyList<CellCoordinates> lines) =>
        lines.All(line => line.Algorithm.Entry == lines[0].Algorithm.Entry)
            ? Naming.Learner(lines[0].Algorithm.Entry.Name)
            : "";

    private static List<Panel> Panels(
        Dimension dimension, Quantity quantity, Arrangement.Group[] groups, Func<Arrangement.Look, Trace> traceOf)
    {
        var traces = groups.Select(group => group.Lines.Select(traceOf).Select(group.Labelled).ToList()).ToList();
        Scale Y(IEnumerable<Trace> shown) =>
            Scale.Linear(quantity.Label, shown.SelectMany(trace => trace.Reach).Concat(quantity.ShowsZero ? [0] : []));
        var sharedY = Y(traces.SelectMany(panel => panel));
        var swept = traces.SelectMany(panel => panel).Where(trace => !trace.IsReference).ToList();

        Panel Create(Arrangement.Group group, List<Trace> own)
        {
            var along = own.Where(trace => !trace.IsReference).ToList();
            var xs = (along.Count > 0 ? along : swept)
                .SelectMany(trace => trace.Marks)
                .Select(mark => mark.X)
                .DefaultIfEmpty(0);
            var y = quantity.IsDifference ? sharedY : Y(own);
            return new LinePanel(group.Title, Scale.Swept(dimension.Name, xs), y, own) { ShowsZero = quantity.ShowsZero };
        }
        return [.. groups.Zip(traces, Create)];
    }

    /// <summary>The rivals that do not sweep the number: other learners beside a learner's sweep, and no payments beside a rule's.</summary>
    private static List<CellCoordinates> References(
        Dimension dimension, Quantity quantity, Study view, List<SweepLine> lines, out bool hasAll)
    {
        hasAll = true;
        if (dimension.Axis == Axis.PaymentRule)
            return [.. lines.Select(line => line.Shared.Unpaid()).Distinct().Where(cell => view.Runs.Contains(cell) && quantity.Of(view, cell) is not null)];
        if (dimension.Axis != Axis.Algorithm)
            return [];

        var sweeping = lines.Select(line => line.Shared.Algorithm.Entry.Index).ToHashSet();
        var others = view.Cells
            .Where(cell => !sweeping.Contains(cell.Algorithm.Entry.Index) && quantity.Of(view, cell) is not null)
            .ToList();
        var ranked = others.GroupBy(cell => cell.Algorithm.Entry)
            .OrderByDescending(entry => entry.Average(cell => view.Summary(Metric.Welfare, cell).Mean))
            .ToList();
        int room = Math.Max(FewestReferences, Series.MostInAPanel - lines.DistinctBy(line => Method.Of(line.Shared)).Count());
        hasAll = ranked.Count <= room;
        return [.. ranked.Take(room).OrderBy(entry => entry.Key.Index).SelectMany(entry => entry)];
    }
}
