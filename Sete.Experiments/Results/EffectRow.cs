namespace Sete.Experiments.Results;

/// <summary>A row of effects.csv: a metric with payments minus the same without.</summary>
internal sealed record EffectRow(Metric Metric, CellKey Cell, Difference Effect)
{
    public static Table<EffectRow> Table { get; } = new(
        "effects.csv",
        "metric,topology,players,actions,algorithm,effect,ci_low,ci_high,seeds,without_payments,steps,payoffs",
        row => [row.Metric.Name, row.Cell.Topology, row.Cell.Players, row.Cell.Actions, row.Cell.Algorithm,
            row.Effect.Mean, row.Effect.Low, row.Effect.High, row.Effect.Seeds, row.Effect.Baseline, row.Cell.Steps, row.Cell.Payoffs],
        row => new EffectRow(Metric.Read(row), CellKey.Read(row), Difference.Read(row, "effect", "without_payments")));
}
