using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// The linear program of a correlated equilibrium, over the whole table or over each edge's joint distribution. The edges need
/// only agree on each player's marginal, which is a relaxation unless the graph is a forest.
/// </summary>
internal sealed class MarginalProgram
{
    /// <summary>To build a program, set a method up on it and check one proposal.</summary>
    public const double WorkPerEntry = 120;

    private readonly Game game;
    private readonly PolymatrixGame? edges;

    // The players of each joint distribution.
    private readonly int[][] scopes;

    // A player has a row for each action that it is told and each that it might play instead.
    private readonly int[] firstRow;

    private MarginalProgram(Game game, PolymatrixGame? edges, int[][] scopes)
    {
        (this.game, this.edges, this.scopes) = (game, edges, scopes);
        firstRow = StrategyProfile.Starts([.. game.ActionCounts.Select(actions => actions * actions)]);
    }

    /// <summary>Whether every solution is an equilibrium. The game must be connected.</summary>
    public bool IsExact => edges is null || edges.Graph.EdgeCount < game.Players;

    /// <summary>The most entries that its program can have.</summary>
    public double Size => scopes.Sum(scope => Outcomes(scope) * scope.Sum(player => game.Actions(player) - (edges is null ? 1 : 0)));

    public static MarginalProgram OnTable(Game game) => new(game, null, [[.. Enumerable.Range(0, game.Players)]]);

    public static MarginalProgram OnEdges(PolymatrixGame game) =>
        new(game, game, [.. game.Graph.Edges().Select(edge => new[] { edge.From, edge.To })]);

    /// <summary>
    /// Its objective is welfare times the sign. In a coarse equilibrium, a player deviates before it is told its action.
    /// </summary>
    /// <remarks>An action that the supports call a best reply gets its player's whole utility, as in a Nash equilibrium.</remarks>
    public LinearProgram Build(Supports supports, int sign, bool isCoarse, Budget budget)
    {
        int[] starts = game.StrategyStarts;
        var agreements = Enumerable.Range(0, game.Players).Select(_ => new List<int>()).ToArray();
        int row = firstRow[^1], label = starts[^1];
        var program = new LinearProgram(row + scopes.Sum(scope => scope.Sum(game.Actions)), label + (int)scopes.Sum(Outcomes));
        var jointAction = new int[game.Players];
        foreach (int[] scope in scopes)
        {
            foreach (int player in scope)
            {
                agreements[player].Add(row);
                row += game.Actions(player);
            }
            do
            {
                if (Array.TrueForAll(scope, player => supports.MayPlay(player, jointAction[player])))
                {
                    foreach (int player in scope)
                    {
                        AddIncentives(program, supports, scope, player, jointAction, isCoarse);
                        program.Add(agreements[player][^1] + jointAction[player], edges is null ? 0 : 1);
                    }
                    program.CloseVariable(label, Welfare(scope, jointAction) * sign);
                }
                label++;
            }
            while (Advance(scope, jointAction));
            program.CloseBlock();
        }

        // An edge gives each action at least its player's probability. As both add up to 1, it gives just that.
        for (int player = 0; player < game.Players && edges is not null; player++)
        {
            foreach (int action in supports.Playable(player))
            {
                agreements[player].ForEach(first => program.Add(first + action, -1));
                program.CloseVariable(starts[player] + action, default);
            }
            program.CloseBlock();
        }
        budget.Spend(10.0 * program.Labels + WorkPerEntry * program.Size);
        return program;
    }

    /// <summary>Each player's marginal, in a program on the edges. Those variables have the first labels.</summary>
    public StrategyProfile Marginals(Proposal proposal) =>
        StrategyProfile.FromWeights(game, (player, action) => proposal.Levels[game.StrategyStarts[player] + action].ToDouble());

    /// <summary>What each player gets, in a program on the edges.</summary>
    public double[] Utilities(Proposal proposal)
    {
        var utilities = new double[game.Players];
        var jointAction = new int[game.Players];
        int label = game.StrategyStarts[^1];
        foreach (int[] scope in scopes)
        {
            do
            {
                if (proposal.Levels[label++].ToDouble() is > 0 and var level)
                    foreach (int player in scope)
                        utilities[player] += level * Payoff(player, Other(scope, player), jointAction);
            }
            while (Advance(scope, jointAction));
        }
        return utilities;
    }

    private static int Other(int[] edge, int player) => edge[0] + edge[1] - player;

    private double Outcomes(int[] scope) => scope.Aggregate(1.0, (product, player) => product * game.Actions(player));

    /// <summary>To the scope's next joint action. After the last it is back at the first, and gives false.</summary>
    private bool Advance(int[] scope, int[] jointAction)
    {
        foreach (int player in scope)
        {
            if (++jointAction[player] < game.Actions(player))
                return true;
            jointAction[player] = 0;
        }
        return false;
    }

    private void AddIncentives(LinearProgram program, Supports supports, int[] scope, int player, int[] jointAction, bool isCoarse)
    {
        int told = jointAction[player], actions = game.Actions(player);
        double Over(int action, int rival) => edges is null
            ? Advantage.InGame(game, player, action, rival, jointAction)
            : Advantage.OnEdge(edges, player, action, rival, Other(scope, player), jointAction[Other(scope, player)]);
        for (int rival = 0; rival < actions; rival++)
        {
            if (rival == told)
                continue;
            program.Add(firstRow[player] + (isCoarse ? 0 : told * actions) + rival, Over(told, rival));

            // No one deviates to the action that it was told, so that row is free for this.
            if (supports.IsBestReply(player, rival))
                program.Add(firstRow[player] + rival * actions + rival, Over(rival, told));
        }
    }

    private double Payoff(int player, int other, int[] jointAction) =>
        ((PolymatrixGame)game).Payoffs(player, other)[jointAction[player] * game.Actions(other) + jointAction[other]];

    private DoubleDouble Welfare(int[] scope, int[] jointAction)
    {
        DoubleDouble total = default;
        foreach (int player in scope)
        {
            if (game is not PolymatrixGame polymatrix)
                total += game.Utility(player, jointAction);
            else
                foreach (int other in edges is null ? polymatrix.Graph.Neighbors(player) : [Other(scope, player)])
                    total += Payoff(player, other, jointAction);
        }
        return total;
    }
}
