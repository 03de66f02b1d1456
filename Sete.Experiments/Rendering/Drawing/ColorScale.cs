using ScottPlot;

namespace Sete.Experiments.Rendering;

/// <summary>Colours for a range of numbers, in steps that a PNG's palette can hold.</summary>
internal sealed record ColorScale(string Label, double Least, double Greatest, bool IsSigned)
{
    public const int Steps = 24;

    private static readonly Color Loss = Color.FromHex("#B34700"), Gain = Color
        .FromHex("#005A96"), Level = Color
        .FromHex("#00664A");
    private static readonly Color Pale = Color.FromHex("#F7F7F7");

    /// <summary>Blue above 0 and orange below, equally strong at equal sizes.</summary>
    public static ColorScale Signed(string label, IEnumerable<double> values)
    {
        double[] all = [.. values, 0];
        return new ColorScale(label, all.Min(), all.Max(), IsSigned: true);
    }

    public static ColorScale Levels(string label, IEnumerable<double> values) =>
        new(label, values.Min(), values.Max(), IsSigned: false);

    public static Color InkOn(Color color) => color.Luminance < 0.5 ? Colors.White : Colors.Black;

    public Color Of(double value)
    {
        double reach = IsSigned ? Math.Max(-Least, Greatest) : Greatest - Least;
        double strength = reach > 0 ? Math.Abs(IsSigned ? value : value - Least) / reach : 0;
        var full = !IsSigned ? Level : value < 0 ? Loss : Gain;
        return Pale.MixedWith(full, Math.Round(Math.Min(1, strength) * Steps) / Steps);
    }
}
