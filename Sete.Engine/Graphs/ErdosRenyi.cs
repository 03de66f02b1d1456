using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Each pair of players is joined independently.</summary>
/// <param name="probability">The chance of each edge.</param>
public sealed class ErdosRenyi(double probability) : Topology
{
    private readonly double probability = Require.Probability(probability);

    internal static Entry<Topology> Entry { get; } = new(
        "erdos-renyi",
        "Each pair of players is joined independently.",
        [Parameter.Probability("probability", "The chance of each edge.", "0.3")],
        arguments => new ErdosRenyi(arguments.Number("probability")));

    internal override double ExpectedEdges(int players) => probability * Pairs(players);

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
        PairSampling.Within(players, probability, random);
}
