using System.Numerics;
using System.Runtime.InteropServices;
using Sete.Engine;

namespace Sete.Solvers;

/// <summary>
/// Lemke's method for some players of a polymatrix game, while the others stay as they are. A large enough bonus makes any
/// joint action their only equilibrium, and complementary pivots follow that equilibrium until the bonus is 0.
/// </summary>
/// <remarks>
/// Each action has a probability and a regret, of which one is 0. The one that the start leaves positive is variable k, and its
/// complement is variable ~k. A row gives a basic variable by the others, with the bonus and a constant last.
/// </remarks>
internal sealed class Lemke
{
    /// <summary>The table then takes 34 MB, and few paths in so large a one ever end.</summary>
    public const int MostActions = 2048;

    // In a player's units: a smaller entry is rounding, and the constants are shaken so that no two rows tie.
    private const double SmallestPivot = 1e-11, Shake = 1e-9;

    // What rounding leaves of a probability of 0, in a game with ties.
    private const double Dust = 1e-14;

    private readonly Play play;
    private readonly (int Player, int Action)[] choices;
    private readonly ILookup<int, int> choicesOf;
    private readonly Dictionary<int, int> started;
    private readonly double[][] table;
    private readonly int[] basic, nonbasic;

    /// <summary>It starts from those players' strategies, which must be pure.</summary>
    public Lemke(Play play, int[] players, RandomSource random)
    {
        this.play = play;
        choices = [.. players.SelectMany(player => play.Playable[player].Select(action => (player, action)))];
        choicesOf = Enumerable.Range(0, Bonus).ToLookup(k => choices[k].Player);
        started = players.ToDictionary(player => player, player => choicesOf[player].First(k => play[player][choices[k].Action] == 1));
        table = [.. Enumerable.Range(0, Bonus).Select(k => FirstRow(k, random))];
        basic = [.. Enumerable.Range(0, Bonus)];
        nonbasic = [.. basic.Select(k => ~k), Bonus];
    }

    private int Bonus => choices.Length;

    /// <summary>Sets their strategies. False if the path is longer than that, or rounding loses it.</summary>
    public bool Follow(double mostPivots, Budget budget)
    {
        budget.Spend(Bonus * (2000 + 10.0 * Bonus));
        int column = Bonus, row = Enumerable.Range(0, Bonus).MinBy(k => table[k][Bonus] > 0 ? table[k][^1] / table[k][Bonus] : 1);
        if (table[row][^1] >= 0)
            return true;
        for (int pivot = 0; pivot < mostPivots && row >= 0; pivot++)
        {
            int leaving = basic[row];
            if (!budget.Spend(Pivot(row, column)))
                return false;
            if (leaving == Bonus)
                return Finish();
            column = Array.IndexOf(nonbasic, ~leaving);
            row = Blocking(column);
        }
        return false;
    }

    private double[] FirstRow(int k, RandomSource random)
    {
        var (player, action) = choices[k];
        var row = new double[Bonus + 2];
        row[^1] = Shake * random.NextDouble();
        if (k == started[player])
        {
            row[^1] += 1;
            foreach (int own in choicesOf[player])
                row[own] = own == k ? 0 : -1;
            return row;
        }
        int first = choices[started[player]].Action;
        (row[started[player]], row[Bonus]) = (1, 1 + random.NextDouble());
        row[^1] += play.Lead(player, first, action);
        foreach (int other in play.Game.Graph.Neighbors(player))
        {
            if (!started.TryGetValue(other, out int theirStart))
                continue;
            double Regret(int theirs) =>
                Advantage.OnEdge(play.Game, player, first, action, other, choices[theirs].Action) / play.Units[player];
            double atStart = Regret(theirStart);
            foreach (int theirs in choicesOf[other])
                row[theirs] = Regret(theirs) - atStart;
        }
        return row;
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
        double scale = -1 / solved[column], work = 10.0 * Bonus;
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
            work += 10 + 0.2 * Bonus;
        }
        return work;
    }

    /// <summary>Twice, the table corrects its levels by what the game shows of their errors. That also undoes the shaking.</summary>
    private bool Finish()
    {
        for (int round = 0; round < 2; round++)
        {
            double[] levels = WriteStrategies();
            foreach (var (column, k) in nonbasic.Index().Where(variable => variable.Item >= 0 && variable.Item < Bonus))
            {
                var (player, action) = choices[k];
                double error = k == started[player]
                    ? play[player][action]
                    : levels[started[player]] + play.Lead(player, choices[started[player]].Action, action);
                foreach (var row in table)
                    row[^1] -= row[column] * error;
            }
        }
        WriteStrategies();
        foreach (var (player, action) in choices)
            play[player][action] = play[player][action] > Dust ? play[player][action] : 0;
        return started.Keys.All(player => play[player].Sum() is > 0.5 and < 2);
    }

    /// <returns>The level of each variable ~k.</returns>
    private double[] WriteStrategies()
    {
        var levels = new double[Bonus];
        for (int row = 0; row < Bonus; row++)
            if (basic[row] < 0)
                levels[~basic[row]] = table[row][^1];
        foreach (var (k, (player, action)) in choices.Index())
            play[player][action] = k == started[player] ? 1 - choicesOf[player].Sum(own => own == k ? 0 : levels[own]) : levels[k];
        return levels;
    }
}
