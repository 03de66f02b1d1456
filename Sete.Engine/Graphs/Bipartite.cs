using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Two sides, with independent edges between them and none within.</summary>
/// <param name="share">The share of the players on the first side, who have the lower numbers; rounded to the nearest player.</param>
/// <param name="probability">The chance of each edge.</param>
internal sealed class Bipartite(double share, double probability) : Topology
{
    private readonly double share = Require.Probability(share);
    private readonly double probability = Require.Probability(probability);

    internal static Entry<Topology> Entry { get; } = new(
        "bipartite",
        "Two sides, with independent edges between them.",
        [
            Parameter.Probability("share", "The share of the players on the first side.", "0.5"),
            Parameter.Probability("probability", "The chance of each edge between the sides.", "0.3"),
        ],
        arguments => new Bipartite(arguments.Number("share"), arguments.Number("probability")));

    internal override string? Problem(int players) => FirstSide(players) == 0 || FirstSide(players) == players
        ? FormattableString.Invariant($"share ({share}) of the number of players ({players}) leaves one side empty")
        : null;

    internal override double ExpectedEdges(int players) => probability * FirstSide(players) * (players - FirstSide(players));

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        int first = FirstSide(players);
        return PairSampling.Between(first, players - first, probability, random).Select(pair => (pair.From, first + pair.To));
    }

    private int FirstSide(int players) => (int)Math.Round(share * players, MidpointRounding.AwayFromZero);
}
