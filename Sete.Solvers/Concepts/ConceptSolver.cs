using Sete.Engine.Arithmetic;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Measures the paper's first table on one game.</summary>
internal static class ConceptSolver
{
    /// <summary>The most entries in a linear program. Fixed work is done on many threads at once, so it gets fewer.</summary>
    public const double LargestProgram = 1 << 23, LargestProgramForFixedWork = 1 << 21;

    // Done whatever the clock says, so that a small game is solved even with no time.
    private const double FreeWork = 2e8;

    /// <summary>
    /// With <see cref="Deadline.FixedWork"/> no clock is read, and only the optimum's search may use a native library.
    /// </summary>
    /// <param name="game">The game.</param>
    /// <param name="deadline">When to settle for wider ranges.</param>
    /// <param name="optimum">What <see cref="WelfareSolver"/> gave for it, to save that search. Ties in it then stay unbroken.</param>
    public static ConceptComparison Compare(Game game, Deadline deadline, WelfareOptimum? optimum = null)
    {
        bool isFixed = deadline == Deadline.FixedWork;
        var gain = game is NormalFormGame table ? Temptations.GainIn(table) : Temptations.GainIn((PolymatrixGame)game);
        optimum ??= WelfareSolver.Maximize(game, isFixed ? deadline : deadline.After(0.25), _ => gain);
        var atOptimum = new Expectations(game, StrategyProfile.Pure(game, optimum.JointAction));
        double subsidy = Precise.Sum(new Temptations(atOptimum).Gains.Select(own => own.Value));
        var sete = BestSete(game, optimum, subsidy, isFixed ? deadline : deadline.After(0.25));

        double entries = game is PolymatrixGame polymatrix ? polymatrix.AllPayoffs.Length / 2 : 0;
        var budget = isFixed ? new Budget(FixedWork(entries), new Deadline(TimeSpan.Zero)) : new Budget(FreeWork, deadline);
        var equilibria = Equilibria(game, optimum, budget, isFixed ? LargestProgramForFixedWork : LargestProgram);
        deadline.Interrupt.ThrowIfCancellationRequested();
        return Ordered(optimum, atOptimum.Welfare().Error, equilibria, sete, subsidy);
    }

    /// <summary>
    /// The work that the equilibria get from <see cref="Deadline.FixedWork"/>, in a game whose matrices have that many
    /// entries.
    /// </summary>
    /// <remarks>A sweep of a hundred games must fit a few minutes, so it stops growing.</remarks>
    public static double FixedWork(double entries) => 1.5e9 + 3e4 * Math.Min(entries, 1e5);

    /// <summary>
    /// By the paper's lemma, a polymatrix game's best profile is a SETE, in which each player is paid its gain from
    /// deviating.
    /// </summary>
    private static Supported? BestSete(Game game, WelfareOptimum optimum, double subsidy, Deadline deadline)
    {
        if (game.AsPolymatrix() is not null)
            return new Supported(optimum.Welfare, subsidy);
        try
        {
            return SeteSolver.Solve(game, deadline) is { } found
                ? new Supported(found.Welfare, found.Payments.Sum(payment => payment.Amount))
                : null;
        }
        catch (SolverException)
        {
            // Time ran out, which only widens the range.
            return null;
        }
    }

    /// <summary>
    /// Equilibria of the components, drawn independently, are one of the whole game, and each of its own gives one of theirs.
    /// </summary>
    private static EquilibriumRanges Equilibria(Game game, WelfareOptimum optimum, Budget budget, double largestProgram)
    {
        EquilibriumSolver Solver(Component part)
        {
            // A part can improve on its share of the best profile by no more than the whole game can.
            int[] best = [.. part.Players.Select(player => optimum.JointAction[player])];
            var bound = new WelfareGraph(part.Game).Welfare(best).Amount + (optimum.Bound - optimum.Welfare);
            return new EquilibriumSolver(part.Game, best, Precise.RoundedUp(bound), largestProgram);
        }
        List<EquilibriumSolver> solvers = game.AsPolymatrix() is { } polymatrix
            ? [.. Component.Of(polymatrix).Select(Solver)]
            : [new EquilibriumSolver(game, [.. optimum.JointAction], optimum.Bound, largestProgram)];

        // The last had all that was left. Any other may have had too thin a share, and gets what the last did not need.
        NarrowAll(solvers, budget);
        NarrowAll([.. solvers.SkipLast(1).Where(solver => !solver.Ranges.AreProven)], budget);
        EquilibriumRanges[] parts = [.. solvers.Select(solver => solver.Ranges)];
        double Sum(Func<EquilibriumRanges, double> end) => Precise.Sum(parts.Select(end));
        WelfareRange Total(Func<EquilibriumRanges, WelfareRange> of) => new(Sum(part => of(part).Low), Sum(part => of(part).High));
        return new EquilibriumRanges(
            Total(part => part.WorstNash), Total(part => part.BestNash), Total(part => part.BestCe), Total(part => part.BestCce));
    }

    private static void NarrowAll(List<EquilibriumSolver> solvers, Budget budget)
    {
        double left = solvers.Sum(solver => solver.Game.ActionCounts.Sum());
        foreach (var solver in solvers)
        {
            int actions = solver.Game.ActionCounts.Sum();
            solver.Narrow(budget.Share(actions / left));
            left -= actions;
        }
    }

    /// <summary>
    /// Worst Nash ≤ best Nash ≤ CE ≤ CCE ≤ optimum to the last bit, and an end within rounding of the optimum is the optimum.
    /// </summary>
    private static ConceptComparison Ordered(
        WelfareOptimum found, double rounding, EquilibriumRanges ranges, Supported? sete, double subsidy)
    {
        double welfare = new Inexact(found.Welfare, rounding).Significant;
        double Snapped(double end) => Math.Abs(end - welfare) <= 2 * rounding ? welfare : end;
        WelfareRange Under(WelfareRange range, WelfareRange above)
        {
            double high = Math.Min(Snapped(range.High), above.High);
            double low = Math.Min(Snapped(range.Low), Math.Min(high, above.Low));
            return new WelfareRange(low, range.IsProven ? low : high);
        }
        var optimum = found.Optimal
            ? new WelfareRange(welfare, welfare)
            : new WelfareRange(Math.Max(welfare, Snapped(ranges.BestCce.Low)), found.Bound);
        var cce = Under(ranges.BestCce, optimum);
        var ce = Under(ranges.BestCe, cce);
        var nash = Under(ranges.BestNash, ce);
        var equilibria = new EquilibriumRanges(Under(ranges.WorstNash, nash), nash, ce, cce);

        // A Nash equilibrium is a SETE with no payments, and may be better than any pure one.
        return sete is not null && Snapped(sete.Welfare) >= nash.Low
            ? new ConceptComparison(optimum, optimum with { Low = Snapped(sete.Welfare) }, equilibria, sete.Transfers, subsidy)
            : new ConceptComparison(optimum, optimum with { Low = nash.Low }, equilibria, null, subsidy);
    }

    private sealed record Supported(double Welfare, double Transfers);
}
