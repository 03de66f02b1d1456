using ScottPlot;
using SkiaSharp;

namespace Sete.Experiments.Rendering;

/// <summary>A figure's parts in their places, ready to be drawn on any canvas.</summary>
internal sealed class FigureLayout : IDisposable
{
    private const float Margin = 14, Swatch = 32, TextSize = 13, NoteHeight = 16, ColorBar = 168;

    private static readonly SKColor Grey = new(0x55, 0x55, 0x55);

    private readonly Lettering lettering;
    private readonly List<Action<SKCanvas>> heading = [], body = [];
    private readonly List<Plot> plots = [];

    public FigureLayout(Figure figure, Lettering lettering)
    {
        this.lettering = lettering;
        Width = figure.Width;
        Height = 6;
        AddHeading(figure.Title, 17, SKColors.Black);
        AddHeading(figure.Subtitle, 12, Grey);
        HeadingHeight = Height += 4;
        AddLegend(figure.Legend);
        if (figure.Colors is { } colors)
            AddColorBar(colors);
        Height += 8;

        var labels = figure.Panels.SelectMany(panel => panel.RowLabels).Distinct();
        float labelWidth = labels.Select(label => lettering.Width(label, Panel.TickSize) + 2).DefaultIfEmpty(0).Max();
        var padding = figure.Panels.Select(panel => panel.Padding(lettering)).MaxBy(own => own.Left);
        foreach (var row in figure.Panels.Chunk(figure.Columns))
            AddRow(row, figure.Columns, Math.Min(labelWidth, 0.45f * Width), padding);
        Height = MathF.Ceiling(Height);
    }

    public float Width { get; }

    public float Height { get; private set; }

    /// <summary>How much of the top the title and subtitle take.</summary>
    public float HeadingHeight { get; }

    public void Draw(SKCanvas canvas, bool hasHeading)
    {
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, paper);
        foreach (var part in hasHeading ? heading.Concat(body) : body)
            part(canvas);
    }

    public void Dispose() => plots.ForEach(plot => plot.Dispose());

    private void AddHeading(string text, float size, SKColor color)
    {
        foreach (string line in lettering.Wrap(text, size, Width - 2 * Margin))
        {
            var at = new SKPoint(Margin, Height += size + 5);
            heading.Add(canvas => lettering.Write(canvas, line, size, color, at, Width - 2 * Margin));
        }
    }

    private void AddLegend(IReadOnlyList<Series> legend)
    {
        float x = Width;
        foreach (var series in legend)
        {
            float length = Swatch + lettering.Width(series.Label, TextSize);
            if (x + length > Width - Margin)
                (x, Height) = (Margin, Height + 20);
            AddKey(series, new SKPoint(x, Height), TextSize, Width - x - Margin);
            x += length + 18;
        }
    }

    private void AddKey(Series series, SKPoint at, float size, float room) => body.Add(canvas =>
    {
        using Paint linePaint = Paint.NewDisposablePaint(), paint = Paint.NewDisposablePaint();
        float y = at.Y - size / 3;
        if (series.Pattern is not null)
            series.Stroke(2).Render(canvas, new PixelLine(at.X, y, at.X + Swatch - 6, y), linePaint);
        series.MarkerStyle().Render(canvas, new Pixel(at.X + (series.Pattern is null ? 20 : 13), y), paint);
        lettering.Write(canvas, series.Label, size, SKColors.Black, at with { X = at.X + Swatch }, room - Swatch);
    });

    private void AddColorBar(ColorScale colors)
    {
        float y = Height += 20;
        string least = Scale.Tick(Words.Rounded(colors.Least, 3)), greatest = Scale.Tick(Words.Rounded(colors.Greatest, 3));
        float labelWidth = Math.Min(lettering.Width(colors.Label, TextSize), 0.36f * Width);
        float left = Margin + labelWidth + 18 + lettering.Width(least, TextSize);
        float step = MathF.Floor(Math.Min(ColorBar, Width / 4) / ColorScale.Steps);
        body.Add(canvas =>
        {
            lettering.Write(canvas, colors.Label, TextSize, SKColors.Black, new SKPoint(Margin, y), labelWidth);
            lettering.Write(canvas, least, TextSize, Grey, new SKPoint(left - 5, y), Width, SKTextAlign.Right);
            lettering.Write(canvas, greatest, TextSize, Grey, new SKPoint(left + step * ColorScale.Steps + 5, y), Width);
            for (int i = 0; i < ColorScale.Steps; i++)
            {
                double value = colors.Least + (colors.Greatest - colors.Least) * i / (ColorScale.Steps - 1);
                using var paint = new SKPaint { Color = colors.Of(value).ToSKColor() };
                canvas.DrawRect(MathF.Round(left) + i * step, y - 11, step + 0.5f, 12, paint);
            }
        });
    }

    private void AddRow(Panel[] row, int columns, float labelWidth, PixelPadding padding)
    {
        float width = (Width - labelWidth) / columns;
        var titles = row
            .Select(panel => panel.Title.Length == 0 ? [] : lettering.Wrap(panel.Title, TextSize, width - 30))
            .ToList();
        float top = Height + 8 + 16 * titles.Max(lines => lines.Count);
        foreach (var (column, panel) in row.Index())
        {
            float left = labelWidth + column * width, dataWidth = width - padding.Horizontal;
            var frame = new Frame(dataWidth, panel.Height(dataWidth), column == 0 ? labelWidth : 0, lettering);
            var box = new PixelRect(left - frame.LabelWidth, left + width, top + frame.Height + padding.Vertical, top);
            AddPlot(panel.Draw(frame), box, padding with { Left = padding.Left + frame.LabelWidth });

            foreach (var (index, line) in titles[column].Index())
            {
                float half = Math.Min(lettering.Width(line, TextSize), width - 12) / 2;
                float centre = Math.Min(left + padding.Left + dataWidth / 2, left + width - 6 - half);
                var at = new SKPoint(centre, top - 2 - 16 * (titles[column].Count - 1 - index));
                body.Add(canvas => lettering.Write(canvas, line, TextSize, SKColors.Black, at, width - 12, SKTextAlign.Center));
            }
            foreach (var (index, note) in panel.Notes.Index())
                AddKey(note, new SKPoint(left + 30, box.Bottom + NoteHeight * (index + 0.7f)), 11.5f, width - 36);
            Height = Math.Max(Height, box.Bottom + NoteHeight * panel.Notes.Count + 4);
        }
    }

    private void AddPlot(Plot plot, PixelRect box, PixelPadding padding)
    {
        plots.Add(plot);
        Layer.Merge(plot);
        plot.FigureBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Layout.Fixed(padding);
        body.Add(canvas => RenderOnce(plot, canvas, box));
    }

    /// <summary>ScottPlot's own Render draws a new plot twice, in case the first time moved its axes. Ours are fixed.</summary>
    private static void RenderOnce(Plot plot, SKCanvas canvas, PixelRect box)
    {
        using var pack = new RenderPack(plot, box, canvas);
        foreach (var action in plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }
    }
}
