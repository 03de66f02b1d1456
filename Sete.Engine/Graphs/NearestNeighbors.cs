using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>The paper's sparse local graph: uniform points in the unit square, each joined to its k nearest.</summary>
/// <param name="k">How many neighbours each player picks.</param>
/// <param name="mutual">Whether an edge needs both ends to pick each other; otherwise either will do.</param>
public sealed class NearestNeighbors(int k, bool mutual = false) : Topology
{
    private readonly int k = Require.AtLeast(k, 1);

    internal static Entry<Topology> Entry { get; } = new(
        "nearest-neighbors",
        "Uniform points in the unit square, each joined to its k nearest.",
        [
            Parameter.Whole("k", "How many neighbours each player picks.", "3", 1),
            Parameter.Choice("join", "An edge needs either end to pick the other, or both.", "either", "both"),
        ],
        arguments => new NearestNeighbors(arguments.Whole("k"), arguments.Text("join") == "both"));

    internal override string? Problem(int players) => BelowPlayers("k", k, players);

    internal override double ExpectedEdges(int players) => Math.Min(Pairs(players), (mutual ? 0.4 : 0.62) * k * players);

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        var grid = new PointGrid(players, random);
        int[][] picks = [.. Enumerable.Range(0, players).Select(i => grid.Nearest(i, k))];
        return picks.SelectMany((picked, i) => picked.Where(j => !mutual || picks[j].Contains(i)).Select(j => (i, j)));
    }
}
