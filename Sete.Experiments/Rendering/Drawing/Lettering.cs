using System.Text;
using ScottPlot;
using SkiaSharp;

namespace Sete.Experiments.Rendering;

/// <summary>Text in figures. Only the embedded font is used, so that every machine draws the same bytes.</summary>
internal sealed class Lettering
{
    public const string FontName = "DejaVu Sans";

    // ScottPlot draws no text, and says nothing, on a machine without fonts.
    private static readonly SKTypeface Typeface = UseEmbeddedFont();

    private readonly SortedSet<string> undrawable = new(StringComparer.Ordinal);

    /// <summary>The words met so far that have letters which the font lacks.</summary>
    public IReadOnlyCollection<string> Undrawable => undrawable;

    /// <summary>Skia first looks through the machine's fonts, which another thread can wait for. A failure recurs at the first use.</summary>
    public static void LoadAhead() => Task.Run(() => Typeface);

    public static SKFont Font(float size) => new(Typeface, size) { Subpixel = true, Hinting = SKFontHinting.None };

    /// <summary>A letter that the font lacks becomes its code, so that two labels never look alike.</summary>
    public string Drawable(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        using var font = Font(12);
        bool Has(Rune letter) => font.ContainsGlyph(letter.Value);
        undrawable.UnionWith(text.Split([' ', ',', ':']).Where(word => !word.EnumerateRunes().All(Has)));
        return string.Concat(text.EnumerateRunes().Select(letter => Has(letter) ? letter.ToString() : $"⟨{letter.Value:X}⟩"));
    }

    public float Width(string text, float size)
    {
        using var font = Font(size);
        return font.MeasureText(Drawable(text));
    }

    public List<string> Wrap(string text, float size, float room) => Words.Wrap(text, room, line => Width(line, size));

    /// <summary>Cuts out the middle of a text that is too long, since labels differ at their ends.</summary>
    public string Shorten(string text, float size, float room)
    {
        var letters = Drawable(text).EnumerateRunes().ToArray();
        string shown = string.Concat(letters);
        for (int kept = Math.Min(letters.Length / 2, 100); kept > 1 && Width(shown, size) > room; kept--)
            shown = $"{string.Concat(letters[..kept])}…{string.Concat(letters[^kept..])}";
        return shown;
    }

    /// <summary>Text that is too long for its room is set smaller.</summary>
    public void Write(
        SKCanvas canvas,
        string text,
        float size,
        SKColor color,
        SKPoint at,
        float room,
        SKTextAlign align = SKTextAlign.Left)
    {
        using var font = Font(size * Math.Min(1, room / Math.Max(1, Width(text, size))));
        using var paint = new SKPaint { Color = color, IsAntialias = true };
        canvas.DrawText(Drawable(text), at, align, font, paint);
    }

    private static SKTypeface UseEmbeddedFont()
    {
        using var stream = Embedded.Open("assets/DejaVuSans.ttf");
        var typeface = SKTypeface.FromStream(stream);
        Fonts.FontResolvers.Insert(0, new OneFont(typeface));
        Fonts.Default = FontName;
        return typeface;
    }

    private sealed class OneFont(SKTypeface typeface) : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => typeface;

        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            typeface;
    }
}
