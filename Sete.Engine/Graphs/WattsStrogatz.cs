using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>A small world: a ring lattice in which each edge may have its far end moved to a random player.</summary>
/// <param name="k">Each player starts joined to k / 2 players on either side, rounded down.</param>
/// <param name="probability">The chance that an edge is rewired.</param>
public sealed class WattsStrogatz(int k, double probability) : Topology
{
    private readonly int k = Require.AtLeast(k, 2);
    private readonly double probability = Require.Probability(probability);

    internal static Entry<Topology> Entry { get; } = new(
        "watts-strogatz",
        "A small world: a ring lattice with some edges rewired.",
        [
            Parameter.Whole("k", "Ring neighbours per player; an odd k acts as k - 1.", "4", 2),
            Parameter.Probability("probability", "The chance that an edge is rewired (networkx's p).", "0.1"),
        ],
        arguments => new WattsStrogatz(arguments.Whole("k"), arguments.Number("probability")));

    internal override string? Problem(int players) => BelowPlayers("k", k, players);

    internal override double ExpectedEdges(int players) => (double)players * (k / 2);

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        var lattice = Enumerable.Range(1, k / 2).SelectMany(offset => Enumerable.Range(0, players).Select(i => (From: i, To: (i + offset) % players)));
        var edges = lattice.Select(edge => Ordered(edge.From, edge.To)).ToHashSet();
        var degrees = Enumerable.Repeat(k / 2 * 2, players).ToArray();
        foreach (var (i, j) in lattice)
        {
            if (random.NextDouble() >= probability || degrees[i] == players - 1)
                continue;
            int other;
            do
                other = random.NextIndex(players);
            while (other == i || !edges.Add(Ordered(i, other)));
            edges.Remove(Ordered(i, j));
            degrees[j]--;
            degrees[other]++;
        }
        return edges;
    }

    private static (int, int) Ordered(int i, int j) => (Math.Min(i, j), Math.Max(i, j));
}
