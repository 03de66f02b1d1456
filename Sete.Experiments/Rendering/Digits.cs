using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Measurements with as many digits as their spread supports: two of the spread's own.</summary>
internal static class Digits
{
    private const int WithoutSpread = 4, MostSignificant = 7, MostDecimals = 9;

    public static int Decimals(double value, double? spread)
    {
        int most = DecimalsFor(value, MostSignificant);
        if (spread > 0.5 * Math.Pow(10, -most) || (value == 0 && spread > 0))
            return Math.Min(DecimalsFor(spread!.Value, 2), value == 0 ? MostDecimals : most);
        return DecimalsFor(value, WithoutSpread);
    }

    /// <summary>Such as "6.85 ± 0.12".</summary>
    public static string Spread(double mean, double? spread, int decimals) =>
        Words.Fixed(mean, decimals) + (spread is { } known ? $" ± {Words.Fixed(known, decimals)}" : "");

    public static string Spread(double mean, double? spread) => Spread(mean, spread, Decimals(mean, spread));

    /// <summary>Such as "+4.2 [3.1, 5.3]". Where the seeds agree to every digit, there is no interval to show.</summary>
    public static string Interval(Contrast contrast, string unit = "")
    {
        bool hasSpread = contrast.Margin > 0.5 * Math.Pow(10, -DecimalsFor(contrast.Estimate, WithoutSpread));
        if (!hasSpread)
            return Brief(contrast.Estimate, margin: 0) + unit;
        return Interval(contrast.Estimate, contrast.Low, contrast.High, Decimals(contrast.Estimate, contrast.Margin), unit);
    }

    public static string Interval(PowerLaw fit) => Interval(fit.Slope.Estimate, fit.Slope.Low, fit.Slope.High, decimals: 2, unit: "");

    /// <summary>A change in a sentence, with its sign: at most three digits, and only the first of its margin.</summary>
    public static string Brief(double value, double margin)
    {
        int decimals = DecimalsFor(value, 3);
        if (margin > 0 && Math.Abs(value) > 0)
            decimals = Math.Min(decimals, Math.Max(DecimalsFor(margin, 1), DecimalsFor(value, margin < Math.Abs(value) ? 2 : 1)));
        return Words.Signed(value, decimals);
    }

    /// <summary>A share in percent, with an interval that stays between none and all.</summary>
    public static string Share(Contrast percent, string unit = "")
    {
        static string Show(double? value) => Words.Fixed(Math.Clamp(value!.Value, 0, 100), 0);
        bool hasSpread = percent.Low is not null && Show(percent.Low) != Show(percent.High);
        return Show(percent.Estimate) + unit + (hasSpread ? $" [{Show(percent.Low)}, {Show(percent.High)}]" : "");
    }

    /// <summary>Three significant digits, and no exponent.</summary>
    public static string Plain(double value) => Words.Fixed(value, DecimalsFor(value, 3));

    /// <summary>"a to b", or one value if the two read alike.</summary>
    public static string Range(IEnumerable<double> values, Func<double, string> show)
    {
        double[] all = [.. values];
        string least = show(all.Min()), greatest = show(all.Max());
        return least == greatest ? least : $"{least} to {greatest}";
    }

    private static string Interval(double mean, double? low, double? high, int decimals, string unit)
    {
        string ends = $"[{Words.Fixed(low!.Value, decimals)}, {Words.Fixed(high!.Value, decimals)}]";
        return $"{Words.Signed(mean, decimals)}{unit} {ends}";
    }

    private static int DecimalsFor(double value, int significant)
    {
        double size = Math.Abs(Words.Rounded(value, significant));
        if (size < Math.Pow(10, -MostDecimals))
            return 0;
        return Math.Clamp(significant - 1 - (int)Math.Floor(Math.Log10(size) + 1e-9), 0, MostDecimals);
    }
}
