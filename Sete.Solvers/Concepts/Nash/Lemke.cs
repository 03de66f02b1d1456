using System.Numerics;
using System.Runtime.InteropServices;
using Sete.Engine;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// Lemke's method for a polymatrix game. A large enough bonus makes any joint action the only equilibrium, and complementary
/// pivots follow that equilibrium until the bonus is 0. It works in doubles, so what it ends at is only a candidate.
/// </summary>
/// <remarks>
/// Each action has a probability and a regret, of which one is 0. The one that the start leaves positive is variable k, and its
/// complement is variable ~k. A row gives a basic variable by the others, with the bonus and a constant last.
/// </remarks>
internal sealed class Lemke
{
    // The table then takes 130 MB.
    public const int MostActions = 4096;

    // In units of a player's payoffs: a smaller entry is rounding, and the constants are shaken so that no two rows tie.
    private const double SmallestPivot = 1e-11, Shake = 1e-9;

    private readonly PolymatrixGame game;
    private readonly RandomSource random = new(0);
    private readonly (int Player, int Action)[] choices;
    private readonly int[][] numbers;
    private readonly double[] units;
    private readonly double[][] table;
    private readonly int[] basic, nonbasic;

    private Lemke(PolymatrixGame game, (int Player, int Action)[] choices, double grain)
    {
        (this.game, this.choices) = (game, choices);
        var byPlayer = Enumerable.Range(0, choices.Length).ToLookup(k => choices[k].Player);
        numbers = [.. Enumerable.Range(0, game.Players).Select(player => byPlayer[player].ToArray())];

        // A penalty must not shrink the other payoffs to the size of the shaking.
        units = [.. Enumerable.Range(0, game.Players).Select(game.UtilityRange).Select(range => Math.Clamp(range.Most - range.Least, grain, 1e4 * grain))];
        table = [.. choices.Select(_ => new double[choices.Length + 2])];
        (basic, nonbasic) = (new int[choices.Length], new int[choices.Length + 1]);
    }

    private int Bonus => choices.Length;

    /// <summary>Null if the players who have a choice have too many actions.</summary>
    public static Lemke? For(PolymatrixGame game, Supports supports, double grain)
    {
        (int, int)[] choices = [..
            from player in Enumerable.Range(0, game.Players)
            let playable = supports.Playable(player)
            where playable.Length > 1
            from action in playable
            select (player, action)];
        return choices.Length is > 0 and <= MostActions ? new Lemke(game, choices, grain) : null;
    }

    /// <summary>Null if the path is longer than that, or rounding loses it.</summary>
    public StrategyProfile? From(int[] start, int mostPivots, Budget budget)
    {
        budget.Spend(0.5 * Bonus * Bonus + 10.0 * game.AllPayoffs.Length);
        for (int k = 0; k < Bonus; k++)
            Fill(k, start);
        nonbasic[Bonus] = Bonus;
        int column = Bonus, row = Enumerable.Range(0, Bonus).Where(k => table[k][Bonus] > 0).MinBy(k => table[k][^1] / table[k][Bonus]);
        if (table[row][^1] >= 0)
            return Profile(start);
        for (int pivot = 0; pivot < mostPivots && row >= 0; pivot++)
        {
            int leaving = basic[row];
            if (!budget.Spend(Pivot(row, column)))
                break;
            if (leaving == Bonus)
                return Profile(start);
            column = Array.IndexOf(nonbasic, ~leaving);
            row = Blocking(column);
        }
        return null;
    }

    private void Fill(int k, int[] start)
    {
        var (player, action) = choices[k];
        var row = table[k];
        Array.Clear(row);
        (basic[k], nonbasic[k]) = (k, ~k);
        row[^1] = Shake * random.NextDouble();
        if (action == start[player])
        {
            row[^1] += 1;
            foreach (int own in numbers[player])
                row[own] = own == k ? 0 : -1;
            return;
        }
        row[Bonus] = 1 + random.NextDouble();
        row[Array.Find(numbers[player], own => choices[own].Action == start[player])] = 1;
        foreach (int other in game.Graph.Neighbors(player))
        {
            double Regret(int reply) => Advantage.OnEdge(game, player, start[player], action, other, reply) / units[player];
            double atStart = Regret(start[other]);
            row[^1] += atStart;
            foreach (int theirs in numbers[other])
                row[theirs] = Regret(choices[theirs].Action) - atStart;
        }
    }

    /// <summary>The row that first falls to 0 as the column's variable rises, or −1.</summary>
    private int Blocking(int column)
    {
        var (blocking, least) = (-1, double.PositiveInfinity);
        for (int row = 0; row < Bonus; row++)
            if (table[row][column] < -SmallestPivot && table[row][^1] / -table[row][column] is var step && step < least)
                (blocking, least) = (row, step);
        return blocking;
    }

    /// <returns>The work that it took.</returns>
    private double Pivot(int row, int column)
    {
        var solved = table[row];
        double scale = -1 / solved[column], work = 20.0 * Bonus;
        solved[column] = -1;
        foreach (ref double entry in solved.AsSpan())
            entry *= scale;
        (basic[row], nonbasic[column]) = (nonbasic[column], basic[row]);
        var source = MemoryMarshal.Cast<double, Vector<double>>(solved.AsSpan());
        foreach (var other in table)
        {
            double factor = other[column];
            if (other == solved || Math.Abs(factor) < SmallestPivot * SmallestPivot)
                continue;
            other[column] = 0;
            var target = MemoryMarshal.Cast<double, Vector<double>>(other.AsSpan());
            for (int k = 0; k < source.Length; k++)
                target[k] += factor * source[k];
            for (int k = source.Length * Vector<double>.Count; k < solved.Length; k++)
                other[k] += factor * solved[k];
            work += 0.3 * Bonus;
        }
        return work;
    }

    /// <summary>The table corrects its own levels by what the game shows of their errors, which also undoes the shaking.</summary>
    private StrategyProfile? Profile(int[] start)
    {
        for (int round = 0; ; round++)
        {
            var levels = new double[Bonus];
            for (int row = 0; row < Bonus; row++)
                if (basic[row] < 0)
                    levels[~basic[row]] = table[row][^1];
            int Started(int player) => Array.Find(numbers[player], own => choices[own].Action == start[player]);
            double Rest(int player) => 1 - numbers[player].Where(own => own != Started(player)).Sum(own => levels[own]);
            double[][] weights = [.. start.Select((action, player) => new double[game.Actions(player)])];
            foreach (var (k, (player, action)) in choices.Index())
                weights[player][action] = levels[k];
            for (int player = 0; player < game.Players; player++)
                weights[player][start[player]] = Rest(player);
            foreach (int k in nonbasic)
                if (k >= 0 && k < Bonus && choices[k].Action == start[choices[k].Player])
                    weights[choices[k].Player][choices[k].Action] = 0;
            if (!weights.All(own => own.Sum() is > 0.5 and < 2))
                return null;

            // The last round drops what rounding left of the zeros of a game with ties.
            const int Rounds = 2;
            var profile = StrategyProfile.FromWeights(game, (player, action) => weights[player][action] is var weight && (round < Rounds || weight > 1e-14) ? weight : 0);
            if (round == Rounds)
                return profile;
            foreach (var (column, k) in nonbasic.Index().Where(variable => variable.Item >= 0 && variable.Item < Bonus))
            {
                var (player, action) = choices[k];
                double[] values = game.ActionValues(player, profile);
                double error = action == start[player] ? Rest(player) : levels[Started(player)] + (values[start[player]] - values[action]) / units[player];
                foreach (var row in table)
                    row[^1] -= row[column] * error;
            }
        }
    }
}
