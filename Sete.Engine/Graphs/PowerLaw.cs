using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>A configuration model in which a player gets k stubs, up to N − 1, with a chance in proportion to k^(−exponent).</summary>
/// <param name="exponent">The smaller it is, the larger the hubs.</param>
/// <param name="minDegree">The fewest stubs. Loops and repeats are dropped, so a degree can be less.</param>
internal sealed class PowerLaw(double exponent, int minDegree) : Topology
{
    private const double LargestExponent = 100;

    private readonly double exponent = Require.Between(exponent, 1, LargestExponent);
    private readonly int minDegree = Require.AtLeast(minDegree, 1);

    internal static Entry<Topology> Entry { get; } = new(
        "power-law",
        "A configuration model whose numbers of stubs follow a power law.",
        [
            Parameter.Number("exponent", "The chance of k stubs is in proportion to k^(-exponent).", "2.5", 1, LargestExponent),
            Parameter.Whole("minDegree", "The fewest stubs that a player gets.", "2", 1),
        ],
        arguments => new PowerLaw(arguments.Number("exponent"), arguments.Whole("minDegree")));

    internal override string? Problem(int players) => BelowPlayers("minDegree", minDegree, players);

    // Players with k and l of the S stubs are joined with a chance of about 1 − exp(−kl / S).
    internal override double ExpectedEdges(int players)
    {
        var bands = Bands(players).ToList();
        double total = bands.Sum(band => band.Weight), stubs = players * bands.Sum(band => band.Weight * band.Degree) / total;
        double joined = bands.Sum(one => bands.Sum(other => one.Weight * other.Weight * (1 - Math.Exp(-one.Degree * other.Degree / stubs))));
        return Pairs(players) * joined / (total * total);
    }

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        double total = 0;
        double[] cumulative = [.. Enumerable.Range(minDegree, players - minDegree).Select(degree => total += Weight(degree))];
        int Degree()
        {
            int found = Array.BinarySearch(cumulative, random.NextDouble() * total);
            return minDegree + (found >= 0 ? found : ~found);
        }
        return PairedAtRandom([.. Enumerable.Range(0, players).SelectMany(player => Enumerable.Repeat(player, Degree()))], random);
    }

    /// <summary>The numbers of stubs in bands a tenth wide, so that an estimate is quick at any size.</summary>
    private IEnumerable<(double Degree, double Weight)> Bands(int players)
    {
        for (int least = minDegree, width; least < players; least += width)
        {
            width = Math.Min(1 + least / 10, players - least);
            double middle = least + (width - 1) / 2.0;
            yield return (middle, width * Weight(middle));
        }
    }

    private double Weight(double degree) => Math.Pow(degree / minDegree, -exponent);
}
