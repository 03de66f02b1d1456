using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace Sete.Experiments.Rendering;

/// <summary>A figure as a file of each format, to the same bytes every time.</summary>
internal static partial class FigureRenderer
{
    private const float PngScale = 1.5f;

    /// <summary>Points to a pixel. It makes the widest figure as wide as a journal's page.</summary>
    private const float PdfScale = 0.55f;

    /// <summary>The figure is drawn before this returns. Only the encoding, which takes longer, is left to another thread.</summary>
    public static Task<byte[]> Png(FigureLayout figure)
    {
        var size = new SKImageInfo(
            (int)(figure.Width * PngScale), (int)(figure.Height * PngScale), SKColorType.Rgba8888, SKAlphaType.Opaque);
        var surface = SKSurface.Create(size);
        surface.Canvas.Scale(PngScale);
        figure.Draw(surface.Canvas, hasHeading: true);
        return Task.Run(() =>
        {
            using (surface)
            using (var pixels = surface.PeekPixels())
                return PalettePng.Encode(pixels.GetPixelSpan<uint>(), pixels.Width);
        });
    }

    /// <summary>For a paper, which has captions of its own, so the title is left out.</summary>
    public static byte[] Pdf(FigureLayout figure)
    {
        using var stream = new MemoryStream();

        // The default metadata would hold no date either, but would name Skia's version.
        using (var document = SKDocument.CreatePdf(stream, new SKDocumentPdfMetadata(72) { Producer = "Sete" }))
        {
            var canvas = document.BeginPage(figure.Width * PdfScale, (figure.Height - figure.HeadingHeight) * PdfScale);
            canvas.Scale(PdfScale);
            canvas.Translate(0, -figure.HeadingHeight);
            figure.Draw(canvas, hasHeading: false);
            document.Close();
        }
        return stream.ToArray();
    }

    public static string Svg(FigureLayout figure)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, figure.Width, figure.Height), stream))
            figure.Draw(canvas, hasHeading: true);

        // Skia numbers clips with a process-wide counter, writes nine digits, and names no fallback font.
        var clips = new Dictionary<string, string>();
        string Clip(Match id) =>
            clips.TryGetValue(id.Value, out string? name) ? name : clips[id.Value] = $"clip{clips.Count}";
        string Tidy(Match tag) => LongDecimal().Replace(ClipId().Replace(tag.Value, Clip), Shortened)
            .Replace($"font-family=\"{Lettering.FontName}\"", $"font-family=\"{Lettering.FontName}, Verdana, sans-serif\"", StringComparison.Ordinal)
            .Replace("<svg ", $"<svg viewBox=\"0 0 {figure.Width} {figure.Height}\" ", StringComparison.Ordinal);
        return Tag().Replace(Encoding.UTF8.GetString(stream.ToArray()), Tidy).Replace("\t", "", StringComparison.Ordinal);
    }

    private static string Shortened(Match number) =>
        Words.Number(Math.Round(double.Parse(number.Value, CultureInfo.InvariantCulture), 2), 7);

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("cl_[0-9a-f]+")]
    private static partial Regex ClipId();

    [GeneratedRegex(@"\d+\.\d{3,}(e-\d+)?")]
    private static partial Regex LongDecimal();
}
