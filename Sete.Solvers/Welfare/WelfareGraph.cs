using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>A polymatrix game's welfare, as one matrix for each edge.</summary>
internal sealed class WelfareGraph
{
    private readonly Edge[][] incident;

    public WelfareGraph(PolymatrixGame game)
    {
        Game = game;
        Edges = [.. game.Graph.Edges().Select(edge => Combine(game, edge.From, edge.To))];
        var byPlayer = Edges.SelectMany(edge => new[] { (Player: edge.First, edge), (Player: edge.Second, edge) }).ToLookup(end => end.Player, end => end.edge);
        incident = [.. Enumerable.Range(0, game.Players).Select(player => byPlayer[player].ToArray())];
        Range = Edges.Select(edge => edge.Welfare.Max() - edge.Welfare.Min()).DefaultIfEmpty().Max();
    }

    public PolymatrixGame Game { get; }

    public Edge[] Edges { get; }

    /// <summary>The most that one edge's welfare can vary.</summary>
    public double Range { get; }

    /// <summary>Tries every joint action.</summary>
    public int[] Enumerate()
    {
        int[] free = [.. Enumerable.Range(0, Game.Players).Where(player => Game.Actions(player) > 1)], current = new int[Game.Players], best = [.. current];
        double most = double.NegativeInfinity;

        // Each edge is counted at the last of its ends that has a choice.
        Edge[][] decided = [.. free.Select(player => incident[player].Where(edge => edge.Second == player || Game.Actions(edge.Second) == 1).ToArray())];
        void Visit(int depth, double welfare)
        {
            if (depth == free.Length)
            {
                if (welfare > most)
                    (most, best) = (welfare, [.. current]);
                return;
            }
            for (int action = 0; action < Game.Actions(free[depth]); action++)
            {
                current[free[depth]] = action;
                Visit(depth + 1, welfare + Total(decided[depth], current));
            }
        }
        Visit(0, 0);
        return best;
    }

    /// <summary>Improves a joint action until no single player can raise welfare, and pairs it with a known bound.</summary>
    public WelfareOptimum Finish(int[] jointAction, double bound)
    {
        for (bool improved = true; improved;)
        {
            improved = false;
            for (int player = 0; player < Game.Players; player++)
                improved |= Improve(player, jointAction);
        }
        double welfare = Total(Edges, jointAction);
        return new WelfareOptimum(jointAction, welfare, bound - welfare <= 1e-9 * Range ? welfare : bound);
    }

    private static double Total(Edge[] edges, int[] jointAction)
    {
        double total = 0;
        foreach (var edge in edges)
            total += edge.Welfare[jointAction[edge.First] * edge.Columns + jointAction[edge.Second]];
        return total;
    }

    private static Edge Combine(PolymatrixGame game, int i, int j)
    {
        double[] welfare = game.Payoffs(i, j).ToArray();
        var theirs = game.Payoffs(j, i);
        int rows = game.Actions(i), columns = game.Actions(j);
        for (int entry = 0; entry < welfare.Length; entry++)
            welfare[entry] += theirs[entry % columns * rows + entry / columns];
        return new Edge(i, j, columns, welfare);
    }

    private bool Improve(int player, int[] jointAction)
    {
        int original = jointAction[player], best = original;
        double most = Total(incident[player], jointAction);
        for (int action = 0; action < Game.Actions(player); action++)
        {
            jointAction[player] = action;

            // A gain within rounding is none, or ties could send the search round in circles.
            double welfare = Total(incident[player], jointAction);
            if (welfare > most + 1e-13 * Range + 1e-14 * Math.Abs(most))
                (most, best) = (welfare, action);
        }
        jointAction[player] = best;
        return best != original;
    }

    /// <summary>U_ij + U_ji transposed, a row for each action of the first, smaller player.</summary>
    public sealed record Edge(int First, int Second, int Columns, double[] Welfare);
}
