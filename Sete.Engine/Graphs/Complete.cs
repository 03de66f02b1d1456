using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Every pair of players is joined.</summary>
public sealed class Complete : Topology
{
    internal static Entry<Topology> Entry { get; } = new("complete", "Every pair of players is joined.", [], _ => new Complete());

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
        PairSampling.Within(players, 1, random);
}
