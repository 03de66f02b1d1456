using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Maximises welfare. It is linear in each player's strategy, so some pure profile is optimal.</summary>
public static class WelfareSolver
{
    private const double EnumerationLimit = 1 << 18;

    /// <summary>Finds the optimum or, past the time limit (20 seconds by default), the best profile so far and a bound.</summary>
    /// <exception cref="SolverException">OR-Tools was needed and is missing.</exception>
    public static WelfareOptimum Maximize(Game game, TimeSpan? timeLimit = null) => Maximize(game, new Deadline(timeLimit));

    internal static WelfareOptimum Maximize(Game game, Deadline deadline)
    {
        if (game is NormalFormGame table)
        {
            double[] welfare = WelfareTable(table);
            double most = welfare.Max();
            return new WelfareOptimum(table.JointAction(Array.IndexOf(welfare, most)), most, most);
        }

        var graph = new WelfareGraph((PolymatrixGame)game);
        if (game.ActionCounts.Aggregate(1.0, (product, count) => product * count) <= EnumerationLimit)
            return graph.Finish(graph.Enumerate(), double.NegativeInfinity);
        var relaxed = MessagePassing.Search(graph, deadline);
        return relaxed.Optimal ? relaxed : WelfareProgram.Improve(graph, relaxed, deadline);
    }

    internal static double[] WelfareTable(NormalFormGame game)
    {
        var welfare = new double[game.JointActionCount];
        for (int player = 0; player < game.Players; player++)
            for (int index = 0; index < welfare.Length; index++)
                welfare[index] += game.Payoffs(player)[index];
        return welfare;
    }
}
