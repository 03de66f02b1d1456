namespace Sete.Engine.Graphs;

/// <summary>Who plays whom: a simple undirected graph on players 0 to N − 1.</summary>
public sealed class Graph
{
    // Each edge is two arcs. Player i's arcs are firstArc[i] to firstArc[i + 1] − 1, sorted by neighbour.
    private readonly int[] firstArc;
    private readonly int[] neighbors;
    private readonly Lazy<int[]> reverseArcs;

    private Graph(int[] firstArc, int[] neighbors)
    {
        (this.firstArc, this.neighbors) = (firstArc, neighbors);
        reverseArcs = new(FindReverseArcs);
    }

    /// <summary>N.</summary>
    public int Players => firstArc.Length - 1;

    /// <summary>The number of undirected edges.</summary>
    public int EdgeCount => ArcCount / 2;

    internal int ArcCount => firstArc[^1];

    internal int MaxDegree => Enumerable.Range(0, Players).Max(Degree);

    /// <summary>For each arc, the one that leads back.</summary>
    internal int[] ReverseArcs => reverseArcs.Value;

    /// <summary>Builds a graph, dropping loops and merging repeated edges.</summary>
    public static Graph FromEdges(int players, IEnumerable<(int From, int To)> edges)
    {
        Require.AtLeast(players, 1);
        var list = edges as List<(int From, int To)> ?? [.. edges];
        var first = new int[players + 1];
        foreach (var (i, j) in list)
        {
            if ((uint)i >= players || (uint)j >= players)
                throw new ArgumentException($"The edge ({i}, {j}) names a player outside 0 to {players - 1}.", nameof(edges));
            first[i + 1]++;
            first[j + 1]++;
        }
        for (int i = 0; i < players; i++)
            first[i + 1] = checked(first[i + 1] + first[i]);

        var neighbors = new int[first[players]];
        int[] next = [.. first];
        foreach (var (i, j) in list)
        {
            neighbors[next[i]++] = j;
            neighbors[next[j]++] = i;
        }
        Simplify(first, neighbors);
        return new Graph(first, neighbors);
    }

    /// <summary>The player's neighbours, in increasing order.</summary>
    public ReadOnlySpan<int> Neighbors(int player) => neighbors.AsSpan(firstArc[player], Degree(player));

    /// <summary>The number of the player's neighbours.</summary>
    public int Degree(int player) => firstArc[player + 1] - firstArc[player];

    /// <summary>Every edge once, the smaller player first.</summary>
    public IEnumerable<(int From, int To)> Edges()
    {
        for (int i = 0; i < Players; i++)
            for (int arc = firstArc[i]; arc < firstArc[i + 1]; arc++)
                if (i < neighbors[arc])
                    yield return (i, neighbors[arc]);
    }

    /// <summary>A weight for each arc, from one for each of <see cref="Edges"/>. Null gives null.</summary>
    internal double[]? BothWays(double[]? edgeWeights)
    {
        if (edgeWeights is null)
            return null;
        var weights = new double[ArcCount];
        for (int player = 0, edge = 0; player < Players; player++)
            for (int arc = FirstArcFrom(player, player); arc < firstArc[player + 1]; arc++)
                weights[arc] = weights[ReverseArcs[arc]] = edgeWeights[edge++];
        return weights;
    }

    internal int FirstArc(int player) => firstArc[player];

    /// <summary>The neighbour that an arc leads to.</summary>
    internal int Head(int arc) => neighbors[arc];

    /// <summary>The edge of one of the sender's arcs.</summary>
    internal DirectedEdge Outgoing(int sender, int arc) => new(sender, neighbors[arc], arc, ReverseArcs[arc]);

    /// <summary>The edge of one of the receiver's arcs, taken towards it.</summary>
    internal DirectedEdge Incoming(int receiver, int arc) => new(neighbors[arc], receiver, ReverseArcs[arc], arc);

    /// <summary>The arc from a player to another, or −1.</summary>
    internal int Arc(int from, int to) => Neighbors(from).BinarySearch(to) is >= 0 and var slot ? firstArc[from] + slot : -1;

    /// <summary>The player's first arc to a neighbour of at least that number, or the end of its arcs.</summary>
    internal int FirstArcFrom(int player, int least)
    {
        int slot = Neighbors(player).BinarySearch(least);
        return firstArc[player] + (slot >= 0 ? slot : ~slot);
    }

    // A player meets its neighbours in the order in which it lists them.
    private int[] FindReverseArcs()
    {
        int[] next = [.. firstArc];
        var reverse = new int[ArcCount];
        for (int arc = 0; arc < reverse.Length; arc++)
            reverse[arc] = next[neighbors[arc]]++;
        return reverse;
    }

    private static void Simplify(int[] first, int[] neighbors)
    {
        int kept = 0;
        for (int i = 0; i + 1 < first.Length; i++)
        {
            var own = neighbors.AsSpan(first[i]..first[i + 1]);
            own.Sort();
            first[i] = kept;
            foreach (int j in own)
                if (j != i && (kept == first[i] || neighbors[kept - 1] != j))
                    neighbors[kept++] = j;
        }
        first[^1] = kept;
    }
}
