namespace Sete.Engine.Games;

/// <summary>π: one mixed strategy for each player.</summary>
public sealed class StrategyProfile
{
    private const double SumTolerance = 1e-5;

    private readonly double[][] strategies;

    /// <summary>Copies the strategies, scaling away rounding so that each adds up to 1.</summary>
    /// <exception cref="ArgumentException">A strategy is not a probability distribution.</exception>
    public StrategyProfile(IEnumerable<IReadOnlyList<double>> strategies) => this.strategies = [.. strategies.Select(Normalized)];

    private StrategyProfile(double[][] strategies) => this.strategies = strategies;

    /// <summary>N.</summary>
    public int Players => strategies.Length;

    /// <summary>The probability of each of the player's actions.</summary>
    public ReadOnlySpan<double> this[int player] => strategies[player];

    /// <summary>Every player mixes uniformly.</summary>
    public static StrategyProfile Uniform(Game game) => FromWeights(game, (_, _) => 1);

    /// <summary>Every player plays the given action for certain.</summary>
    public static StrategyProfile Pure(Game game, IReadOnlyList<int> jointAction) =>
        jointAction.Count == game.Players && jointAction.Index().All(own => (uint)own.Item < game.Actions(own.Index))
            ? FromWeights(game, (player, action) => action == jointAction[player] ? 1 : 0)
            : throw new ArgumentException("There must be one valid action for each player.", nameof(jointAction));

    internal static bool IsDistribution(IReadOnlyList<double> strategy) =>
        strategy.All(probability => probability >= 0) && Math.Abs(strategy.Sum() - 1) <= SumTolerance;

    /// <summary>Probabilities in proportion to a weight for each player and action.</summary>
    internal static StrategyProfile FromWeights(Game game, Func<int, int, double> weight)
    {
        var strategies = new double[game.Players][];
        for (int player = 0; player < strategies.Length; player++)
        {
            var strategy = strategies[player] = new double[game.Actions(player)];
            double total = 0;
            for (int action = 0; action < strategy.Length; action++)
                total += strategy[action] = weight(player, action);
            for (int action = 0; action < strategy.Length; action++)
                strategy[action] /= total;
        }
        return new StrategyProfile(strategies);
    }

    private static double[] Normalized(IReadOnlyList<double> strategy, int player)
    {
        if (!IsDistribution(strategy))
            throw new ArgumentException($"Player {player}'s probabilities must be at least 0 and add up to 1.", nameof(strategy));
        double total = strategy.Sum();
        return [.. strategy.Select(probability => probability / total)];
    }
}
