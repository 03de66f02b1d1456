using System.Runtime.CompilerServices;

namespace Sete.Engine.Graphs;

/// <summary>The mean over all players of the share of their pairs of neighbours that are joined; 0 for a player with no pair.</summary>
internal static class Clustering
{
    /// <summary>Under a second's work.</summary>
    private const long MostSteps = 100_000_000;

    /// <summary>They give a standard error of at most 0.0005.</summary>
    private const int Samples = 1_000_000;

    public static Reading Of(Graph graph, long mostSteps = MostSteps)
    {
        var upward = new Upward(graph);
        return upward.Steps <= mostSteps ? new Reading(Exact(graph, upward)) : new Reading(Sampled(graph), IsSampled: true);
    }

    /// <summary>Finds each triangle once, from its lowest corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Exact(Graph graph, Upward upward)
    {
        var triangles = new long[graph.Players];
        var isAbove = new byte[graph.Players];
        for (int low = 0; low < graph.Players; low++)
        {
            foreach (int above in upward.Of(low))
                isAbove[above] = 1;
            foreach (int middle in upward.Of(low))
                foreach (int high in upward.Of(middle))
                    if (isAbove[high] == 1)
                    {
                        triangles[low]++;
                        triangles[middle]++;
                        triangles[high]++;
                    }
            foreach (int above in upward.Of(low))
                isAbove[above] = 0;
        }

        double total = 0;
        for (int player = 0; player < graph.Players; player++)
            if (triangles[player] > 0)
                total += 2.0 * triangles[player] / ((double)graph.Degree(player) * (graph.Degree(player) - 1));
        return total / graph.Players;
    }

    /// <summary>How often two random neighbours of a random player are joined.</summary>
    private static double Sampled(Graph graph)
    {
        var random = new RandomSource(0);
        int joined = 0;
        for (int sample = 0; sample < Samples; sample++)
        {
            var neighbors = graph.Neighbors(random.NextIndex(graph.Players));
            if (neighbors.Length < 2)
                continue;
            int first = random.NextIndex(neighbors.Length), second = (first + 1 + random.NextIndex(neighbors.Length - 1)) % neighbors.Length;
            joined += graph.Arc(neighbors[first], neighbors[second]) >= 0 ? 1 : 0;
        }
        return (double)joined / Samples;
    }

    /// <summary>Each edge, listed only at its end of lower degree. A hub then lists next to none.</summary>
    private sealed class Upward
    {
        private readonly int[] first, heads;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Upward(Graph graph)
        {
            (first, heads) = (new int[graph.Players + 1], new int[graph.EdgeCount]);
            for (int player = 0, count = 0; player < graph.Players; first[++player] = count)
            {
                int degree = graph.Degree(player);
                foreach (int neighbor in graph.Neighbors(player))
                    if (graph.Degree(neighbor) > degree || (graph.Degree(neighbor) == degree && neighbor > player))
                        heads[count++] = neighbor;
                int above = count - first[player];
                Steps += (long)above * (degree - above);
            }
        }

        /// <summary>The paths of two upward edges.</summary>
        public long Steps { get; }

        public ReadOnlySpan<int> Of(int player) => heads.AsSpan(first[player], first[player + 1] - first[player]);
    }
}
