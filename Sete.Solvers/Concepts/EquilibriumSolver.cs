using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Bounds the equilibria of one connected game. Each step gets a share of what the earlier ones left of the budget.</summary>
/// <param name="game">The game.</param>
/// <param name="best">The best joint action that is known.</param>
/// <param name="bound">No profile has more welfare.</param>
/// <param name="largestProgram">A linear program with more entries is not built.</param>
internal sealed class EquilibriumSolver(Game game, int[] best, double bound, double largestProgram)
{
    // Enough to settle most small games, before any program is built.
    private const int FirstTries = 20;

    // The steps below build the program on the edges at least this often.
    private const int PassesOverProgram = 4;

    private readonly Evidence evidence = new(game);

    public Game Game => game;

    public EquilibriumRanges Ranges => evidence.Ranges();

    /// <summary>What an earlier call proved is kept.</summary>
    public void Narrow(Budget budget)
    {
        var optimum = StrategyProfile.Pure(game, best);
        evidence.BestCce.Limit(bound);
        evidence.Offer(optimum, budget);
        evidence.PassOn();
        if (game is PolymatrixGame polymatrix)
            Narrow(polymatrix, optimum, budget);
        else
            Narrow((NormalFormGame)game, budget);
    }

    private static DoubleDouble Least(WelfareGraph graph, WelfareGraph.Edge edge) => (
        from mine in Enumerable.Range(0, graph.Game.Actions(edge.Player))
        from theirs in Enumerable.Range(0, graph.Game.Actions(edge.Other))
        select graph.At(edge, mine, theirs).Sum).Min();

    private void Narrow(NormalFormGame table, Budget budget)
    {
        evidence.WorstNash.Limit(-Enumerable.Range(0, table.JointActionCount).Min(new WelfareTable(table).Welfare));
        var share = budget.Share(0.3);
        foreach (int[] jointAction in PureNash.All(table, share))
            evidence.Offer(StrategyProfile.Pure(table, jointAction), share);

        var correlated = new CorrelatedSolver(evidence, Supports.All(table), largestProgram);
        correlated.Narrow(evidence.BestCe, budget.Share(0.5));
        correlated.Narrow(evidence.BestCce, budget.Share(0.5));
        correlated.Narrow(evidence.WorstCe, budget);
    }

    private void Narrow(PolymatrixGame polymatrix, StrategyProfile optimum, Budget budget)
    {
        var graph = new WelfareGraph(polymatrix);
        evidence.WorstNash.Limit(Precise.RoundedUp(DoubleDouble.Sum(graph.Edges().Select(edge => Least(graph, edge))) * -1));
        if (budget.IsOver)
            return;
        var undominated = Supports.Undominated(polymatrix, budget.Share(0.1));
        var search = new NashSearch(polymatrix, undominated, evidence);
        var edges = MarginalProgram.OnEdges(polymatrix);
        bool isTooLarge = edges.Size > largestProgram || !budget.Affords(PassesOverProgram * MarginalProgram.WorkPerEntry * edges.Size);
        search.Improve(evidence.BestNash, optimum, FirstTries, budget.Share(isTooLarge ? 1 : 0.15));
        if (isTooLarge)
            return;

        // The bound on correlated equilibria comes first and gets most, as it bounds the Nash equilibria too.
        var correlated = new CorrelatedSolver(evidence, undominated, largestProgram);
        correlated.Narrow(evidence.BestCe, budget.Share(0.5));
        correlated.Narrow(evidence.BestCce, budget.Share(edges.IsExact ? 0.5 : 0.25));
        new SupportTree(polymatrix, evidence, search, evidence.BestNash).Run(undominated, budget.Share(0.6));
        new SupportTree(polymatrix, evidence, search, evidence.WorstNash).Run(undominated, budget.Share(0.7));
        if (!evidence.WorstNash.IsProven)
            correlated.Narrow(evidence.WorstCe, budget);
    }
}
