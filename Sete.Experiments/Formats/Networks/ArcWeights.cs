using Sete.Engine.Graphs;

namespace Sete.Experiments.Formats.Networks;

/// <summary>A directed network: its undirected graph, and for each player in turn, a weight towards each of its neighbours.</summary>
/// <param name="Graph">Who is joined in either direction.</param>
/// <param name="Weights">0 for a direction that the network lacks.</param>
internal sealed record ArcWeights(Graph Graph, double[] Weights)
{
    /// <summary>Repeats add up if there are weights, and count once if there are none. An edge left with no direction is dropped.</summary>
    public static ArcWeights Combine(Graph graph, List<(int From, int To)> ties, List<double>? weights, Func<int, bool> goesBothWays)
    {
        // Adding in order of size keeps the rounding independent of the order of rows.
        int[] order = [.. Enumerable.Range(0, ties.Count).Where(tie => ties[tie].From != ties[tie].To)];
        if (weights is not null)
            Array.Sort(Array.ConvertAll(order, tie => weights[tie]), order);
        var sums = new double[graph.ArcCount];
        void Add(int arc, int tie) => sums[arc] = weights is null ? 1 : sums[arc] + weights[tie];
        foreach (int tie in order)
        {
            var (from, to) = ties[tie];
            Add(graph.Arc(from, to), tie);
            if (goesBothWays(tie))
                Add(graph.Arc(to, from), tie);
        }

        bool IsKept(int arc) => sums[arc] != 0 || sums[graph.ReverseArcs[arc]] != 0;
        var arcs = Enumerable.Range(0, sums.Length);
        if (arcs.All(IsKept))
            return new ArcWeights(graph, sums);
        var kept = graph.Edges().Where(edge => IsKept(graph.Arc(edge.From, edge.To)));
        return new ArcWeights(Graph.FromEdges(graph.Players, kept), [.. arcs.Where(IsKept).Select(arc => sums[arc])]);
    }
}
