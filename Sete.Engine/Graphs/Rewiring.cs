namespace Sete.Engine.Graphs;

/// <summary>A graph after degree-preserving swaps, each of which turns the edges a–b and c–d into a–d and c–b.</summary>
/// <param name="Graph">The same players, with the same degrees.</param>
/// <param name="Weights">By its arcs, the weights that went with the edges; null if there were none.</param>
/// <param name="Swaps">How many were made.</param>
/// <param name="Wanted">How many were asked for. It is more where few swaps or none are possible, as in a star.</param>
internal sealed record Rewiring(Graph Graph, double[]? Weights, long Swaps, long Wanted)
{
    /// <summary>Bounds the time, and is enough for a random graph that has four fifths of all possible edges.</summary>
    private const int TriesPerSwap = 40;

    /// <summary>After this many failures in a row, which take a few milliseconds, the graph has next to no swaps left.</summary>
    private const int Patience = 100_000;

    /// <param name="graph">Any graph.</param>
    /// <param name="swapsPerEdge">Only swaps that succeed count, as in networkx's double_edge_swap.</param>
    /// <param name="random">Decides the swaps.</param>
    /// <param name="weights">
    /// By arc. An edge with a weight of 0 one way keeps its direction and swaps only with its like, so every player also keeps its
    /// numbers of edges in and out.
    /// </param>
    public static Rewiring Of(Graph graph, double swapsPerEdge, RandomSource random, double[]? weights = null)
    {
        long wanted = (long)Math.Ceiling(Require.Between(swapsPerEdge, 0, int.MaxValue) * graph.EdgeCount);
        if (wanted == 0)
            return new Rewiring(graph, weights, 0, 0);

        var swapper = new Swapper(graph, weights, random);
        long swaps = 0;
        double mostTries = Patience + (double)TriesPerSwap * wanted;
        for (long tries = 0, failures = 0; swaps < wanted && failures < Patience && tries < mostTries; tries++)
            (swaps, failures) = swapper.TrySwap() ? (swaps + 1, 0) : (swaps, failures + 1);

        var rewired = Graph.FromEdges(graph.Players, swapper.Edges.Select(edge => (edge.From, edge.To)));
        return new Rewiring(rewired, weights is null ? null : Moved(weights, graph, rewired, swapper.Edges), swaps, wanted);
    }

    private static double[] Moved(double[] weights, Graph before, Graph after, Edge[] edges)
    {
        var moved = new double[weights.Length];
        foreach (var edge in edges)
        {
            int arc = after.Arc(edge.From, edge.To);
            moved[arc] = weights[edge.Origin];
            moved[after.ReverseArcs[arc]] = weights[before.ReverseArcs[edge.Origin]];
        }
        return moved;
    }

    /// <summary>An edge, and the arc of the first graph that has become the one from its first end to its second.</summary>
    private readonly record struct Edge(int From, int To, int Origin);

    private sealed class Swapper
    {
        private readonly Graph graph;
        private readonly RandomSource random;
        private readonly HashSet<ulong> present;

        // The edges that run one way come first.
        private readonly int oneWay;

        public Swapper(Graph graph, double[]? weights, RandomSource random)
        {
            (this.graph, this.random) = (graph, random);
            bool IsMissing(int arc) => weights is not null && weights[arc] == 0;
            var byDirection = graph.Edges()
                .Select(edge => new Edge(edge.From, edge.To, graph.Arc(edge.From, edge.To)))
                .Select(edge => IsMissing(edge.Origin) ? Reversed(edge) : edge)
                .ToLookup(edge => IsMissing(graph.ReverseArcs[edge.Origin]));
            Edges = [.. byDirection[true], .. byDirection[false]];
            oneWay = byDirection[true].Count();
            present = [.. Edges.Select(Key)];
        }

        public Edge[] Edges { get; }

        public bool TrySwap()
        {
            int first = random.NextIndex(Edges.Length);
            bool isOneWay = first < oneWay;
            int second = isOneWay ? random.NextIndex(oneWay) : oneWay + random.NextIndex(Edges.Length - oneWay);
            Edge ab = Edges[first], cd = !isOneWay && random.NextIndex(2) == 0 ? Reversed(Edges[second]) : Edges[second];
            Edge ad = ab with { To = cd.To }, cb = cd with { To = ab.To };
            if (ad.From == ad.To || cb.From == cb.To || present.Contains(Key(ad)) || present.Contains(Key(cb)))
                return false;

            present.Remove(Key(ab));
            present.Remove(Key(cd));
            present.Add(Key(ad));
            present.Add(Key(cb));
            (Edges[first], Edges[second]) = (ad, cb);
            return true;
        }

        // The odd factor loses nothing. Without it a lattice's pairs share a few hash codes.
        private static ulong Key(Edge edge) =>
            ((ulong)Math.Min(edge.From, edge.To) << 32 | (uint)Math.Max(edge.From, edge.To)) * 0x9E3779B97F4A7C15;

        private Edge Reversed(Edge edge) => new(edge.To, edge.From, graph.ReverseArcs[edge.Origin]);
    }
}
