using Sete.Engine.Graphs;

namespace Sete.Experiments.Formats.Networks;

/// <summary>Adds up the ties that a file lists into a weight for each edge or each arc. An edge whose weights come to 0 is dropped.</summary>
/// <param name="graph">Who is joined in either direction.</param>
/// <param name="ties">As listed.</param>
/// <param name="weights">One for each tie, or null if repeats count once.</param>
internal sealed class TieWeights(Graph graph, List<(int From, int To)> ties, List<double>? weights)
{
    private readonly double[] sums = new double[graph.ArcCount];

    /// <summary>Two directions are averaged, so a list that gives both agrees with one that gives either.</summary>
    public Network Undirected()
    {
        var listed = new bool[graph.ArcCount];
        foreach (int tie in BySize())
        {
            var (from, to) = ties[tie];
            listed[graph.Arc(from, to)] = true;
            Add(Math.Min(from, to), Math.Max(from, to), tie);
        }
        double Mean(int from, int to) => sums[graph.Arc(from, to)] / (listed[graph.Arc(from, to)] && listed[graph.Arc(to, from)] ? 2 : 1);
        var kept = Keeping((from, to) => Mean(from, to) != 0);
        return new Network(kept, "") { Weights = [.. kept.Edges().Select(edge => Mean(edge.From, edge.To))] };
    }

    public Network Directed(Func<int, bool> goesBothWays)
    {
        foreach (int tie in BySize())
        {
            Add(ties[tie].From, ties[tie].To, tie);
            if (goesBothWays(tie))
                Add(ties[tie].To, ties[tie].From, tie);
        }
        var kept = Keeping((from, to) => sums[graph.Arc(from, to)] != 0 || sums[graph.Arc(to, from)] != 0);
        var arcs = Enumerable.Range(0, kept.Players).SelectMany(player => kept.Neighbors(player).ToArray(), graph.Arc);
        return new Network(kept, "") { ArcWeights = [.. arcs.Select(arc => sums[arc])] };
    }

    /// <summary>The ties other than loops. Adding them in order of size keeps the rounding independent of the order of rows.</summary>
    private int[] BySize()
    {
        int[] order = [.. Enumerable.Range(0, ties.Count).Where(tie => ties[tie].From != ties[tie].To)];
        if (weights is not null)
            Array.Sort(Array.ConvertAll(order, tie => weights[tie]), order);
        return order;
    }

    private void Add(int from, int to, int tie)
    {
        ref double sum = ref sums[graph.Arc(from, to)];
        sum = weights is null ? 1 : sum + weights[tie];
    }

    private Graph Keeping(Func<int, int, bool> isKept) => graph.Edges().All(edge => isKept(edge.From, edge.To))
        ? graph
        : Graph.FromEdges(graph.Players, graph.Edges().Where(edge => isKept(edge.From, edge.To)));
}
