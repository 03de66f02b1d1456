using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>One cycle through all players.</summary>
public sealed class Ring : Topology
{
    internal static Entry<Topology> Entry { get; } = new("ring", "One cycle through all players.", [], _ => new Ring());

    internal override double ExpectedEdges(int players) => players;

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
        Enumerable.Range(0, players).Select(i => (i, (i + 1) % players));
}
