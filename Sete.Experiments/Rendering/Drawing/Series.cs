using ScottPlot;

namespace Sete.Experiments.Rendering;

/// <summary>How one line or set of points looks. A dashed line has no payments, and a hollow marker has not settled.</summary>
internal sealed record Series(string Label, Color Color, MarkerShape Marker)
{
    /// <summary>More lines than this cannot be told apart in one panel.</summary>
    public const int MostInAPanel = 8;

    /// <summary>For a scatter of hundreds of marks.</summary>
    public const float SmallMarker = 5;

    /// <summary>Enough to show an outcome that one seed in fifty has.</summary>
    private const int MostDots = 100;

    // Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness, with two dark colours added.
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#5D3A9B", "#8C510A"];

    private static readonly MarkerShape[] Filled =
        [MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond];

    private static readonly MarkerShape[] Hollow =
        [MarkerShape.OpenCircle, MarkerShape.OpenSquare, MarkerShape.OpenTriangleUp, MarkerShape.OpenDiamond];

    private static readonly LinePattern Dashes = new([6, 4], 0, "dashes");

    public static Series Unsettled { get; } = new("hollow: not settled", Color.FromHex("#555555"), MarkerShape.OpenCircle);

    /// <summary>Null for points alone.</summary>
    public LinePattern? Pattern { get; init; }

    public float Size { get; init; } = 7.5f;

    public static Series Points(string label, int index) =>
        new(label, Color.FromHex(Palette[index % Palette.Length]), Filled[index % Filled.Length]);

    public static Series Line(string label, int index, bool isSolid) =>
        Points(label, index) with { Pattern = isSolid ? LinePattern.Solid : Dashes };

    /// <summary>Each named series once, and what a hollow marker means if there is any.</summary>
    public static List<Series> LegendOf(IReadOnlyList<Panel> panels)
    {
        var named = panels.SelectMany(panel => panel.Series).Where(series => series.Label.Length > 0);
        return [.. named.DistinctBy(series => (series.Label, series.Color)), .. panels.Any(panel => panel.HasUnsettled) ? [Unsettled] : (Series[])[]];
    }

    /// <summary>Where no line joins the markers, crosses tell those without payments.</summary>
    public Series Unjoined() => Pattern?.Name == Dashes.Name ? this with { Marker = MarkerShape.Eks } : this;

    public LineStyle Stroke(float width) => new() { Color = Color, Width = width, Pattern = Pattern ?? LinePattern.Solid };

    public MarkerStyle MarkerStyle() => new(Marker, Size, Color) { LineWidth = 1.5f };

    /// <summary>A faint dot for each seed, so that two outcomes look like two.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="values">Of too many, some are drawn that are evenly spaced in rank, from the least to the greatest.</param>
    /// <param name="place">Where a value goes, given an offset from −1 to 1 that keeps equal ones apart.</param>
    public void DrawSeeds(Plot plot, IReadOnlyList<double> values, Func<double, double, Coordinates> place)
    {
        if (values.Count < 2)
            return;
        double[] sorted = [.. values.Order()];
        int count = Math.Min(sorted.Length, MostDots);

        // Multiples of the golden ratio spread evenly, however many there are.
        Coordinates Dot(int k) => place(sorted[(int)((long)k * (sorted.Length - 1) / (count - 1))], 2 * (k * 0.618034 % 1) - 1);
        plot.Add.Plottable(new Dots([.. Enumerable.Range(0, count).Select(Dot)], Color.MixedWith(Colors.White, 0.55)));
    }

    public void DrawMarker(Plot plot, double x, double y, bool isHollow)
    {
        plot.Add.Marker(x, y, Marker, Size, isHollow ? Colors.White : Color).LineWidth = Marker == MarkerShape.Eks
            ? 1.5f
            : 0;
        if (isHollow)
            plot.Add.Marker(x, y, Hollow[Array.IndexOf(Filled, Marker)], Size, Color).LineWidth = 1.5f;
    }
}
