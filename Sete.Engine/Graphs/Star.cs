using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>The first player is joined to all the others.</summary>
public sealed class Star : Topology
{
    internal static Entry<Topology> Entry { get; } = new("star", "The first player is joined to all the others.", [], _ => new Star());

    internal override double ExpectedEdges(int players) => players - 1;

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
        Enumerable.Range(1, players - 1).Select(leaf => (0, leaf));
}
