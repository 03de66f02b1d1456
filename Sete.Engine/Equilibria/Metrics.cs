using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>Exact measures of a mixed profile and its payments.</summary>
/// <param name="Exploitability">The most that any player gains by deviating, net of the payments that it forfeits. May be negative.</param>
/// <param name="Welfare">The sum of expected utilities, which payments do not change.</param>
/// <param name="NashGap">Exploitability with all payments set to zero.</param>
/// <param name="Transfers">The sum of all payments.</param>
public readonly record struct Metrics(double Exploitability, double Welfare, double NashGap, double Transfers)
{
    /// <summary>Measures a profile, with the plan of <see cref="PaymentPlan.WillingnessToPay(PolymatrixGame, StrategyProfile)"/> or with no payments.</summary>
    public static Metrics Of(PolymatrixGame game, StrategyProfile profile, bool payments) => Of(game, profile, payments, instantaneous: false);

    internal static Metrics Of(PolymatrixGame game, StrategyProfile profile, bool payments, bool instantaneous)
    {
        game.RequireFit(profile);
        double[] received = payments ? Received(game, profile, instantaneous) : new double[game.Players];
        double exploitability = double.NegativeInfinity, welfare = 0, nashGap = 0;
        for (int player = 0; player < game.Players; player++)
        {
            double[] values = game.ActionValues(player, profile);
            double utility = Spans.Dot(profile[player], values), gain = Math.Max(0, Spans.Max(values) - utility);
            welfare += utility;
            nashGap = Math.Max(nashGap, gain);
            exploitability = Math.Max(exploitability, gain - received[player]);
        }
        return new Metrics(exploitability, welfare, nashGap, received.Sum());
    }

    private static double[] Received(PolymatrixGame game, StrategyProfile profile, bool instantaneous)
    {
        var received = new double[game.Players];
        var scratch = new double[game.MaxActions];
        for (int i = 0, arc = 0; i < game.Players; i++)
            foreach (int j in game.Graph.Neighbors(i))
                received[j] += instantaneous
                    ? PaymentPlan.MeanInstantaneous(game.Matrix(arc++), profile[i], profile[j])
                    : PaymentPlan.WillingnessToPay(game.Matrix(arc++), profile[i], profile[j], scratch);
        return received;
    }
}
