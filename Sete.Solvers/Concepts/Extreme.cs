using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>The most that some kind of equilibrium reaches of welfare times a sign: the best found, and a bound on all.</summary>
/// <param name="sign">1 for the best equilibrium, and −1 for the worst.</param>
/// <param name="resolution">Two values no further apart than this and their rounding are one.</param>
internal sealed class Extreme(int sign, double resolution)
{
    public int Sign => sign;

    public Inexact Found { get; private set; } = new(double.NegativeInfinity, 0);

    /// <summary>The Nash equilibrium that reaches it, if it is one.</summary>
    public StrategyProfile? Profile { get; private set; }

    public double Bound { get; private set; } = double.PositiveInfinity;

    /// <summary>A bound at or below this shows that nothing better is left.</summary>
    public double Cutoff => Found.Most + resolution;

    public bool IsProven => Bound <= Cutoff;

    public double High => IsProven ? Found.Significant : Bound;

    public void Reach(Inexact value, StrategyProfile? profile = null)
    {
        if (value.Value > Found.Value)
            (Found, Profile) = (value, profile);
    }

    public void Limit(double bound) => Bound = bound < Bound ? bound : Bound;
}
