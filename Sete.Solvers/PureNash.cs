using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>What the players could reach without transfers, for comparison.</summary>
internal static class PureNash
{
    private const double MostJointActions = 1 << 20, MostWork = 1e9;

    public static bool IsCheap(Game game) => game.ActionCounts.Aggregate(1.0, (product, count) => product * count) is <= MostJointActions and var count
        && count * game.Players * game.Players * game.MaxActions <= MostWork;

    /// <summary>The highest welfare of any pure Nash equilibrium, or null if there is none.</summary>
    public static double? BestWelfare(Game game)
    {
        var jointAction = new int[game.Players];
        double? best = null;
        for (int carried = 0; carried < game.Players;)
        {
            if (Enumerable.Range(0, game.Players).All(player => IsBestReply(game, player, jointAction)))
                best = Math.Max(best ?? double.NegativeInfinity, Enumerable.Range(0, game.Players).Sum(player => game.Utility(player, jointAction)));
            for (carried = 0; carried < game.Players && ++jointAction[carried] == game.Actions(carried); carried++)
                jointAction[carried] = 0;
        }
        return best;
    }

    private static bool IsBestReply(Game game, int player, int[] jointAction)
    {
        int own = jointAction[player];
        double utility = game.Utility(player, jointAction);
        bool isBest = true;
        for (jointAction[player] = 0; isBest && jointAction[player] < game.Actions(player); jointAction[player]++)
            isBest = game.Utility(player, jointAction) <= utility + 1e-14 * Math.Abs(utility);
        jointAction[player] = own;
        return isBest;
    }
}
