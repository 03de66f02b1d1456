namespace Sete.Experiments.Analysis;

/// <summary>Holm's adjustment: the chance that any contrast of a family is wrongly called clear is at most the level.</summary>
internal static class Holm
{
    /// <param name="family">Every test that one sentence draws on.</param>
    /// <param name="size">How many there are, if only the most extreme are given.</param>
    public static Contrast[] Adjust(IEnumerable<Contrast> family, double? size = null)
    {
        Contrast[] all = [.. family];
        var ascending = all.Select((contrast, index) => (contrast.P, Index: index)).Where(test => test.P is not null).Order().ToList();
        double left = size ?? ascending.Count, adjusted = 0;
        foreach (var (p, index) in ascending)
        {
            adjusted = Math.Max(adjusted, Math.Min(1, left-- * p!.Value));
            all[index] = all[index] with { AdjustedP = Words.Rounded(adjusted, 6) };
        }
        return all;
    }

    /// <summary>The same for rows that each hold a contrast, or none.</summary>
    public static List<T> Adjust<T>(IEnumerable<T> rows, Func<T, Contrast?> contrastOf, Func<T, Contrast, T> replace)
    {
        List<T> all = [.. rows];
        var adjusted = new Queue<Contrast>(Adjust(all.Select(contrastOf).OfType<Contrast>()));
        return all.ConvertAll(row => contrastOf(row) is null ? row : replace(row, adjusted.Dequeue()));
    }
}
