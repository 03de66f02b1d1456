using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>What a figure of a sweep shows of each cell.</summary>
/// <param name="Name">Its part of the file's name.</param>
/// <param name="Title">How the figure's title starts.</param>
/// <param name="Label">Its axis.</param>
/// <param name="Spread">What the value and its ± are.</param>
/// <param name="Of">Its value, or null where a cell has none.</param>
internal sealed record Quantity(
    string Name, string Title, string Label, string Spread, Func<Study, CellCoordinates, Reading?> Of)
{
    /// <summary>Differences share one scale across panels.</summary>
    public bool IsDifference { get; init; }

    /// <summary>Whether 0 is worth a line.</summary>
    public bool ShowsZero { get => field || IsDifference; init; }

    /// <summary>A metric's mean, perhaps for each player. Welfare is in each cell's own units.</summary>
    public static Quantity Level(Study study, Metric metric, Func<CellCoordinates, double>? divisor = null)
    {
        Reading? Read(Study view, CellCoordinates cell)
        {
            if (!view.Has(metric, cell))
                return null;
            var row = view.Summary(view.AsReported(metric, cell), cell);
            double size = divisor?.Invoke(cell) ?? 1;
            return new Reading(row.Mean / size, row.Spread(study.Manifest) / size, view.Settling(cell).IsUnsettled);
        }
        string spread = Captions.Sentences(Captions.Mean(study), metric == Metric.Welfare ? Captions.Units(study, study.Cells) : "");
        return new Quantity(metric.Name, metric.Title, metric.Title, spread, Read);
    }
}

/// <summary>A value with its ±.</summary>
internal sealed record Reading(double Value, double? Spread, bool IsUnsettled)
{
    /// <summary>Each seed's value, where those are drawn.</summary>
    public IReadOnlyList<double> Seeds { get; init; } = [];
}
