namespace Sete.Engine.Graphs;

/// <summary>Keeps each pair with one probability, in time proportional to the pairs kept (Batagelj and Brandes).</summary>
internal static class PairSampling
{
    /// <summary>Pairs of distinct players from 0 to count − 1.</summary>
    public static IEnumerable<(int From, int To)> Within(int count, double probability, RandomSource random)
    {
        int row = 1;
        long rowStart = 0;
        foreach (long index in Kept((long)count * (count - 1) / 2, probability, random))
        {
            while (index >= rowStart + row)
                rowStart += row++;
            yield return (row, (int)(index - rowStart));
        }
    }

    /// <summary>Pairs with one index in each of two groups.</summary>
    public static IEnumerable<(int From, int To)> Between(int rows, int columns, double probability, RandomSource random) =>
        Kept((long)rows * columns, probability, random).Select(index => ((int)(index / columns), (int)(index % columns)));

    private static IEnumerable<long> Kept(long count, double probability, RandomSource random)
    {
        double logMiss = Math.Log(1 - probability);
        if (logMiss == 0)
            yield break;
        for (long index = 0; ; index++)
        {
            double skipped = probability == 1 ? 0 : Math.Floor(Math.Log(1 - random.NextDouble()) / logMiss);
            if (skipped >= count - index)
                yield break;
            yield return index += (long)skipped;
        }
    }
}
