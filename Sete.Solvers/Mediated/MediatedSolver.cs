using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Finds equilibria with a mediator. Time limits are 20 seconds by default.</summary>
public static class MediatedSolver
{
    /// <summary>A CM-SETE: the profile of highest welfare, with charges that split the surplus over the threat values equally.</summary>
    /// <exception cref="SolverException">OR-Tools is missing, or time ran out on a profile too poor to pay for.</exception>
    public static MediatedSolution SolveCmSete(Game game, TimeSpan? timeLimit = null)
    {
        var deadline = new Deadline(timeLimit);
        double[] values = [.. Minimax.Correlated(game).Select(result => result.Value)];
        return Charge(game, WelfareSolver.Maximize(game, deadline), values, null);
    }

    /// <summary>An M-SETE. Outside polymatrix games the threat values are NP-hard, so upper bounds stand in for them.</summary>
    /// <exception cref="SolverException">OR-Tools is missing, or no threats were found that are low enough.</exception>
    public static MediatedSolution SolveMSete(Game game, TimeSpan? timeLimit = null)
    {
        if (game is not NormalFormGame table || table.ToPolymatrix() is not null)
            return SolveCmSete(game, timeLimit);
        var deadline = new Deadline(timeLimit);
        var optimum = WelfareSolver.Maximize(game, deadline);
        var threats = IndependentThreats.Search(table, optimum, deadline);
        return Charge(game, optimum, [.. threats.Select((threat, player) => game.ActionValues(player, threat).Max())], threats);
    }

    /// <summary>The paper's CM-SETE without charges, in which every player plays its maximin strategy.</summary>
    /// <exception cref="SolverException">OR-Tools is missing.</exception>
    public static MediatedSolution SolveMaximin(Game game)
    {
        var results = Minimax.Correlated(game);
        var profile = new StrategyProfile(results.Select(result => result.Maximin));
        double bound = WelfareSolver.Maximize(game, new Deadline(TimeSpan.Zero)).Bound, welfare = game.Welfare(profile);
        return new MediatedSolution(
            profile, welfare, bound - welfare <= Verifier.DefaultTolerance(game) ? welfare : bound, new double[game.Players], [.. results.Select(result => result.Value)]);
    }

    private static MediatedSolution Charge(Game game, WelfareOptimum optimum, double[] threatValues, StrategyProfile[]? threats)
    {
        var profile = StrategyProfile.Pure(game, optimum.JointAction);
        double[] surpluses = [.. threatValues.Select((value, player) => game.Utility(player, profile) - value)];
        double share = surpluses.Average();
        if (share < -Verifier.DefaultTolerance(game) / 2)
            throw new SolverException(FormattableString.Invariant(
                $"The threat values found add up to {threatValues.Sum():G6}, more than the best welfare found, {optimum.Welfare:G6}. Charges exist, but the search needs a longer time limit."));
        return new MediatedSolution(profile, optimum.Welfare, optimum.Bound, [.. surpluses.Select(surplus => surplus - share)], threatValues) { Threats = threats };
    }
}
