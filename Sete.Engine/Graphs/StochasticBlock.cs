using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Players fall into consecutive blocks, and each pair is joined with a chance that depends on its two blocks.</summary>
/// <param name="sizes">Players in each block.</param>
/// <param name="probabilities">A symmetric matrix with a row for each block.</param>
public sealed class StochasticBlock(IReadOnlyList<int> sizes, IReadOnlyList<IReadOnlyList<double>> probabilities) : Topology
{
    private readonly int[] sizes = [.. sizes.Select(size => Require.AtLeast(size, 0))];
    private readonly double[][] probabilities = [.. probabilities.Select(row => row.Select(probability => Require.Probability(probability)).ToArray())];

    internal static Entry<Topology> Entry { get; } = new(
        "stochastic-block",
        "Blocks of players, with an edge probability for each pair of blocks.",
        [
            Parameter.Whole("sizes", "Players in each block; they add up to N.", """["floor(N/2)", "ceil(N/2)"]""", 0) with { Rank = 1 },
            Parameter.Probability("probabilities", "A symmetric matrix with a row for each block (networkx's p).", "[[0.3, 0.03], [0.03, 0.3]]") with { Rank = 2 },
        ],
        arguments => new StochasticBlock([.. arguments.Vector("sizes").Select(size => (int)size)], arguments.Matrix("probabilities")));

    private IEnumerable<(int Row, int Column)> BlockPairs =>
        Enumerable.Range(0, sizes.Length).SelectMany(row => Enumerable.Range(0, row + 1).Select(column => (row, column)));

    internal override string? Problem(int players)
    {
        long total = sizes.Sum(size => (long)size);
        if (total != players)
            return $"sizes add up to {total}, but there are {players} players; set players to {total}, or write the sizes in terms of N";
        if (probabilities.Length != sizes.Length || probabilities.Any(row => row.Length != sizes.Length))
            return $"probabilities must be a {sizes.Length} by {sizes.Length} matrix, one row for each of the sizes";
        return BlockPairs.Any(pair => probabilities[pair.Row][pair.Column] != probabilities[pair.Column][pair.Row])
            ? "probabilities must be symmetric, since edges have no direction"
            : null;
    }

    internal override double ExpectedEdges(int players) => BlockPairs.Sum(pair =>
        probabilities[pair.Row][pair.Column] * (pair.Row == pair.Column ? Pairs(sizes[pair.Row]) : (double)sizes[pair.Row] * sizes[pair.Column]));

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        int[] first = [.. sizes.Select((_, block) => sizes.Take(block).Sum())];
        foreach (var (row, column) in BlockPairs)
        {
            var pairs = row == column
                ? PairSampling.Within(sizes[row], probabilities[row][column], random)
                : PairSampling.Between(sizes[row], sizes[column], probabilities[row][column], random);
            foreach (var (i, j) in pairs)
                yield return (first[row] + i, first[column] + j);
        }
    }
}
