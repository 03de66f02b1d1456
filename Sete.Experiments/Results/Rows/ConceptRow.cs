using Sete.Experiments.Formats;
using Sete.Solvers;

namespace Sete.Experiments.Results;

/// <summary>A row of concepts.csv: one concept's welfare in one game, in the units of welfare.</summary>
/// <param name="Cell">The first cell that plays the game.</param>
/// <param name="Seed">The game's seed.</param>
/// <param name="Range">The concept, and the range that holds its welfare.</param>
/// <param name="Subsidy">What an outsider would pay to make the game's best known profile an equilibrium.</param>
internal sealed record ConceptRow(CellCoordinates Cell, int Seed, ConceptRange Range, double Subsidy) : ICellRow
{
    public static StoredTable<ConceptRow> Table { get; } = new(
        "concepts.csv",
        [
            .. CellColumns.Leading<ConceptRow>()[..3],
            CellColumns.Payoffs<ConceptRow>(),
            new("seed", row => row.Seed),
            new("concept", row => row.Range.Concept),
            new("low", row => row.Range.Low),
            new("high", row => row.Range.High),
            new("subsidy", row => row.Subsidy),
        ],
        Read)
    {
        IsPromisedBy = manifest => manifest.Compares,
        Axes = [Axis.Topology, Axis.Payoffs],
    };

    /// <summary>What the cells that play one game share.</summary>
    public static object GameOf(GameCoordinates game) => (game.Topology, game.Players, game.Actions, game.Payoffs, game.Rescaling);

    private static ConceptRow Read(CsvTable.Record row, Manifest manifest) => new(
        CellColumns.ReadGame(row, manifest),
        row.Whole("seed"),
        new ConceptRange(row.Text("concept"), row.Number("low"), row.Number("high")),
        row.Number("subsidy"));
}
