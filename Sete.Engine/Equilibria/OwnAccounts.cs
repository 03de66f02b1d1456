using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>A ledger in <see cref="OwnUnits"/>. A number that rounding alone keeps from 0 is exactly 0.</summary>
/// <param name="Utility">Each player's expected payoff, before transfers.</param>
/// <param name="Net">The same, less what it pays and plus what it receives.</param>
/// <param name="Welfare">The sum of the utilities.</param>
/// <param name="LargestPayoff">The largest absolute payoff, by which to judge whether a difference is rounding.</param>
internal sealed record OwnAccounts(double[] Utility, double[] Net, double Welfare, double LargestPayoff)
{
    public static OwnAccounts Of(PolymatrixGame game, Ledger ledger)
    {
        var units = game.Units;
        double[] utility = new double[game.Players], net = new double[game.Players];
        Inexact welfare = default;
        for (int player = 0; player < game.Players; player++)
        {
            // A utility is summed over the neighbour's actions, the neighbours, and the player's actions.
            var own = units.Utility(player, ledger.Utility[player], terms: 2 * game.MaxActions + game.Graph.Degree(player));
            utility[player] = own.Significant;
            net[player] = (own + Balance(game, ledger.Amounts, player)).Significant;
            welfare += own;
        }
        return new OwnAccounts(utility, net, welfare.Significant, units.LargestPayoff);
    }

    /// <summary>What the player receives, less what it pays.</summary>
    private static Inexact Balance(PolymatrixGame game, double[] amounts, int player)
    {
        var graph = game.Graph;
        Inexact balance = default;
        for (int arc = graph.FirstArc(player); amounts.Length > 0 && arc < graph.FirstArc(player + 1); arc++)
        {
            balance += game.Units.Payment(graph.Head(arc), amounts[graph.ReverseArcs[arc]]);
            balance -= game.Units.Payment(player, amounts[arc]);
        }
        return balance;
    }
}
