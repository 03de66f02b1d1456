using Sete.Engine;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// The scale on which a game's ordinary payoffs differ. A penalty, or a player with far larger payoffs, does not move it.
/// </summary>
internal static class Grain
{
    // A library's tolerances are near 1e-7. They stay far below the grain only if no payoff is far above it.
    public const double MostInPayoff = 1e6;

    /// <summary>The typical step between one payoff and the next, in the matrix or table where that is finest.</summary>
    /// <returns>The largest double, if each is constant.</returns>
    public static double Of(Game game) => game is PolymatrixGame polymatrix
        ? Enumerable.Range(0, polymatrix.Graph.ArcCount).Min(arc => Step(polymatrix.Matrix(arc)))
        : Enumerable.Range(0, game.Players).Min(player => Step(((NormalFormGame)game).Payoffs(player)));

    /// <summary>Whether no payoff is so many grains from 0 that a tolerance would hide the others' differences.</summary>
    public static bool IsNearAll(Game game, double grain)
    {
        bool AreNear(ReadOnlySpan<double> payoffs) => Math.Max(Spans.Max(payoffs), -Spans.Min(payoffs)) <= MostInPayoff * grain;
        return game is PolymatrixGame polymatrix
            ? AreNear(polymatrix.AllPayoffs)
            : Enumerable.Range(0, game.Players).All(player => AreNear(((NormalFormGame)game).Payoffs(player)));
    }

    private static double Step(ReadOnlySpan<double> payoffs)
    {
        double[] sorted = [.. payoffs.ToArray().Distinct().Order()];
        double[] steps = [.. sorted.Zip(sorted.Skip(1), (lower, higher) => higher - lower).Order()];
        return steps.Length == 0 ? double.MaxValue : steps[(steps.Length - 1) / 2];
    }
}
