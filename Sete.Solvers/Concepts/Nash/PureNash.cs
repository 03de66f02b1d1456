using Sete.Engine.Arithmetic;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>The pure Nash equilibria, by trying every joint action.</summary>
internal static class PureNash
{
    private const double MostJointActions = 1 << 20, MostWork = 1e9;

    public static bool IsCheap(Game game)
    {
        double count = game.ActionCounts.Aggregate(1.0, (product, actions) => product * actions);
        return count <= MostJointActions && count * game.Players * game.Players * game.MaxActions <= MostWork;
    }

    /// <summary>The highest welfare of any pure Nash equilibrium, or null if there is none.</summary>
    public static Inexact? BestWelfare(Game game) => All(game, null)
        .Select(jointAction => (Inexact?)Inexact.Sum(jointAction.Select((_, player) => Expectations.Utility(game, player, jointAction))))
        .MaxBy(welfare => welfare!.Value.Value);

    /// <summary>Each in turn, in one array that then moves on, until the budget ends.</summary>
    public static IEnumerable<int[]> All(Game game, Budget? budget)
    {
        var jointAction = new int[game.Players];
        for (int carried = 0; carried < game.Players;)
        {
            int content = 0;
            while (content < game.Players && IsBestReply(game, content, jointAction))
                content++;
            if (content == game.Players)
                yield return jointAction;
            if (budget?.Spend(50 + 10.0 * content * game.MaxActions) == false)
                yield break;
            for (carried = 0; carried < game.Players && ++jointAction[carried] == game.Actions(carried); carried++)
                jointAction[carried] = 0;
        }
    }

    private static bool IsBestReply(Game game, int player, int[] jointAction)
    {
        int own = jointAction[player];
        var utility = Expectations.Utility(game, player, jointAction);
        bool isBest = true;
        for (jointAction[player] = 0; isBest && jointAction[player] < game.Actions(player); jointAction[player]++)
            isBest = !(Expectations.Utility(game, player, jointAction) - utility).IsPositive;
        jointAction[player] = own;
        return isBest;
    }
}
