using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// The most that one of a player's actions can be worth over another, if each payoff was rounded when it was written.
/// Constraints made of these lose no equilibrium that rests on a tie such as 0.1 + 0.2 against 0.3.
/// </summary>
internal static class Advantage
{
    // A payoff is rounded when it is read and again when it is rescaled, which is half of what the verifier allows it.
    private const double ShareOfRounding = 0.5;

    /// <summary>On one edge, against one action of its other end.</summary>
    public static double OnEdge(PolymatrixGame game, int player, int action, int rival, int other, int reply) =>
        Precise.RoundedUp(Term(game, player, action, rival, other, reply));

    /// <summary>In the whole game, while the others keep to the joint action.</summary>
    public static double InGame(Game game, int player, int action, int rival, int[] jointAction)
    {
        DoubleDouble total = default;
        if (game is PolymatrixGame polymatrix)
        {
            foreach (int other in polymatrix.Graph.Neighbors(player))
                total += Term(polymatrix, player, action, rival, other, jointAction[other]);
            return Precise.RoundedUp(total);
        }
        int own = jointAction[player];
        jointAction[player] = action;
        double first = game.Utility(player, jointAction);
        jointAction[player] = rival;
        double second = game.Utility(player, jointAction);
        jointAction[player] = own;
        return Precise.RoundedUp(Eased(first, second));
    }

    private static DoubleDouble Term(PolymatrixGame game, int player, int action, int rival, int other, int reply)
    {
        var matrix = game.Payoffs(player, other);
        return Eased(matrix[action * game.Actions(other) + reply], matrix[rival * game.Actions(other) + reply]);
    }

    private static DoubleDouble Eased(double first, double second) =>
        (DoubleDouble)first - second + (first == second ? 0 : Rounding(first) + Rounding(second));

    /// <summary>A whole number of 1,024ths, such as 2.5 or 1/16, was not rounded.</summary>
    private static double Rounding(double payoff) =>
        ShareOfRounding * Math.Min(WelfareGraph.Rounding(payoff), WelfareGraph.Rounding(1024 * payoff));
}
