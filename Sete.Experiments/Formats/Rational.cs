using System.Globalization;

namespace Sete.Experiments.Formats;

/// <summary>Numbers as game files write them: 3, -0.5, .5, 1e-6 or 2/3.</summary>
internal static class Rational
{
    public const string Description = "a number or a fraction, at most 1e100 in size";

    // Sums and products of payoffs must stay finite.
    private const double Largest = 1e100;

    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        int slash = text.IndexOf('/');
        value = slash < 0 ? Decimal(text) : Decimal(text[..slash]) / Decimal(text[(slash + 1)..]);
        return Math.Abs(value) <= Largest;
    }

    private static double Decimal(ReadOnlySpan<char> text) =>
        text is ['\u2212', .. var rest] ? -Decimal(rest.TrimStart('\u2212'))
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : double.NaN;
}
