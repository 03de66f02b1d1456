using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>A profile's expected payoffs, each with the rounding error of just the payoffs that it brings into play.</summary>
internal sealed class Expectations
{
    // Each is made when first needed, so that checking a few players of a large game costs little.
    private readonly Inexact[]?[] strategies;
    private readonly Converter<double, Inexact> probability;

    public Expectations(Game game, StrategyProfile profile) : this(game, profile, probability => probability)
    {
    }

    private Expectations(Game game, StrategyProfile profile, Func<double, Inexact> mixed)
    {
        game.RequireFit(profile);
        (Game, Profile) = (game, profile);
        probability = value => value is 0 or 1 ? new Inexact(value, 0) : mixed(value);
        strategies = new Inexact[game.Players][];
    }

    public Game Game { get; }

    public StrategyProfile Profile { get; }

    /// <summary>For a profile from elsewhere, whose probabilities may have been rounded when they were written.</summary>
    public static Expectations OfClaimed(Game game, StrategyProfile profile) => new(game, profile, Inexact.AsWritten);

    /// <summary>A table with one player's action, which has that stride, averaged out.</summary>
    public static Inexact[] Averaged(ReadOnlySpan<Inexact> table, int stride, ReadOnlySpan<Inexact> strategy)
    {
        var averaged = new Inexact[table.Length / strategy.Length];
        for (int start = 0; start < averaged.Length; start += stride)
            for (int action = 0; action < strategy.Length; action++)
                if (strategy[action].Value > 0)
                    for (int offset = 0; offset < stride; offset++)
                        averaged[start + offset] += strategy[action] * table[start * strategy.Length + action * stride + offset];
        return averaged;
    }

    /// <summary>The player's utility when everyone plays the given action.</summary>
    public static Inexact Utility(Game game, int player, int[] jointAction)
    {
        if (game is not PolymatrixGame polymatrix)
            return game.Utility(player, jointAction);
        Inexact total = default;
        int arc = polymatrix.Graph.FirstArc(player);
        foreach (int j in polymatrix.Graph.Neighbors(player))
            total += polymatrix.Matrix(arc++)[jointAction[player] * game.Actions(j) + jointAction[j]];
        return total;
    }

    public Inexact[] Strategy(int player) => strategies[player] ??= Array.ConvertAll(Profile[player].ToArray(), probability);

    public Inexact Utility(int player) => Inexact.Dot(Strategy(player), ActionValues(player));

    public Inexact Welfare() => Inexact.Sum(Enumerable.Range(0, Game.Players).Select(Utility));

    /// <summary>What the player gains by deviating to each of its actions.</summary>
    public Inexact[] Gains(int player)
    {
        var values = ActionValues(player);
        var utility = Inexact.Dot(Strategy(player), values);
        return [.. values.Select(value => value - utility)];
    }

    public Inexact[] ActionValues(int player)
    {
        if (Game is not PolymatrixGame polymatrix)
            return Table(player, [player]);
        var values = new Inexact[Game.Actions(player)];
        int arc = polymatrix.Graph.FirstArc(player);
        foreach (int j in polymatrix.Graph.Neighbors(player))
        {
            var matrix = polymatrix.Matrix(arc++);
            for (int action = 0; action < values.Length; action++)
                values[action] += Mean(Strategy(j), matrix[(action * Game.Actions(j))..], stride: 1);
        }
        return values;
    }

    /// <summary>The most that one recipient's deviation can cost the payer.</summary>
    public Inexact WillingnessToPay(int payer, int recipient)
    {
        var values = Game is PolymatrixGame polymatrix ? OnEdge(polymatrix, payer, recipient) : Table(payer, [recipient]);
        return Inexact.Dot(Strategy(recipient), values) - Inexact.Min(values);
    }

    /// <summary>In a normal-form game, the player's table over the actions of the kept players, who are in increasing order.</summary>
    public Inexact[] Table(int player, int[] kept)
    {
        // Only joint actions that can happen are read, so a pure profile costs next to nothing.
        var game = (NormalFormGame)Game;
        int[] positions = [0];
        var strides = new int[game.Players];
        var possible = new int[game.Players][];
        for (int j = 0; j < game.Players; j++)
        {
            possible[j] = [.. Enumerable.Range(0, game.Actions(j)).Where(action => kept.Contains(j) || Strategy(j)[action].Value > 0)];
            strides[j] = positions.Length;
            positions = Spread(positions, possible[j], game.Stride(j));
        }
        var table = Array.ConvertAll(positions, position => (Inexact)game.Payoffs(player)[position]);
        for (int j = game.Players - 1; j >= 0; j--)
            if (!kept.Contains(j) && possible[j].Length > 1)
                table = Averaged(table, strides[j], [.. possible[j].Select(action => Strategy(j)[action])]);
        return table;
    }

    private static int[] Spread(int[] positions, int[] actions, int stride)
    {
        var spread = new int[positions.Length * actions.Length];
        int next = 0;
        foreach (int action in actions)
            foreach (int position in positions)
                spread[next++] = position + action * stride;
        return spread;
    }

    private static Inexact Mean(Inexact[] strategy, ReadOnlySpan<double> payoffs, int stride)
    {
        Inexact mean = default;
        for (int action = 0; action < strategy.Length; action++)
            if (strategy[action].Value > 0)
                mean += strategy[action] * payoffs[action * stride];
        return mean;
    }

    /// <summary>What the player gets from one edge, for each action of the other end.</summary>
    private Inexact[] OnEdge(PolymatrixGame game, int player, int other)
    {
        var matrix = game.Payoffs(player, other);
        var values = new Inexact[game.Actions(other)];
        for (int action = 0; action < values.Length && !matrix.IsEmpty; action++)
            values[action] = Mean(Strategy(player), matrix[action..], stride: values.Length);
        return values;
    }
}
