using ScottPlot;
using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Differences with their intervals, in labelled rows.</summary>
/// <param name="Title">Its title.</param>
/// <param name="X">The axis of the differences.</param>
/// <param name="Rows">The rows' labels.</param>
/// <param name="Slots">How many intervals a row has room for.</param>
/// <param name="Intervals">The intervals.</param>
internal sealed record IntervalPanel(
    string Title, Scale X, IReadOnlyList<string> Rows, int Slots, IReadOnlyList<IntervalPanel.Interval> Intervals)
    : Panel(Title)
{
    private const float NoteSize = 10.5f;

    /// <summary>Gives the seeds of a lone row room to show their outcomes.</summary>
    private const float LeastHeight = 110;

    public override IEnumerable<Series> Series => Intervals.Select(interval => interval.Series);

    public override bool HasUnsettled => Intervals.Any(interval => interval.IsUnsettled);

    public override IEnumerable<string> RowLabels => Rows;

    private bool HasNotes => Intervals.Any(interval => interval.Note.Length > 0);

    public override PixelPadding Padding(Lettering lettering) => new(16, 20, 48, 6);

    public override float Height(float width) => Math.Max(LeastHeight, 6 + Rows.Count * Math.Max(HasNotes ? 32 : 24, Slots * 9 + 8));

    public override Plot Draw(Frame frame)
    {
        var plot = Create(frame, X.Label, "");
        plot.Add.VerticalLine(0, 1, Rule);
        foreach (var interval in Intervals)
            Draw(plot, interval, frame);

        LabelRows(plot, frame, Rows, headroom: HasNotes ? 0.7 : 0.55);
        X.Apply(plot.Axes.Bottom, frame, margin: 0.05);
        return plot;
    }

    private void Draw(Plot plot, Interval interval, Frame frame)
    {
        double y = -interval.Row - 0.75 * (interval.Slot - (Slots - 1) / 2.0) / Slots;
        var value = interval.Value;
        interval.Series.DrawSeeds(plot, value.BySeed, (seed, offset) => new Coordinates(seed, y + 0.25 * offset / Slots));
        if (value is { Low: { } low, High: { } high })
            AddLine(plot, new Coordinates(low, y), new Coordinates(high, y), interval.Series.Stroke(1.5f));
        interval.Series.DrawMarker(plot, value.Estimate, y, interval.IsUnsettled);
        if (interval.Note.Length == 0)
            return;

        // A note stands above its marker, as far as the panel's edges allow.
        string note = frame.Lettering.Shorten(interval.Note, NoteSize, frame.Width - 8);
        double half = X.Share(1.1 * frame.Lettering.Width(note, NoteSize) / 2 / frame.Width);
        double x = Math.Min(Math.Max(value.Estimate, X.Least + half - X.Share(0.03)), X.Greatest - half + X.Share(0.04));
        var text = AddText(plot, note, new Coordinates(x, y), Alignment.LowerCenter, NoteSize, Color.FromHex("#444444"));
        text.OffsetY = -4;
    }

    public sealed record Interval(int Row, int Slot, Series Series, Contrast Value, bool IsUnsettled, string Note);
}
