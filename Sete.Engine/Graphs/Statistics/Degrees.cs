namespace Sete.Engine.Graphs;

/// <summary>Statistics of the degrees. Sums are of whole numbers, so equal degrees have a variance of exactly 0.</summary>
internal static class Degrees
{
    public static double Mean(Graph graph) => (double)graph.ArcCount / graph.Players;

    /// <summary>The population's standard deviation over its mean.</summary>
    public static double? Variation(Graph graph)
    {
        Int128 total = graph.ArcCount;
        return total == 0 ? null : Math.Sqrt((double)(graph.Players * PowerSum(graph, 2) - total * total)) / graph.ArcCount;
    }

    /// <summary>Pearson's correlation between the degrees at the two ends of an arc.</summary>
    public static double? Assortativity(Graph graph)
    {
        Int128 products = 0;
        for (int player = 0; player < graph.Players; player++)
        {
            long theirs = 0;
            foreach (int neighbor in graph.Neighbors(player))
                theirs += graph.Degree(neighbor);
            products += theirs * graph.Degree(player);
        }

        // A player is at the start of as many arcs as its degree.
        Int128 sum = PowerSum(graph, 2), variance = graph.ArcCount * PowerSum(graph, 3) - sum * sum;
        return variance == 0 ? null : (double)(graph.ArcCount * products - sum * sum) / (double)variance;
    }

    private static Int128 PowerSum(Graph graph, int power)
    {
        Int128 sum = 0;
        for (int player = 0; player < graph.Players; player++)
        {
            Int128 term = 1;
            for (int factor = 0; factor < power; factor++)
                term *= graph.Degree(player);
            sum += term;
        }
        return sum;
    }
}
