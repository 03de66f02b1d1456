namespace Sete.Experiments.Results;

/// <summary>What a results folder remembers of a cell: its place in the experiment, and what determines its runs.</summary>
internal sealed record CellInfo(CellCoordinates Coordinates, Settings Settings)
{
    public CellKey Key => Coordinates.Key;
}
