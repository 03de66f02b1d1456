namespace Sete.Experiments.Analysis;

/// <summary>The players of similar degree, and how something changed for them. Intervals are across the seeds that have any.</summary>
/// <param name="Least">The lowest degree among them.</param>
/// <param name="Greatest">The highest.</param>
/// <param name="Degree">The mean.</param>
/// <param name="Samples">How many there are over all seeds.</param>
/// <param name="Gain">One player's mean gain.</param>
/// <param name="Counted">The share of them who are counted, such as those who lose, in percent.</param>
internal sealed record DegreeGroup(int Least, int Greatest, double Degree, int Samples, Contrast Gain, Contrast Counted)
{
    /// <summary>More rows than this are hard to take in, and each has few players.</summary>
    private const int MostExactDegrees = 10;

    /// <summary>A group for each degree, or for each doubling of it where there are many.</summary>
    public static List<DegreeGroup> AllOf(IEnumerable<Sample> samples)
    {
        bool isExact = samples.DistinctBy(sample => sample.Degree).Count() <= MostExactDegrees;
        int GroupOf(Sample sample) => isExact || sample.Degree == 0 ? sample.Degree : 1 << int.Log2(sample.Degree);
        return [.. samples.GroupBy(GroupOf).OrderBy(group => group.Key).Select(Of)];
    }

    /// <summary>All of those players as one group.</summary>
    public static DegreeGroup Of(IEnumerable<Sample> samples)
    {
        var seeds = samples.GroupBy(sample => sample.Seed).ToList();
        IEnumerable<double> Means(Func<Sample, double> value) => seeds.Select(seed => seed.Average(value));
        var degrees = samples.Select(sample => sample.Degree);
        return new DegreeGroup(
            degrees.Min(),
            degrees.Max(),
            degrees.Average(),
            degrees.Count(),
            Contrast.Paired(Means(sample => sample.After), Means(sample => sample.Before)),
            Contrast.Mean(Means(sample => sample.IsCounted ? 100 : 0)));
    }

    /// <summary>One player at one seed.</summary>
    public readonly record struct Sample(int Seed, int Degree, double Before, double After, bool IsCounted);
}
