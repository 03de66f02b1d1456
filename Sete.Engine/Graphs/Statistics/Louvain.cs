using System.Runtime.CompilerServices;

namespace Sete.Engine.Graphs;

/// <summary>
/// The Louvain method (Blondel and others): nodes move to the neighbouring community that adds most modularity, and then the
/// communities become the nodes. Gains are whole numbers, so no rounding decides a move.
/// </summary>
internal static class Louvain
{
    /// <summary>A sample of a graph has another modularity, so one with more players and arcs than this gets none.</summary>
    private const int LargestGraph = 2_000_000;

    /// <summary>The links that a search may read: a few seconds' work.</summary>
    private const long MostSteps = 200_000_000;

    public static Reading Modularity(Graph graph)
    {
        var skipped = new Reading(null, IsSkipped: true);
        if (graph.EdgeCount == 0)
            return new Reading(null);
        if ((long)graph.Players + graph.ArcCount > LargestGraph)
            return skipped;

        var random = new RandomSource(0);
        long stepsLeft = MostSteps;
        for (var level = Level.Of(graph); ;)
        {
            int[] community = level.Communities(random, ref stepsLeft);
            if (stepsLeft < 0)
                return skipped;
            var merged = level.Merged(community);
            if (merged.Nodes == level.Nodes)
                return new Reading(level.Modularity());
            level = merged;
        }
    }

    /// <summary>Groups of players as nodes. A weight counts the arcs from one to another, and a strength all of a node's.</summary>
    private sealed class Level(int[] first, int[] heads, int[] weights, int[] strengths)
    {
        private readonly long arcs = strengths.Sum();

        public int Nodes => strengths.Length;

        public static Level Of(Graph graph) => new(
            [.. Enumerable.Range(0, graph.Players + 1).Select(graph.FirstArc)],
            [.. Enumerable.Range(0, graph.ArcCount).Select(graph.Head)],
            [.. Enumerable.Repeat(1, graph.ArcCount)],
            [.. Enumerable.Range(0, graph.Players).Select(graph.Degree)]);

        /// <summary>With each node as a community.</summary>
        public double Modularity()
        {
            long inside = arcs - weights.Sum(), byChance = strengths.Sum(strength => (long)strength * strength);
            return (double)(inside * arcs - byChance) / (arcs * arcs);
        }

        /// <summary>Sweeps over the nodes in a random order until none moves.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int[] Communities(RandomSource random, ref long stepsLeft)
        {
            int[] community = [.. Enumerable.Range(0, Nodes)], totals = [.. strengths], order = [.. community];
            random.Shuffle<int>(order);
            var tally = new Tally(Nodes);

            // A node is looked at again only after a neighbour has moved, which spares a large graph most of its sweeps' work.
            var isStill = new bool[Nodes];
            for (bool moved = true; moved && stepsLeft >= 0; stepsLeft -= Nodes)
            {
                moved = false;
                foreach (int node in order)
                {
                    if (isStill[node])
                        continue;
                    isStill[node] = true;
                    stepsLeft -= first[node + 1] - first[node];
                    if (!TryMove(node, community, totals, tally))
                        continue;
                    moved = true;
                    for (int link = first[node]; link < first[node + 1]; link++)
                        isStill[heads[link]] = false;
                }
            }
            return community;
        }

        /// <summary>The next level, whose nodes are the communities.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Level Merged(int[] community)
        {
            var groups = Enumerable.Range(0, Nodes).GroupBy(node => community[node]).ToList();
            var parent = new int[Nodes];
            foreach (var (index, group) in groups.Index())
                foreach (int node in group)
                    parent[node] = index;

            List<int> newFirst = [0], newHeads = [], newWeights = [];
            var tally = new Tally(groups.Count);
            foreach (var (index, group) in groups.Index())
            {
                foreach (int node in group)
                    AddLinks(node, parent, tally);
                foreach (int other in tally.Met)
                    if (other != index)
                    {
                        newHeads.Add(other);
                        newWeights.Add(tally[other]);
                    }
                newFirst.Add(newHeads.Count);
                tally.Clear();
            }
            return new Level([.. newFirst], [.. newHeads], [.. newWeights], [.. groups.Select(group => group.Sum(node => strengths[node]))]);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool TryMove(int node, int[] community, int[] totals, Tally tally)
        {
            int old = community[node], best = old;
            long strength = strengths[node];
            totals[old] -= strengths[node];
            AddLinks(node, community, tally);
            long Gain(int joined) => tally[joined] * arcs - strength * totals[joined];
            foreach (int other in tally.Met)
                if (Gain(other) > Gain(best))
                    best = other;
            tally.Clear();
            totals[community[node] = best] += strengths[node];
            return best != old;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void AddLinks(int node, int[] community, Tally tally)
        {
            for (int link = first[node]; link < first[node + 1]; link++)
                tally.Add(community[heads[link]], weights[link]);
        }
    }

    /// <summary>A weight for each community. Listing and clearing it cost only as much as filling it did.</summary>
    private sealed class Tally(int communities)
    {
        private readonly int[] weights = new int[communities], met = new int[communities];
        private int count;

        public ReadOnlySpan<int> Met => met.AsSpan(0, count);

        public int this[int community] => weights[community];

        public void Add(int community, int weight)
        {
            if (weights[community] == 0)
                met[count++] = community;
            weights[community] += weight;
        }

        public void Clear()
        {
            while (count > 0)
                weights[met[--count]] = 0;
        }
    }
}
