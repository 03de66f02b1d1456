using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Bounds the equilibria of one connected game. Each step gets a share of what the earlier ones left of the budget.</summary>
internal sealed class EquilibriumSolver(Game game, Budget budget, double largestProgram)
{
    // Enough to settle most small games, before any program is built.
    private const int FirstTries = 20;

    // On a program that a simplex method will finish, the first-order method only gives it a start and a fallback.
    private const int StepsBeforeSimplex = 2000;

    // The share of its terms by which the library's answer may fail a row. It works in doubles, on a basis of thousands of rows.
    private const double LibraryTolerance = 1e-10;

    private readonly Evidence evidence = new(game);

    /// <param name="best">The best joint action that is known.</param>
    /// <param name="bound">No profile has more welfare.</param>
    public EquilibriumRanges Solve(int[] best, double bound)
    {
        evidence.BestCce.Limit(bound);
        evidence.Offer(StrategyProfile.Pure(game, best), budget);
        evidence.Share();
        if (game is PolymatrixGame polymatrix)
            Solve(polymatrix, StrategyProfile.Pure(game, best));
        else
            Solve((NormalFormGame)game);
        return evidence.Ranges();
    }

    private void Solve(NormalFormGame table)
    {
        var welfare = new WelfareTable(table);
        evidence.WorstNash.Limit(-Enumerable.Range(0, table.JointActionCount).Min(welfare.Welfare));
        var share = budget.Share(0.3);
        foreach (int[] jointAction in PureNash.All(table, share))
            evidence.Offer(StrategyProfile.Pure(table, jointAction), share);

        var program = MarginalProgram.OnTable(table);
        Correlate(evidence.BestCe, program, Supports.All(table), budget.Share(0.5));
        Correlate(evidence.BestCce, program, Supports.All(table), budget.Share(0.5));
        var worstCe = new Extreme(-1, 0);
        worstCe.Reach(evidence.WorstNash.Found);
        Correlate(worstCe, program, Supports.All(table), budget);
        evidence.WorstNash.Limit(worstCe.Bound);
    }

    private void Solve(PolymatrixGame polymatrix, StrategyProfile optimum)
    {
        var graph = new WelfareGraph(polymatrix);
        evidence.WorstNash.Limit(Advantage.RoundedUp(default(DoubleDouble) - DoubleDouble.Sum(graph.Edges().Select(edge => Least(graph, edge)))));
        var undominated = Supports.Undominated(polymatrix, budget.Share(0.1));
        var search = new NashSearch(polymatrix, undominated, evidence);
        search.Improve(evidence.BestNash, optimum, FirstTries, budget.Share(0.15));

        // The bound on correlated equilibria comes first, as it bounds the Nash equilibria too.
        var edges = MarginalProgram.OnEdges(polymatrix);
        if (edges.Size > largestProgram)
            return;
        var table = MarginalProgram.OnTable(polymatrix);
        var exact = edges.IsExact || table.Size > largestProgram ? null : table;
        Correlate(evidence.BestCe, edges, undominated, budget.Share(edges.IsExact ? 0.6 : 0.35));
        Correlate(evidence.BestCe, exact, undominated, budget.Share(0.5));
        Correlate(evidence.BestCce, edges, Supports.All(game), budget.Share(edges.IsExact ? 0.6 : 0.15));
        Correlate(evidence.BestCce, exact, Supports.All(game), budget.Share(0.5));
        new SupportTree(polymatrix, evidence, search, evidence.BestNash).Run(undominated, budget.Share(0.6));
        new SupportTree(polymatrix, evidence, search, evidence.WorstNash).Run(undominated, budget);
    }

    private static DoubleDouble Least(WelfareGraph graph, WelfareGraph.Edge edge) => (
        from mine in Enumerable.Range(0, graph.Game.Actions(edge.Player))
        from theirs in Enumerable.Range(0, graph.Game.Actions(edge.Other))
        select graph.At(edge, mine, theirs).Sum).Min();

    private void Correlate(Extreme extreme, MarginalProgram? marginals, Supports supports, Budget share)
    {
        if (marginals is null || extreme.IsProven || marginals.Size > largestProgram || share.IsOver)
            return;
        var program = marginals.Build(supports, extreme.Sign, isCoarse: extreme == evidence.BestCce, share);
        foreach (var (proposal, tolerance) in Proposals(program, marginals.IsExact, extreme, share))
        {
            extreme.Limit(program.Bound(proposal.Prices));
            if (marginals.IsExact && program.Worth(proposal.Levels, tolerance) is { } worth)
                extreme.Reach(worth with { Error = Math.Max(worth.Error, worth.Error / Inexact.Unit * tolerance / 100) });
            if (extreme.IsProven)
                break;
        }
        evidence.Share();
    }

    /// <summary>From each solver that suits the program, with the tolerance that its levels get.</summary>
    private IEnumerable<(Proposal Proposal, double Tolerance)> Proposals(LinearProgram program, bool isExact, Extreme extreme, Budget share)
    {
        bool needsSimplex = isExact || !evidence.IsWellScaled, isQuick = PreciseSolver.IsQuick(program);
        int steps = needsSimplex && isQuick ? (int)Math.Min(StepsBeforeSimplex, 16 + 2e7 / program.Size) : int.MaxValue;
        var rough = PrimalDual.Solve(program, null, extreme.Cutoff, steps, share.Share(needsSimplex && (isQuick || !share.Deadline.HasPassed) ? 0.25 : 1));
        yield return (rough, PreciseSolver.Tolerance);
        if (!needsSimplex)
            yield break;
        if (!isQuick && LibrarySimplex.Solve(program, evidence.Grain, share.Deadline) is { } library)
            yield return (library, evidence.IsWellScaled ? LibraryTolerance : PreciseSolver.Tolerance);
        foreach (var precise in PreciseSolver.Proposals(program, rough, share))
            yield return (precise, PreciseSolver.Tolerance);
    }
}
