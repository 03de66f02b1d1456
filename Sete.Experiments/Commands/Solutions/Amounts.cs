namespace Sete.Experiments.Commands.Solutions;

/// <summary>Payoffs and transfers as people read them.</summary>
internal static class Amounts
{
    /// <summary>Six digits, or more if that would lose the hundredths.</summary>
    public static string Show(double value) => Words.Number(value, Digits(value));

    /// <summary>With enough digits to tell it from the other number.</summary>
    public static string ShowBeside(double value, double other) => Words.Number(value, DigitsToTellApart(value, other, Digits(value)));

    public static int DigitsToTellApart(double first, double second, int least) => Enumerable
        .Range(least, Math.Max(0, 18 - least))
        .FirstOrDefault(digits => Words.Number(first, digits) != Words.Number(second, digits), least);

    /// <summary>A number that is still enough when it is typed back in.</summary>
    public static string RoundedUp(double value, int digits) => Words.Number(Ceiling(value, digits), digits);

    /// <summary>One number where it is proven, and else both ends, rounded outwards.</summary>
    public static string ShowRange(double low, double high, int? digits = null, string unit = "")
    {
        if (low == high)
            return Words.Number(low, digits ?? Digits(low)) + unit;
        int shown = DigitsToTellApart(low, high, digits ?? Math.Max(Digits(low), Digits(high)));
        return $"{Words.Number(-Ceiling(-low, shown), shown)}{unit} to {RoundedUp(high, shown)}{unit}";
    }

    /// <summary>An excess in the 14th digit is only rounding.</summary>
    private static double Ceiling(double value, int digits)
    {
        double nearest = Words.Rounded(value, digits);
        double lastPlace = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);
        return nearest >= value - 1e-14 * Math.Abs(value) ? nearest : nearest + lastPlace;
    }

    private static int Digits(double value) => Math.Abs(value) is >= 1e4 and < 1e15 ? (int)Math.Log10(Math.Abs(value)) + 3 : 6;
}
