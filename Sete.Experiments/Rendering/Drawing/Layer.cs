using ScottPlot;

namespace Sete.Experiments.Rendering;

/// <summary>
/// All of a plot's marks as one. ScottPlot clips each mark alone, which triples an SVG, and leaves one line's dashes in the
/// paint for the next marker, of which Skia complains on stderr.
/// </summary>
internal sealed class Layer(IReadOnlyList<IPlottable> marks) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public static void Merge(Plot plot)
    {
        var layer = new Layer([.. plot.PlottableList]);
        plot.PlottableList.Clear();
        plot.Add.Plottable(layer);
    }

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        foreach (var mark in marks)
        {
            mark.Axes = Axes;
            mark.Render(rp);
            rp.Paint.SKPathEffect = null!;
        }
    }
}
