using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>A scale-free graph: from a star on m + 1 players, each newcomer joins m others in proportion to their degree.</summary>
/// <param name="m">Edges that each newcomer brings.</param>
public sealed class BarabasiAlbert(int m) : Topology
{
    private readonly int m = Require.AtLeast(m, 1);

    internal static Entry<Topology> Entry { get; } = new(
        "barabasi-albert",
        "A scale-free graph, grown by preferential attachment.",
        [Parameter.Whole("m", "Edges that each new player brings.", "2", 1)],
        arguments => new BarabasiAlbert(arguments.Whole("m")));

    internal override string? Problem(int players) => BelowPlayers("m", m, players);

    internal override double ExpectedEdges(int players) => (double)m * (players - m);

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        var edges = Enumerable.Range(1, m).Select(leaf => (From: 0, To: leaf)).ToList();
        var lastJoinedBy = new int[players];
        for (int newcomer = m + 1; newcomer < players; newcomer++)
        {
            int earlier = edges.Count;
            while (edges.Count < earlier + m)
            {
                // A uniform end of a uniform edge is a player drawn in proportion to its degree.
                var edge = edges[random.NextIndex(earlier)];
                int target = random.NextIndex(2) == 0 ? edge.From : edge.To;
                if (lastJoinedBy[target] != newcomer)
                    edges.Add((newcomer, target));
                lastJoinedBy[target] = newcomer;
            }
        }
        return edges;
    }
}
