using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace Sete.Experiments.Reporting;

/// <summary>Draws a figure as PNG and SVG, with the embedded font, to the same bytes every time.</summary>
internal static partial class FigureRenderer
{
    private const string FontName = "DejaVu Sans";
    private const float PngScale = 1.5f, Margin = 14, LineHeight = 22, Swatch = 34;

    // ScottPlot draws no text, and says nothing, on a machine without fonts.
    private static readonly SKTypeface Typeface = UseEmbeddedFont();

    public static (byte[] Png, string Svg) Render(Figure figure)
    {
        using var font = new SKFont(Typeface, 13) { Subpixel = true, Hinting = SKFontHinting.None };
        Plot[] panels = [.. figure.Panels()];
        int width = figure.LabelWidth + figure.Columns * figure.PanelWidth;
        var legend = PlaceLegend(figure, font, width);
        float top = legend.Select(entry => entry.At.Y).DefaultIfEmpty(2 * LineHeight).Max() + Margin;
        float height = top + (panels.Length + figure.Columns - 1) / figure.Columns * figure.PanelHeight;
        void Draw(SKCanvas canvas)
        {
            using var paper = new SKPaint { Color = SKColors.White };
            canvas.DrawRect(0, 0, width, height, paper);
            foreach (var (index, panel) in panels.Index())
            {
                int column = index % figure.Columns;
                float right = figure.LabelWidth + (column + 1) * figure.PanelWidth, y = top + index / figure.Columns * figure.PanelHeight;
                panel.FigureBackground.Color = Colors.Transparent;
                panel.RenderManager.ClearCanvasBeforeEachRender = false;
                panel.Layout.Fixed(new PixelPadding(figure.LabelWidth == 0 ? 76 : column == 0 ? figure.LabelWidth + 16 : 16, 30, 50, 30));
                panel.Render(canvas, new PixelRect(column == 0 ? 0 : right - figure.PanelWidth, right, y + figure.PanelHeight, y));
            }
            Write(canvas, figure.Title, 17, SKColors.Black, new SKPoint(Margin, LineHeight + 3), width - 2 * Margin);
            Write(canvas, figure.Subtitle, 12, new SKColor(0x55, 0x55, 0x55), new SKPoint(Margin, 2 * LineHeight), width - 2 * Margin);
            foreach (var (series, at) in legend)
                DrawLegendEntry(canvas, series, at, width);
        }
        var files = (Png(width, height, Draw), Svg(width, height, Draw));
        Array.ForEach(panels, panel => panel.Dispose());
        return files;
    }

    private static SKTypeface UseEmbeddedFont()
    {
        using var stream = Embedded.Open("assets/DejaVuSans.ttf");
        var typeface = SKTypeface.FromStream(stream);
        Fonts.FontResolvers.Insert(0, new OneFont(typeface));
        Fonts.Default = FontName;
        return typeface;
    }

    private static List<(Series Series, SKPoint At)> PlaceLegend(Figure figure, SKFont font, int width)
    {
        var placed = new List<(Series, SKPoint)>();
        var at = new SKPoint(Margin, 3 * LineHeight + 2);
        foreach (var series in figure.Legend)
        {
            float length = Swatch + font.MeasureText(series.Label) + 22;
            if (at.X > Margin && at.X + length > width)
                at = new SKPoint(Margin, at.Y + LineHeight);
            placed.Add((series, at));
            at.X += length;
        }
        return placed;
    }

    private static void DrawLegendEntry(SKCanvas canvas, Series series, SKPoint at, int width)
    {
        using var paint = Paint.NewDisposablePaint();
        float y = at.Y - 4.5f;
        var line = new LineStyle { Color = series.Color, Width = series.HasLine ? 2 : 0, Pattern = series.IsSolid ? LinePattern.Solid : Series.Dashes };
        line.Render(canvas, new PixelLine(at.X, y, at.X + Swatch - 8, y), paint);
        new MarkerStyle(series.Marker, 7, series.Color) { LineWidth = 1.5f }.Render(canvas, new Pixel(at.X + (series.HasLine ? 13 : 22), y), paint);
        Write(canvas, series.Label, 13, SKColors.Black, at with { X = at.X + Swatch }, width - at.X - Swatch);
    }

    /// <summary>Text that is too long for its room is set smaller.</summary>
    private static void Write(SKCanvas canvas, string text, float size, SKColor color, SKPoint at, float room)
    {
        using var font = new SKFont(Typeface, size) { Subpixel = true, Hinting = SKFontHinting.None };
        using var paint = new SKPaint { Color = color, IsAntialias = true };
        font.Size = size * Math.Min(1, room / Math.Max(1, font.MeasureText(text)));
        canvas.DrawText(text, at, font, paint);
    }

    private static byte[] Png(int width, float height, Action<SKCanvas> draw)
    {
        using var surface = SKSurface.Create(new SKImageInfo((int)(width * PngScale), (int)(height * PngScale), SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(PngScale);
        draw(surface.Canvas);
        using var pixels = surface.PeekPixels();
        return PalettePng.Encode(pixels.GetPixelSpan<uint>(), pixels.Width);
    }

    private static string Svg(int width, float height, Action<SKCanvas> draw)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, width, height), stream))
            draw(canvas);

        // Skia numbers clips with a process-wide counter, writes nine digits, and names no fallback font.
        var clips = new Dictionary<string, string>();
        string Clip(Match id) => clips.TryGetValue(id.Value, out string? name) ? name : clips[id.Value] = $"clip{clips.Count}";
        string Tidy(Match tag) => LongDecimal().Replace(ClipId().Replace(tag.Value, Clip), number => Words.Number(Math.Round(double.Parse(number.Value, CultureInfo.InvariantCulture), 2), 7))
            .Replace($"font-family=\"{FontName}\"", $"font-family=\"{FontName}, Verdana, sans-serif\"", StringComparison.Ordinal)
            .Replace("<svg ", $"<svg viewBox=\"0 0 {width} {height}\" ", StringComparison.Ordinal);
        return Tag().Replace(Encoding.UTF8.GetString(stream.ToArray()), Tidy).Replace("\t", "", StringComparison.Ordinal);
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("cl_[0-9a-f]+")]
    private static partial Regex ClipId();

    [GeneratedRegex(@"\d+\.\d{3,}(e-\d+)?")]
    private static partial Regex LongDecimal();

    private sealed class OneFont(SKTypeface typeface) : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => typeface;

        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => typeface;
    }
}
