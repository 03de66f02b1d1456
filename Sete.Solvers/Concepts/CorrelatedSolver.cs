using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// Narrows a range of correlated equilibria with each program and each method that the game's size allows, until it closes.
/// </summary>
internal sealed class CorrelatedSolver(Evidence evidence, Supports undominated, double largestProgram)
{
    // Before a quick simplex method, the first-order one only gives it a start, so it gets this much work.
    private const double WorkOnStart = 2e7, MostStepsOnStart = 2000;

    public void Narrow(Extreme extreme, Budget budget)
    {
        bool isCoarse = extreme == evidence.BestCce;
        var supports = isCoarse ? Supports.All(evidence.Game) : undominated;
        LinearProgram? Solved(MarginalProgram marginals, Budget share)
        {
            if (extreme.IsProven || marginals.Size > largestProgram || !budget.Affords(MarginalProgram.WorkPerEntry * marginals.Size))
                return null;
            var program = marginals.Build(supports, extreme.Sign, isCoarse, share);
            Solve(program, marginals.IsExact, extreme, share);
            return program;
        }

        var table = MarginalProgram.OnTable(evidence.Game);
        if (evidence.Game is not PolymatrixGame polymatrix)
        {
            Solved(table, budget);
        }
        else
        {
            var edges = MarginalProgram.OnEdges(polymatrix);
            var program = Solved(edges, budget.Share(edges.IsExact ? 0.8 : 0.25));
            Solved(table, budget.Share(0.8));
            if (program is not null && !edges.IsExact && !extreme.IsProven && !budget.IsOver)
                extreme.Limit(JointBound.Of(polymatrix, supports, program, budget));
        }
        evidence.PassOn();
    }

    private void Solve(LinearProgram program, bool isExact, Extreme extreme, Budget budget)
    {
        bool Closes(Proposal proposal, bool isRough = false)
        {
            extreme.Limit(program.Bound(proposal));
            if (isExact && program.Worth(proposal.Levels, isRough) is { } worth)
                extreme.Reach(worth);
            return extreme.IsProven;
        }

        // A relaxation needs no more digits than the first-order method gives, unless penalties stall that.
        bool needsSimplex = isExact || !evidence.IsWellScaled, isQuick = PreciseSolver.IsQuick(program);
        int steps = needsSimplex && isQuick ? (int)Math.Clamp(WorkOnStart / program.Size, 16, MostStepsOnStart) : int.MaxValue;
        var rough = PrimalDual.Solve(program, null, extreme.Cutoff, steps, budget.Share(needsSimplex ? 0.25 : 1));
        if (Closes(rough) || !needsSimplex)
            return;
        var library = isQuick ? null : LibrarySimplex.Solve(program, evidence.Grain, budget.Deadline);
        if (library is not null && Closes(library, isRough: evidence.IsWellScaled))
            return;
        if (!PreciseSolver.Proposals(program, rough, budget.Share(0.8)).Any(precise => Closes(precise)))
            Closes(PrimalDual.Solve(program, rough, extreme.Cutoff, steps, budget));
    }
}
