using System.Globalization;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>The strategies of a run in double precision, which an update rule changes in place.</summary>
internal static class Strategies
{
    private const int MostShown = 10;

    public static double[][] First(RunSetup setup) => [.. Enumerable.Range(0, setup.Game.Players).Select(setup.FirstStrategy)];

    /// <summary>The action that a uniform draw selects from a strategy's mix with exploration.</summary>
    public static int Sample(ReadOnlySpan<double> strategy, double draw, double exploration = 0)
    {
        int action = 0;
        double below = Explored(strategy, 0, exploration);
        while (draw >= below && action + 1 < strategy.Length)
            below += Explored(strategy, ++action, exploration);
        return action;
    }

    public static double Explored(ReadOnlySpan<double> strategy, int action, double exploration) =>
        (1 - exploration) * strategy[action] + exploration / strategy.Length;

    /// <summary>Stops a run at the step that spoils a strategy, since a later one could hide it.</summary>
    public static void RequireDistribution(ReadOnlySpan<double> strategy, int player, long step)
    {
        if (!StrategyProfile.IsDistribution(strategy))
            throw NoDistribution(strategy.ToArray(), player, step);
    }

    private static InvalidOperationException NoDistribution(double[] strategy, int player, long step)
    {
        var numbers = strategy.Take(MostShown).Select(probability => probability.ToString("G6", CultureInfo.InvariantCulture));
        string shown = string.Join(", ", strategy.Length > MostShown ? numbers.Append("...") : numbers);
        return new InvalidOperationException(
            $"At step {step} the learner left player {player} with [{shown}], which is no probability distribution. "
            + "Probabilities must be at least 0 and add up to 1, as Simplex.Project makes them.");
    }
}
