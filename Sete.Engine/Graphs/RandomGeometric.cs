using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Uniform points in the unit square, joined when they are close.</summary>
/// <param name="radius">The longest distance that an edge spans.</param>
public sealed class RandomGeometric(double radius) : Topology
{
    private readonly double radius = Require.Between(radius, 0, 2);

    internal static Entry<Topology> Entry { get; } = new(
        "random-geometric",
        "Uniform points in the unit square, joined when they are close.",
        [Parameter.Number("radius", "The longest distance that an edge spans.", "sqrt(2/N)", 0, 2)],
        arguments => new RandomGeometric(arguments.Number("radius")));

    // The chance that two uniform points are within r of each other, for r up to 1.
    internal override double ExpectedEdges(int players) =>
        Pairs(players) * (radius >= 1 ? 1 : radius * radius * (Math.PI - radius * 8 / 3 + radius * radius / 2));

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        var grid = new PointGrid(players, random);
        return Enumerable.Range(0, players).SelectMany(i => grid.Within(i, radius).Where(near => i < near.Point).Select(near => (i, near.Point)));
    }
}
