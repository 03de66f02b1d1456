using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Every player has exactly the same degree. Drawn by Steger and Wormald's pairing, which is asymptotically uniform.</summary>
/// <param name="degree">Neighbours per player.</param>
public sealed class RandomRegular(int degree) : Topology
{
    private readonly int degree = Require.AtLeast(degree, 0);

    internal static Entry<Topology> Entry { get; } = new(
        "random-regular",
        "A random graph in which every player has the same degree.",
        [Parameter.Whole("degree", "Neighbours per player (networkx's d).", "4", 0)],
        arguments => new RandomRegular(arguments.Whole("degree")));

    internal override string? Problem(int players) => DegreeProblem(degree, players);

    internal override double ExpectedEdges(int players) => degree / 2.0 * players;

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        // Pairing nearly always gets stuck on a dense graph, so draw its complement.
        bool complement = degree > (players - 1) / 2;
        HashSet<(int, int)>? edges;
        do
            edges = TryPairing(Stubs(players, complement ? players - 1 - degree : degree), random);
        while (edges is null);
        return complement ? PairSampling.Within(players, 1, random).Where(pair => !edges.Contains(pair)) : edges;
    }

    private static HashSet<(int, int)>? TryPairing(int[] stubs, RandomSource random)
    {
        var edges = new HashSet<(int, int)>();
        while (stubs.Length > 0)
        {
            random.Shuffle<int>(stubs);
            var left = new List<int>();
            for (int s = 0; s < stubs.Length; s += 2)
            {
                int i = Math.Max(stubs[s], stubs[s + 1]), j = Math.Min(stubs[s], stubs[s + 1]);
                if (i == j || !edges.Add((i, j)))
                    left.AddRange(i, j);
            }
            if (left.Count > 0 && !left.Any(i => left.Any(j => i > j && !edges.Contains((i, j)))))
                return null;
            stubs = [.. left];
        }
        return edges;
    }
}
