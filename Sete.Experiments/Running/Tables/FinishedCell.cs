using Sete.Experiments.Configuration;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>A cell with the result of each of its seeds.</summary>
internal sealed record FinishedCell(Cell Cell, IReadOnlyList<FinishedCell.Seeded> Runs)
{
    public CellCoordinates Coordinates => Cell.Coordinates;

    public static FinishedCell Of(Cell cell, IEnumerable<int> seeds, IReadOnlyDictionary<string, RunResult> results) =>
        new(cell, [.. seeds.Select(seed => new Seeded(seed, results[new Run(cell, seed).Id]))]);

    public readonly record struct Seeded(int Seed, RunResult Result);
}
