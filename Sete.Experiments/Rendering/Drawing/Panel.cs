using ScottPlot;
using ScottPlot.TickGenerators;

namespace Sete.Experiments.Rendering;

/// <summary>One plot of a figure, as plain data until it is drawn.</summary>
internal abstract record Panel(string Title)
{
    public const float TickSize = 12;

    protected static readonly Color Rule = Color.FromHex("#777777");

    public virtual IEnumerable<Series> Series => [];

    public virtual bool HasUnsettled => false;

    /// <summary>Lines of text below the plot, each in its series' look.</summary>
    public virtual IReadOnlyList<Series> Notes => [];

    /// <summary>Labels that the panels of one row share, to the left of the first.</summary>
    public virtual IEnumerable<string> RowLabels => [];

    /// <summary>The room around the data, for ticks and axis labels.</summary>
    public abstract PixelPadding Padding(Lettering lettering);

    /// <summary>The height of its data, given their width.</summary>
    public virtual float Height(float width) => Math.Clamp(0.58f * width, 150, 300);

    public abstract Plot Draw(Frame frame);

    protected static Plot Create(Frame frame, string xLabel, string yLabel)
    {
        var plot = new Plot();
        plot.XLabel(frame.Lettering.Shorten(xLabel, 13, frame.Width + 40), 13);
        plot.YLabel(frame.Lettering.Drawable(yLabel), 13);
        plot.Axes.Bottom.Label.Bold = plot.Axes.Left.Label.Bold = false;
        plot.Axes.Top.FrameLineStyle.Width = plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Axes.Left.Label.OffsetX = -6;
        plot.Axes.Left.TickLabelStyle.OffsetY = 2;
        plot.Grid.MajorLineColor = Color.FromHex("#ececec");
        foreach (var axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            axis.TickLabelStyle.FontSize = TickSize;
            axis.TickGenerator = new NumericManual();
        }
        return plot;
    }

    /// <summary>Row k lies at −k, under that much room.</summary>
    protected static void LabelRows(Plot plot, Frame frame, IReadOnlyList<string> rows, double headroom)
    {
        string Label(string row) => frame.LabelWidth > 0 ? frame.Lettering.Shorten(row, TickSize, frame.LabelWidth) : "";
        plot.Axes.Left.SetTicks([.. rows.Select((_, row) => (double)-row)], [.. rows.Select(Label)]);
        plot.Axes.SetLimitsY(0.45 - rows.Count, headroom);
    }

    protected static void AddLine(Plot plot, Coordinates from, Coordinates to, LineStyle style) =>
        plot.Add.Line(from, to).LineStyle = style;

    protected static ScottPlot.Plottables.Text AddText(
        Plot plot, string text, Coordinates at, Alignment alignment, float size, Color color)
    {
        var label = plot.Add.Text(text, at);
        label.LabelAlignment = alignment;
        label.LabelFontSize = size;
        label.LabelFontColor = color;
        return label;
    }
}

/// <summary>The room that a panel's data get, in pixels.</summary>
/// <param name="Width">The width.</param>
/// <param name="Height">The height.</param>
/// <param name="LabelWidth">The room for its row labels; 0 in all but the first column.</param>
/// <param name="Lettering">What all its text must pass through.</param>
internal sealed record Frame(float Width, float Height, float LabelWidth, Lettering Lettering);
