using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>A tree filled level by level.</summary>
/// <param name="branching">Children per player.</param>
public sealed class Tree(int branching) : Topology
{
    private readonly int branching = Require.AtLeast(branching, 1);

    internal static Entry<Topology> Entry { get; } = new(
        "tree",
        "A tree filled level by level.",
        [Parameter.Whole("branching", "Children per player (r in networkx's full_rary_tree).", "2", 1)],
        arguments => new Tree(arguments.Whole("branching")));

    internal override double ExpectedEdges(int players) => players - 1;

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
        Enumerable.Range(1, players - 1).Select(child => ((child - 1) / branching, child));
}
