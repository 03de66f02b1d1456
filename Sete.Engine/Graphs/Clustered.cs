using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>The paper's dense local graph: cliques, with independent edges between them.</summary>
/// <param name="clusters">The number of cliques.</param>
/// <param name="crossProbability">The chance of each edge between two cliques.</param>
/// <param name="equalSizes">Whether the cliques have equal sizes; otherwise each player joins one at random.</param>
public sealed class Clustered(int clusters, double crossProbability, bool equalSizes = false) : Topology
{
    private readonly int clusters = Require.AtLeast(clusters, 1);
    private readonly double crossProbability = Require.Probability(crossProbability);

    internal static Entry<Topology> Entry { get; } = new(
        "clustered",
        "Cliques, with independent edges between them.",
        [
            Parameter.Whole("clusters", "The number of cliques.", "3", 1),
            Parameter.Probability("crossProbability", "The chance of each edge between two cliques.", "min(1, 3/N)"),
            Parameter.Choice("assignment", "Each player joins a clique at random, or the cliques have equal sizes.", "random", "equal"),
        ],
        arguments => new Clustered(arguments.Whole("clusters"), arguments.Number("crossProbability"), arguments.Text("assignment") == "equal"));

    internal override string? Problem(int players) =>
        clusters > players ? $"clusters ({clusters}) must be at most the number of players ({players})" : null;

    internal override double ExpectedEdges(int players)
    {
        double inside = equalSizes ? clusters * Pairs((double)players / clusters) : Pairs(players) / clusters;
        return inside + crossProbability * (Pairs(players) - inside);
    }

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        var cliques = Enumerable.Range(0, players)
            .GroupBy(player => equalSizes ? player % clusters : random.NextIndex(clusters))
            .Select(clique => clique.ToArray())
            .ToList();
        var inside = cliques.SelectMany(clique => PairSampling.Within(clique.Length, 1, random).Select(pair => (clique[pair.From], clique[pair.To])));

        // A cross edge drawn inside a clique only repeats one that is there.
        return inside.Concat(PairSampling.Within(players, crossProbability, random));
    }
}
