using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Holme and Kim's scale-free graph with triangles. From m lone players, each newcomer joins m others.</summary>
/// <param name="m">Edges that each newcomer brings. The first goes to a player drawn in proportion to its degree.</param>
/// <param name="probability">The chance that a later edge goes to a neighbour of the last player so drawn, instead of another.</param>
internal sealed class PowerlawCluster(int m, double probability) : Topology
{
    private readonly int m = Require.AtLeast(m, 1);
    private readonly double probability = Require.Probability(probability);

    internal static Entry<Topology> Entry { get; } = new(
        "powerlaw-cluster",
        "A scale-free graph with triangles, after Holme and Kim.",
        [
            Parameter.Whole("m", "Edges that each new player brings.", "2", 1),
            Parameter.Probability("probability", "The chance that an edge after the first closes a triangle (networkx's p).", "0.5"),
        ],
        arguments => new PowerlawCluster(arguments.Whole("m"), arguments.Number("probability")));

    internal override string? Problem(int players) => BelowPlayers("m", m, players);

    internal override double ExpectedEdges(int players) => (double)m * (players - m);

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        // Each player once for each of its edges. The founders have one more, so that the first newcomer can find them.
        List<int> ends = [.. Enumerable.Range(0, m)];
        List<int>[] neighbors = [.. Enumerable.Range(0, players).Select(_ => new List<int>())];
        var lastJoinedBy = new int[players];
        for (int newcomer = m; newcomer < players; newcomer++)
        {
            bool IsFree(int player) => lastJoinedBy[player] != newcomer;
            int JoinOneOf(List<int> candidates)
            {
                int target;
                do
                    target = candidates[random.NextIndex(candidates.Count)];
                while (!IsFree(target));
                lastJoinedBy[target] = newcomer;
                neighbors[newcomer].Add(target);
                return target;
            }

            int preferred = JoinOneOf(ends);
            while (neighbors[newcomer].Count < m)
                if (random.NextDouble() < probability && neighbors[preferred].Exists(IsFree))
                    JoinOneOf(neighbors[preferred]);
                else
                    preferred = JoinOneOf(ends);

            foreach (int target in neighbors[newcomer])
            {
                neighbors[target].Add(newcomer);
                ends.AddRange(target, newcomer);
                yield return (newcomer, target);
            }
        }
    }
}
