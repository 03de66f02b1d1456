using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// The integer program for the best or the worst Nash equilibrium of a polymatrix game, by branch and bound on its
/// <see cref="Supports"/>. Every branch is cut by prices that <see cref="LinearProgram.Bound"/> has checked.
/// </summary>
internal sealed class SupportTree(PolymatrixGame game, Evidence evidence, NashSearch search, Extreme extreme)
{
    // A child starts from its parent's prices, so a few steps go a long way.
    private const int StepsAtRoot = 4000, StepsAtNode = 160;

    // Equilibria are sought at length at the root, and briefly at one node in so many.
    private const int NodesBetweenSearches = 8, TriesPerPlayer = 10;

    // In numbers of 16 bytes. Past it, waiting nodes keep no prices of their own; past the most nodes, the search ends.
    private const double MostKept = 1 << 23, MostNodes = 1 << 20;

    private readonly MarginalProgram relaxation = MarginalProgram.OnEdges(game);
    private readonly PriorityQueue<Node, (double Loss, int Age)> waiting = new();

    // The highest bound of the leaves that were left unsettled.
    private double unsettled = double.NegativeInfinity;
    private int visited;

    public void Run(Supports root, Budget budget)
    {
        waiting.Enqueue(new Node(root, extreme.Bound, null), default);
        while (waiting.TryPeek(out var node, out _) && node.Bound > extreme.Cutoff && !budget.IsOver && waiting.Count < MostNodes)
        {
            waiting.Dequeue();
            visited++;
            if (node.Supports.IsDecided)
                unsettled = Math.Max(unsettled, Math.Min(node.Bound, SolveLeaf(node.Supports, budget)));
            else
                Branch(node, budget);
        }
        extreme.Limit(Math.Max(unsettled, waiting.TryPeek(out var highest, out _) ? highest.Bound : double.NegativeInfinity));
    }

    private void Branch(Node node, Budget budget)
    {
        bool isRoot = node.Start is null;
        var program = relaxation.Build(node.Supports, extreme.Sign, isCoarse: false, budget);
        var proposal = PrimalDual.Solve(program, node.Start, extreme.Cutoff, isRoot ? StepsAtRoot : StepsAtNode, budget.Share(0.5));
        double bound = Math.Min(node.Bound, program.Bound(proposal));
        if (bound > extreme.Cutoff && !evidence.IsWellScaled && PreciseSolver.IsQuick(program))
            bound = Math.Min(bound, program.Bound(PreciseSimplex<DoubleDouble>.Solve(program, proposal, budget)));
        if (bound <= extreme.Cutoff)
            return;

        var marginals = relaxation.Marginals(proposal);
        if (isRoot || visited % NodesBetweenSearches == 0)
            search.Improve(extreme, marginals, isRoot ? TriesPerPlayer * game.Players : 2, budget.Share(0.5));
        var (player, action) = MostBroken(node.Supports, marginals, relaxation.Utilities(proposal));
        var start = isRoot || (double)waiting.Count * (program.Labels + program.Rows) < MostKept ? proposal : node.Start;
        foreach (var status in (Supports.Status[])[Supports.Status.Unplayed, Supports.Status.BestReply])
            if (node.Supports.With(player, action, status, budget) is { } supports)
                waiting.Enqueue(new Node(supports, bound, start), (-bound, -2 * visited - (int)status));
    }

    /// <summary>The open action that is played most beside what it gets less than its player does.</summary>
    private (int Player, int Action) MostBroken(Supports supports, StrategyProfile marginals, double[] utilities) => (
        from player in Enumerable.Range(0, game.Players)
        let values = game.ActionValues(player, marginals)
        from action in Enumerable.Range(0, values.Length)
        where supports[player, action] == Supports.Status.Open
        select (Choice: (player, action), Breach: marginals[player][action] * Math.Abs(utilities[player] - values[action])))
        .MaxBy(open => open.Breach).Choice;

    /// <summary>With all supports decided, the equilibria are a polytope of strategies, on which welfare is linear.</summary>
    private double SolveLeaf(Supports supports, Budget budget)
    {
        var program = LeafProgram(supports);
        budget.Spend(100.0 * game.AllPayoffs.Length);
        double bound = double.PositiveInfinity;
        foreach (var proposal in PreciseSolver.Proposals(program, null, budget))
        {
            bound = Math.Min(bound, program.Bound(proposal));
            if (bound > extreme.Cutoff && program.Worth(proposal.Levels) is not null)
                evidence.Offer(relaxation.Marginals(proposal), budget);
            if (bound <= extreme.Cutoff)
                break;
        }
        return bound;
    }

    /// <summary>
    /// Each player's first best reply gets its utility: no less than any action, and no more than its other best replies.
    /// </summary>
    private LinearProgram LeafProgram(Supports supports)
    {
        int[] starts = game.StrategyStarts;
        int[] leads = [.. Enumerable.Range(0, game.Players).Select(player => supports.Playable(player)[0])];
        var comparisons = Enumerable.Range(0, game.Players).Select(player => (
            from action in Enumerable.Range(0, game.Actions(player))
            from pair in new[] { (Row: 0, Better: leads[player], Worse: action), (Row: 1, Better: action, Worse: leads[player]) }
            where supports.MayPlay(player, pair.Better) && supports.MostAdvantage(player, pair.Worse, pair.Better).Sign > 0
            select pair with { Row = 2 * (starts[player] + action) + pair.Row }).ToArray()).ToArray();

        var program = new LinearProgram(2 * starts[^1], starts[^1]);
        for (int other = 0; other < game.Players; other++)
        {
            foreach (int reply in supports.Playable(other))
            {
                DoubleDouble welfare = default;
                foreach (int player in game.Graph.Neighbors(other))
                {
                    welfare += game.Payoffs(player, other)[leads[player] * game.Actions(other) + reply];
                    foreach (var (row, better, worse) in comparisons[player])
                        program.Add(row, Advantage.OnEdge(game, player, better, worse, other, reply));
                }
                program.CloseVariable(starts[other] + reply, welfare * extreme.Sign);
            }
            program.CloseBlock();
        }
        return program;
    }

    private sealed record Node(Supports Supports, double Bound, Proposal? Start);
}
