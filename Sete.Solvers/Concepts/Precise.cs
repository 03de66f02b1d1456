using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>Between 32 digits and the other kinds of number.</summary>
internal static class Precise
{
    public static double Sum(IEnumerable<double> terms) => DoubleDouble.Sum(terms.Select(DoubleDouble.From)).ToDouble();

    public static double RoundedUp(DoubleDouble value) =>
        value > value.ToDouble() ? Math.BitIncrement(value.ToDouble()) : value.ToDouble();

    public static T To<T>(DoubleDouble value)
        where T : struct, IScalar<T> => T.From(value.ToDouble()) + T.From((value - value.ToDouble()).ToDouble());

    public static DoubleDouble From<T>(T value)
        where T : struct, IScalar<T> =>
        value.ToDouble() is var high && double.IsFinite(high) ? (DoubleDouble)high + (value - T.From(high)).ToDouble() : high;
}
