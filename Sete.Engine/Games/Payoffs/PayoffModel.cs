using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>A way to draw the matrices on a graph's edges.</summary>
public abstract class PayoffModel
{
    private protected PayoffModel()
    {
    }

    /// <summary>Draws a game in which every player has that many actions, and rescales it.</summary>
    /// <exception cref="ArgumentException">The model has no game with that many actions.</exception>
    public PolymatrixGame Generate(Graph graph, int actions, RandomSource random, Rescaling rescaling = Rescaling.Global)
    {
        if (Problem(actions) is { } problem)
            throw new ArgumentException(problem, nameof(actions));
        var game = new PolymatrixGame(graph, [.. Enumerable.Repeat(actions, graph.Players)]);
        Fill(game, random);
        Rescaler.Apply(game, rescaling);
        return game;
    }

    /// <summary>Why the model has no game with that many actions, or null.</summary>
    internal virtual string? Problem(int actions) => null;

    /// <summary>Writes the payoffs, in any units, into a game of zeros.</summary>
    internal abstract void Fill(PolymatrixGame game, RandomSource random);

    /// <summary>Fills both matrices of every edge from the two payoffs at each pair of actions.</summary>
    private protected static void FillPairs(PolymatrixGame game, Func<int, int, (double First, double Second)> payoffs)
    {
        int actions = game.MaxActions;
        foreach (var (i, j) in game.Graph.Edges())
        {
            Span<double> first = game.Matrix(game.Graph.Arc(i, j)), second = game.Matrix(game.Graph.Arc(j, i));
            for (int a = 0; a < actions; a++)
                for (int b = 0; b < actions; b++)
                    (first[a * actions + b], second[b * actions + a]) = payoffs(a, b);
        }
    }
}
