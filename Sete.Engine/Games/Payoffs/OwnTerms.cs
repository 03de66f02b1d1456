using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>
/// Puts each player's term in its own action into the rows of its first matrix. The result is a plain polymatrix game, so every
/// learner, solver, verifier and file sees the terms with no code of its own.
/// </summary>
internal static class OwnTerms
{
    public const string Problem = "a game with a term in a player's own action needs at least 2 players";

    /// <param name="game">Its payoffs as given. They may be changed in place.</param>
    /// <param name="terms">By player and action.</param>
    public static PolymatrixGame AddedTo(PolymatrixGame game, double[] terms)
    {
        if (game.Players < 2)
            throw new ArgumentException(Problem, nameof(game));
        game = WithNoneIsolated(game);
        double largest = Math.Max(Spans.Max(terms), -Spans.Min(terms));
        game.Units = game.Units with { LargestPayoff = Math.Max(game.Units.LargestPayoff, largest) };

        int actions = game.MaxActions;
        for (int player = 0; player < game.Players; player++)
        {
            // Left negative, one cost would shift every edge of the game, and shrink the signals.
            var own = terms.AsSpan(player * actions, actions);
            double least = game.Units.Offsets[player] = Spans.Min(own);
            var matrix = game.Matrix(game.Graph.FirstArc(player));
            for (int entry = 0; entry < matrix.Length; entry++)
                matrix[entry] += own[entry / actions] - least;
        }
        return game;
    }

    /// <summary>Gives each isolated player an idle edge to hold its term.</summary>
    private static PolymatrixGame WithNoneIsolated(PolymatrixGame game)
    {
        var network = game.Graph;
        int[] isolated = [.. Enumerable.Range(0, game.Players).Where(player => network.Degree(player) == 0)];
        if (isolated.Length == 0)
            return game;

        var graph = Graph.FromEdges(game.Players, network.Edges().Concat(isolated.Select(player => (player, (player + 1) % game.Players))));
        var idle = new bool[graph.ArcCount];
        var joined = new PolymatrixGame(graph, game.ActionCounts)
        {
            Network = network,
            IdleArcs = idle,
            CooperativeAction = game.CooperativeAction,
        };
        for (int player = 0; player < game.Players; player++)
            for (int arc = graph.FirstArc(player); arc < graph.FirstArc(player + 1); arc++)
            {
                int before = network.Arc(player, graph.Head(arc));
                idle[arc] = before < 0 || game.IsIdle(before);
                if (before >= 0)
                    game.Matrix(before).CopyTo(joined.Matrix(arc));
            }
        return joined;
    }
}
