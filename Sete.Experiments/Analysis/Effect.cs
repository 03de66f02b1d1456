using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>A row of effects.csv: a metric with payments minus the same without.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Cell">The cell with payments.</param>
/// <param name="Change">The difference.</param>
/// <param name="IsSettled">Whether the learners had settled on both sides; null if that is not known.</param>
internal sealed record Effect(Metric Metric, CellCoordinates Cell, Contrast Change, bool? IsSettled) : ICellRow;
