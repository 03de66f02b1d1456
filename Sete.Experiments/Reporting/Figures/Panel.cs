using ScottPlot;
using ScottPlot.TickGenerators;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>The look that all panels share.</summary>
internal static class Panel
{
    public static Color Rule => Color.FromHex("#777777");

    public static Plot Create(string title, string xLabel, string yLabel)
    {
        var plot = new Plot();
        plot.Title(title, 14);
        plot.XLabel(xLabel, 13);
        plot.YLabel(yLabel, 13);
        plot.Axes.Title.Label.Bold = plot.Axes.Bottom.Label.Bold = plot.Axes.Left.Label.Bold = false;
        plot.Axes.Top.FrameLineStyle.Width = plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Axes.Title.Label.OffsetY = 12;
        plot.Axes.Left.Label.OffsetX = -4;
        plot.Axes.Left.TickLabelStyle.OffsetY = 2;
        plot.Grid.MajorLineColor = Color.FromHex("#ececec");
        foreach (var axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            axis.TickLabelStyle.FontSize = 12;
            axis.TickGenerator = new NumericAutomatic { LabelFormatter = Tick, MinorTickGenerator = new EvenlySpacedMinorTickGenerator(0), MinimumTickSpacing = 20 };
        }
        return plot;
    }

    public static string Tick(double value) => (Math.Abs(value) < 1e-14 ? "0" : Math.Abs(value) >= 1e4 ? Words.Whole(value) : Words.Number(value, 7)).Replace('-', '−');

    /// <summary>Each series' mean as a line, over a band of its spread.</summary>
    public static void Curves(Plot plot, Manifest manifest, IReadOnlyList<(Series Series, double[] Xs, SummaryRow[] Values)> curves)
    {
        foreach (var (series, xs, values) in curves.Where(curve => curve.Values[0].Sd is not null))
        {
            double[] Edge(int side) => [.. values.Select(value => value.Mean + side * value.Spread(manifest).GetValueOrDefault())];
            var band = plot.Add.FillY(xs, Edge(-1), Edge(1));
            (band.FillColor, band.LineWidth, band.MarkerSize) = (series.Color.WithAlpha(0.11), 0, 0);
        }
        foreach (var (series, xs, values) in curves)
            series.Draw(plot, xs, [.. values.Select(value => value.Mean)]);

        // A flat curve would otherwise be magnified until its rounding shows.
        plot.Axes.AutoScale();
        var limits = plot.Axes.GetLimits();
        double least = 1e-4 * Math.Max(Math.Abs(limits.VerticalCenter), 1e-2);
        if (limits.VerticalSpan < least)
            plot.Axes.SetLimitsY(limits.VerticalCenter - least, limits.VerticalCenter + least);
    }

    public static string BandCaption(Manifest manifest, int seeds) =>
        seeds == 1 ? "One seed" : $"Mean of {seeds} seeds, with a band of ± one standard {(manifest.ShowsStandardError ? "error" : "deviation")}";
}
