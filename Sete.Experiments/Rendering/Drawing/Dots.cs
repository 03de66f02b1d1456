using ScottPlot;
using SkiaSharp;

namespace Sete.Experiments.Rendering;

/// <summary>Small plain dots. ScottPlot's markers each draw an outline too, which doubles an SVG.</summary>
internal sealed class Dots(IReadOnlyList<Coordinates> places, Color color) : IPlottable
{
    private const float Radius = 1.6f;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var paint = new SKPaint { Color = color.ToSKColor(), IsAntialias = true };
        foreach (var pixel in places.Select(Axes.GetPixel))
            rp.Canvas.DrawCircle(pixel.X, pixel.Y, Radius, paint);
    }
}
