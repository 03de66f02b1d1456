using System.Runtime.CompilerServices;

namespace Sete.Engine.Graphs;

/// <summary>Statistics from breadth-first search.</summary>
internal static class Paths
{
    /// <summary>The players and arcs that all searches may visit: about a tenth of a second's work.</summary>
    private const long MostSteps = 30_000_000;

    /// <summary>Players' own mean distances usually lie within a tenth of each other's, so these give a few percent.</summary>
    private const int FewestSources = 16;

    /// <summary>An isolated player is one.</summary>
    public static int Components(Graph graph) => AllComponents(graph).Count();

    /// <summary>Over the pairs of the largest component; of several as large, that of the lowest-numbered player.</summary>
    public static Reading MeanDistance(Graph graph, long mostSteps = MostSteps)
    {
        int[] members = [.. AllComponents(graph).MaxBy(component => component.Count)];
        if (members.Length < 2)
            return new Reading(null);
        long stepsEach = members.Sum(player => 1L + graph.Degree(player));
        int sources = (int)Math.Min(members.Length, Math.Max(FewestSources, mostSteps / stepsEach));
        new RandomSource(0).Shuffle<int>(members);

        var seen = new bool[graph.Players];
        var reached = new int[members.Length];
        double total = 0;
        foreach (int source in members.AsSpan(0, sources))
        {
            total += Search(graph, source, seen, reached).Distances;
            foreach (int player in reached)
                seen[player] = false;
        }
        return new Reading(total / sources / (members.Length - 1), IsSampled: sources < members.Length);
    }

    private static IEnumerable<ArraySegment<int>> AllComponents(Graph graph)
    {
        var seen = new bool[graph.Players];
        var order = new int[graph.Players];
        for (int player = 0, placed = 0; player < graph.Players; player++)
        {
            if (seen[player])
                continue;
            int size = Search(graph, player, seen, order.AsSpan(placed)).Count;
            yield return new ArraySegment<int>(order, placed, size);
            placed += size;
        }
    }

    /// <summary>Marks and lists those whom the source can reach, and adds up their distances. It stops when the list is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Count, long Distances) Search(Graph graph, int source, bool[] seen, Span<int> reached)
    {
        (reached[0], seen[source]) = (source, true);
        int count = 1, distance = 1;
        long distances = 0;
        for (int next = 0, levelEnd = 1; next < count && count < reached.Length; next++)
        {
            if (next == levelEnd)
                (distance, levelEnd) = (distance + 1, count);
            foreach (int neighbor in graph.Neighbors(reached[next]))
                if (!seen[neighbor])
                {
                    (reached[count++], seen[neighbor]) = (neighbor, true);
                    distances += distance;
                }
        }
        return (count, distances);
    }
}
