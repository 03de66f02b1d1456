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

    /// <summary>A positive number that is still enough when it is typed back in. An excess in the 14th digit is only rounding.</summary>
    public static string RoundedUp(double value, int digits)
    {
        double nearest = Words.Rounded(value, digits);
        double lastPlace = Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - digits);
        return Words.Number(nearest >= value * (1 - 1e-14) ? nearest : nearest + lastPlace, digits);
    }

    private static int Digits(double value) => Math.Abs(value) is >= 1e4 and < 1e15 ? (int)Math.Log10(Math.Abs(value)) + 3 : 6;
}
