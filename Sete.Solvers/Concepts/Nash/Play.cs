using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>The strategies that a search is working on. It judges them in doubles, so what it accepts is only a candidate.</summary>
internal sealed class Play(PolymatrixGame game, Supports supports, double grain)
{
    // In a player's units, a gain that may be rounding.
    private const double Indifference = 1e-12;

    private readonly double[][] strategies = [.. game.ActionCounts.Select(actions => new double[actions])];

    public PolymatrixGame Game => game;

    public int[][] Playable { get; } = [.. Enumerable.Range(0, game.Players).Select(supports.Playable)];

    /// <summary>Each player's range of payoffs, cut short so that a penalty does not make the others look like rounding.</summary>
    public double[] Units { get; } = [.. Enumerable.Range(0, game.Players).Select(game.UtilityRange)
        .Select(range => Math.Clamp(range.Most - range.Least, grain, 1e4 * grain) + double.Epsilon)];

    public double[] this[int player] => strategies[player];

    public StrategyProfile Profile() => StrategyProfile.FromWeights(game, (player, action) => strategies[player][action]);

    public void Choose(int player, int action)
    {
        Array.Clear(strategies[player]);
        strategies[player][action] = 1;
    }

    /// <summary>What one action is worth over another, in the player's units.</summary>
    public double Lead(int player, int action, int rival) => (Value(player, action) - Value(player, rival)) / Units[player];

    /// <summary>Its best action, or null if all that it plays are as good.</summary>
    public int? BetterReply(int player)
    {
        var (best, most, least) = (0, double.MinValue, double.MaxValue);
        foreach (int action in Playable[player])
        {
            double value = Value(player, action);
            if (value > most)
                (best, most) = (action, value);
            if (strategies[player][action] > 0)
                least = Math.Min(least, value);
        }
        return most - least > Indifference * Math.Max(Units[player], Math.Abs(most)) ? best : null;
    }

    private double Value(int player, int action)
    {
        double value = 0;
        int arc = game.Graph.FirstArc(player);
        foreach (int other in game.Graph.Neighbors(player))
        {
            var row = game.Matrix(arc++)[(action * strategies[other].Length)..];
            for (int reply = 0; reply < strategies[other].Length; reply++)
                value += row[reply] * strategies[other][reply];
        }
        return value;
    }
}
