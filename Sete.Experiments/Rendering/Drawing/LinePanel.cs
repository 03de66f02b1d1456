using ScottPlot;
using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Lines with whiskers. Bands are not used, because they turn muddy where they overlap.</summary>
internal sealed record LinePanel(string Title, Scale X, Scale Y, IReadOnlyList<Trace> Traces) : Panel(Title)
{
    private const int MostMarkers = 30, WhiskersOnACurve = 3;
    private const double Margin = 0.06;

    public bool ShowsZero { get; init; }

    /// <summary>Draws the line on which x equals y, in a square.</summary>
    public bool ShowsDiagonal { get; init; }

    public override IEnumerable<Series> Series => Traces.Select(trace => trace.Series);

    public override bool HasUnsettled => Traces.SelectMany(Marked).Any(mark => mark.IsUnsettled);

    public override IReadOnlyList<Series> Notes =>
        [.. Traces.Where(trace => trace.Note.Length > 0).Select(trace => trace.Series with { Label = trace.Note })];

    public override PixelPadding Padding(Lettering lettering) =>
        new(Math.Max(66, 44 + Y.TickWidth(lettering, Margin)), 26, 48, 6);

    public override float Height(float width) => ShowsDiagonal ? Math.Min(width, 380) : base.Height(width);

    public override Plot Draw(Frame frame)
    {
        var plot = Create(frame, X.Label, Y.Name);
        if (ShowsZero)
            plot.Add.HorizontalLine(0, 1, Rule);
        if (ShowsDiagonal)
            AddLine(plot, At(X.Least, X.Least), At(X.Greatest, X.Greatest), new LineStyle { Color = Rule, Width = 1 });
        foreach (var reference in Traces.Where(trace => trace.IsReference))
            plot.Add.HorizontalLine(Y.At(reference.Marks[0].Y)).LineStyle = reference.Series.Stroke(1.3f);
        var swept = Traces.Where(trace => !trace.IsReference).ToList();
        foreach (var (index, trace) in swept.Index())
            Draw(plot, trace, index, swept.Count, frame);
        X.Apply(plot.Axes.Bottom, frame, Traces.Any(HasMarkers) ? Margin : 0.01);
        Y.Apply(plot.Axes.Left, frame, Margin);
        return plot;
    }

    private static bool HasMarkers(Trace trace) => trace.Series.Marker != MarkerShape.None;

    /// <summary>A long line has a marker at only some of its points.</summary>
    private static IEnumerable<Mark> Marked(Trace trace)
    {
        int stride = trace.Series.Pattern is null ? 1 : (trace.Marks.Count + MostMarkers - 1) / MostMarkers;
        return HasMarkers(trace) ? trace.Marks.Where((_, index) => index % stride == 0) : [];
    }

    private Coordinates At(double x, double y) => new(X.At(x), Y.At(y));

    private void Draw(Plot plot, Trace trace, int index, int count, Frame frame)
    {
        // Lines at the same values move apart by a few pixels, so that their whiskers can be told apart.
        bool dodges = HasMarkers(trace) && trace.Marks.Any(mark => mark.Low is not null);
        double shift = dodges ? X.Share((index - (count - 1) / 2.0) * Math.Min(4, 18.0 / count) / frame.Width) : 0;
        Coordinates Shifted(double x, double y) => new(X.At(x) + shift, Y.At(y));

        foreach (var mark in Marked(trace))
            trace.Series.DrawSeeds(plot, mark.Seeds, (value, offset) => new Coordinates(X.At(mark.X) + shift + X.Share(3 * offset / frame.Width), Y.At(value)));
        foreach (var mark in Whiskered(trace, index).Where(mark => mark.Low is not null))
        {
            var style = new LineStyle { Color = trace.Series.Color.MixedWith(Colors.White, 0.35), Width = 1.2f };
            AddLine(plot, Shifted(mark.X, mark.Low!.Value), Shifted(mark.X, mark.High!.Value), style);
        }
        if (trace.Fit is { } fit)
            AddLine(plot, Shifted(fit.From, fit.At(fit.From)), Shifted(fit.To, fit.At(fit.To)), trace.Series.Stroke(1.6f));
        else if (trace is { IsJoined: true, Series.Pattern: not null, Marks.Count: > 1 })
            plot.Add
                .ScatterLine(trace.Marks.Select(mark => Shifted(mark.X, mark.Y)).ToArray()).LineStyle = trace.Series
                .Stroke(2);
        foreach (var mark in Marked(trace))
            trace.Series.DrawMarker(plot, X.At(mark.X) + shift, Y.At(mark.Y), mark.IsUnsettled);
    }

    /// <summary>A curve has too many points for a whisker each, so the curves take turns along the axis.</summary>
    private IEnumerable<Mark> Whiskered(Trace trace, int index)
    {
        if (HasMarkers(trace))
            return Marked(trace);
        double Place(int turn) => X.At(X.Least) + X.Share((turn + (index + 1.0) / Traces.Count) / WhiskersOnACurve);
        return Enumerable.Range(0, WhiskersOnACurve)
            .Select(turn => trace.Marks.MinBy(mark => Math.Abs(X.At(mark.X) - Place(turn)))!)
            .Distinct();
    }
}

/// <summary>One series in one panel.</summary>
internal sealed record Trace(Series Series, IReadOnlyList<Mark> Marks)
{
    /// <summary>It does not depend on the swept value, and its one mark is drawn as a level line.</summary>
    public bool IsReference { get; init; }

    public bool IsJoined { get; init; } = true;

    /// <summary>Drawn in place of a line through the marks.</summary>
    public PowerLaw? Fit { get; init; }

    public string Note { get; init; } = "";

    /// <summary>The values that its axis must have room for.</summary>
    public IEnumerable<double> Reach =>
        Marks.SelectMany(mark => IsReference ? [mark.Y] : (double[])[mark.Low ?? mark.Y, mark.High ?? mark.Y, .. mark.Seeds]);
}

/// <summary>A point, with its whisker if it has one.</summary>
internal sealed record Mark(double X, double Y, double? Low = null, double? High = null, bool IsUnsettled = false)
{
    /// <summary>Each seed's value, drawn as a dot.</summary>
    public IReadOnlyList<double> Seeds { get; init; } = [];

    public static Mark Of(double x, Contrast y, bool isUnsettled) => new(x, y.Estimate, y.Low, y.High, isUnsettled);

    public static Mark Around(double x, double y, double? spread, bool isUnsettled) =>
        new(x, y, y - spread, y + spread, isUnsettled);
}
