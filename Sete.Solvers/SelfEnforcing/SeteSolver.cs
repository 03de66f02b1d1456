using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Finds the pure SETE with the highest welfare.</summary>
public static class SeteSolver
{
    /// <summary>
    /// A polymatrix game always has an answer; past the time limit (20 seconds by default) it may not be optimal.
    /// Any other game gives null if no payments support any pure profile.
    /// </summary>
    /// <exception cref="SolverException">OR-Tools is missing, or time ran out in a game that is not polymatrix.</exception>
    public static SeteSolution? Solve(Game game, TimeSpan? timeLimit = null)
    {
        var deadline = new Deadline(timeLimit);
        if ((game as PolymatrixGame ?? ((NormalFormGame)game).ToPolymatrix()) is not { } polymatrix)
            return BestSupported((NormalFormGame)game, deadline);
        var optimum = WelfareSolver.Maximize(game, deadline);
        var profile = StrategyProfile.Pure(game, optimum.JointAction);
        return new SeteSolution(profile, optimum.Welfare, optimum.Bound, LeastPayments(polymatrix, profile));
    }

    /// <summary>
    /// Each player must receive its gain from deviating, and needs no more. Where no single player can raise welfare,
    /// its neighbours are willing to pay that much; they share it in proportion to their willingness.
    /// </summary>
    private static List<Payment> LeastPayments(PolymatrixGame game, StrategyProfile profile)
    {
        var payments = new List<Payment>();
        foreach (var offers in PaymentPlan.WillingnessToPay(game, profile).Where(offer => offer.Amount > 0).GroupBy(offer => offer.To))
        {
            double offered = offers.Sum(offer => offer.Amount);
            double needed = Math.Min(offered, game.ActionValues(offers.Key, profile).Max() - game.Utility(offers.Key, profile));
            if (needed > 0)
                payments.AddRange(offers.Select(offer => offer with { Amount = needed * (offer.Amount / offered) }));
        }
        return [.. payments.OrderBy(payment => (payment.From, payment.To))];
    }

    private static SeteSolution? BestSupported(NormalFormGame game, Deadline deadline)
    {
        double[] welfare = WelfareSolver.WelfareTable(game);
        var support = new SupportProgram(game);
        foreach (int index in Enumerable.Range(0, welfare.Length).OrderByDescending(index => welfare[index]))
        {
            if (support.LeastPayments(index) is { } payments)
                return new SeteSolution(StrategyProfile.Pure(game, game.JointAction(index)), welfare[index], welfare.Max(), payments);
            if (deadline.HasPassed)
                throw new SolverException("Time ran out before any pure profile was found that payments support. Raise the time limit.");
        }
        return null;
    }
}
