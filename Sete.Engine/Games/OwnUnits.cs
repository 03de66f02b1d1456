using Sete.Engine.Arithmetic;

namespace Sete.Engine.Games;

/// <summary>The way back from a rescaled game to the payoffs as given: weights included, before any shift or division.</summary>
/// <param name="Divisors">What each player's payoffs were divided by.</param>
/// <param name="Offsets">What was taken from each player's utility before that.</param>
/// <param name="LargestPayoff">The largest absolute payoff as given.</param>
internal sealed record OwnUnits(double[] Divisors, double[] Offsets, double LargestPayoff)
{
    /// <summary>Those of a game that has not been rescaled.</summary>
    public static OwnUnits Unchanged(PolymatrixGame game)
    {
        var divisors = new double[game.Players];
        Array.Fill(divisors, 1);
        double largest = Math.Max(Spans.Max(game.AllPayoffs), -Spans.Min(game.AllPayoffs));
        return new OwnUnits(divisors, new double[game.Players], Math.Max(0, largest));
    }

    /// <summary>A player's rescaled utility, which is a sum of that many terms, in its own units.</summary>
    public Inexact Utility(int player, double rescaled, int terms)
    {
        double scaled = rescaled * Divisors[player];
        return new Inexact(scaled + Offsets[player], terms * Inexact.Unit * (Math.Abs(scaled) + Math.Abs(Offsets[player])));
    }

    /// <summary>A payment is a difference of its payer's payoffs, so it is in the payer's units and has no shift.</summary>
    public double Payment(int payer, double rescaled) => rescaled * Divisors[payer];
}
