using ScottPlot;

namespace Sete.Experiments.Rendering;

/// <summary>A value for each pair of two swept numbers, as colour and, where there is room, as text.</summary>
internal sealed record HeatPanel(
    string Title, HeatPanel.Side Columns, HeatPanel.Side Rows, IReadOnlyList<HeatPanel.Tile> Tiles, ColorScale Colors)
    : Panel(Title)
{
    private const float TextSize = 11.5f, LongestLabel = 130;

    public override PixelPadding Padding(Lettering lettering) => new(44 + LabelWidth(lettering), 14, 48, 6);

    public override float Height(float width) => Math.Clamp(Rows.Values.Count * 40, 90, Math.Clamp(0.75f * width, 200, 320));

    public override Plot Draw(Frame frame)
    {
        var plot = Create(frame, Columns.Name, Rows.Name);
        plot.HideGrid();
        float width = frame.Width / Columns.Values.Count, height = frame.Height / Rows.Values.Count;
        bool Fits(string text, float size) => frame.Lettering.Width(text, size) <= width - 2;
        float size = height < 14
            ? 0
            : ((float[])[TextSize, 10, 8.5f]).FirstOrDefault(size => Tiles.All(tile => Fits(tile.Text, size)));
        bool hasMargins = size > 0 && height >= 30 && Tiles.All(tile => Fits(tile.Margin, size - 1.5f));
        foreach (var tile in Tiles)
            Draw(plot, tile, size, hasMargins, gap: Math.Min(width, height) < 8 ? 0 : 1);

        float widest = Columns.Values.Max(value => frame.Lettering.Width(value, TickSize - 1));
        plot.Axes.Bottom.TickLabelStyle.FontSize = TickSize - 1;
        SetTicks(
            plot.Axes.Bottom,
            Columns,
            stride: (int)Math.Ceiling((Math.Min(widest, LongestLabel) + 3) / width),
            frame.Lettering);
        SetTicks(plot.Axes.Left, Rows, stride: (int)Math.Ceiling(16 / height), frame.Lettering);
        return plot;
    }

    private static void SetTicks(IAxis axis, Side side, int stride, Lettering lettering)
    {
        var shown = side.Values.Index().Where(value => value.Index % stride == 0).ToList();
        axis.SetTicks(
            [.. shown.Select(value => (double)value.Index)],
            [.. shown.Select(value => lettering.Shorten(value.Item, TickSize, LongestLabel))]);
        axis.Min = -0.5;
        axis.Max = side.Values.Count - 0.5;
        axis.FrameLineStyle.Width = 0;
    }

    private float LabelWidth(Lettering lettering) =>
        Math.Min(LongestLabel, Rows.Values.Max(value => lettering.Width(value, TickSize)));

    private void Draw(Plot plot, Tile tile, float textSize, bool hasMargin, float gap)
    {
        var color = tile.IsUnsettled ? Color.FromHex("#D9D9D9") : Colors.Of(tile.Value);
        var box = plot.Add.Rectangle(tile.Column - 0.5, tile.Column + 0.5, tile.Row - 0.5, tile.Row + 0.5);
        box.FillColor = color;
        box.FillStyle.AntiAlias = false;
        box.LineColor = ScottPlot.Colors.White;
        box.LineWidth = gap;
        if (textSize == 0)
            return;

        var at = new Coordinates(tile.Column, tile.Row);
        var ink = ColorScale.InkOn(color);
        bool isTwoLines = hasMargin && tile.Margin.Length > 0;
        AddText(plot, tile.Text, at, Alignment.MiddleCenter, textSize, ink).OffsetY = isTwoLines ? -5 : 1;
        if (isTwoLines)
            AddText(plot, tile.Margin, at, Alignment.MiddleCenter, textSize - 1.5f, ink).OffsetY = 8;
    }

    /// <summary>A swept number, and its values in order.</summary>
    public sealed record Side(string Name, IReadOnlyList<string> Values);

    /// <summary>One that has not settled is grey, whatever its value.</summary>
    public sealed record Tile(int Column, int Row, double Value, string Text, string Margin, bool IsUnsettled);
}
