using ScottPlot;

namespace Sete.Experiments.Rendering;

/// <summary>Values that are each known to lie in a range, in labelled rows. A range has no middle to mark.</summary>
internal sealed record RangePanel(string Title, Scale X, IReadOnlyList<RangePanel.Bar> Bars) : Panel(Title)
{
    public override IEnumerable<Series> Series => Bars.Select(bar => bar.Series);

    public override IEnumerable<string> RowLabels => Bars.Select(bar => bar.Label);

    public override PixelPadding Padding(Lettering lettering) => new(16, 20, 48, 6);

    public override float Height(float width) => 6 + 20 * Bars.Count;

    public override Plot Draw(Frame frame)
    {
        var plot = Create(frame, X.Label, "");
        foreach (var (row, bar) in Bars.Index())
        {
            AddLine(plot, new Coordinates(bar.Low, -row), new Coordinates(bar.High, -row), bar.Series.Stroke(4));
            foreach (double end in ((double[])[bar.Low, bar.High]).Distinct())
                bar.Series.DrawMarker(plot, end, -row, isHollow: false);
        }
        LabelRows(plot, frame, [.. RowLabels], headroom: 0.55);
        X.Apply(plot.Axes.Bottom, frame, margin: 0.05);
        return plot;
    }

    public sealed record Bar(string Label, double Low, double High, Series Series);
}
