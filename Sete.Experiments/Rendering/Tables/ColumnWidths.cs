namespace Sete.Experiments.Rendering;

/// <summary>Shares a page's or a screen's width among columns that can wrap.</summary>
internal static class ColumnWidths
{
    /// <summary>The widest columns give way first, and none goes below the least.</summary>
    public static double[] Fit(IReadOnlyList<double> natural, double room, double least)
    {
        double cap = double.PositiveInfinity;
        foreach (var (index, width) in natural.Order().Index())
        {
            double share = room / (natural.Count - index);
            if (width > share)
            {
                cap = Math.Max(least, share);
                break;
            }
            room -= width;
        }
        return [.. natural.Select(width => Math.Min(width, cap))];
    }
}
