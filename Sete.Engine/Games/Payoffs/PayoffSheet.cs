using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>The matrices of a game, all zero at first, for a <see cref="PayoffModel"/> to fill in any units.</summary>
public sealed class PayoffSheet
{
    internal PayoffSheet(PolymatrixGame game, int threads = 1) => (Game, Threads) = (game, threads);

    /// <summary>Who plays whom.</summary>
    public Graph Graph => Game.Graph;

    /// <summary>A, which is the same for every player.</summary>
    public int Actions => Game.MaxActions;

    internal PolymatrixGame Game { get; }

    internal int Threads { get; }

    /// <summary>By player and action; null unless <see cref="FillOwn"/> was called.</summary>
    internal double[]? OwnTerms { get; private set; }

    /// <summary>U_ij row by row, a row for each of the player's actions.</summary>
    /// <exception cref="ArgumentException">The two are not neighbours.</exception>
    public Span<double> Matrix(int player, int against)
    {
        int arc = (uint)player < Graph.Players ? Graph.Arc(player, against) : -1;
        if (arc < 0)
            throw new ArgumentException($"Players {player} and {against} are not neighbours.", nameof(against));
        return Game.Matrix(arc);
    }

    /// <summary>Sets every entry to payoff(i, j, a, b): what player i gets for action a when its neighbour j plays b.</summary>
    public void FillEach(Func<int, int, int, int, double> payoff)
    {
        for (int i = 0, arc = 0; i < Graph.Players; i++)
            foreach (int j in Graph.Neighbors(i))
            {
                var matrix = Game.Matrix(arc++);
                for (int a = 0; a < Actions; a++)
                    for (int b = 0; b < Actions; b++)
                        matrix[a * Actions + b] = payoff(i, j, a, b);
            }
    }

    /// <summary>Sets payoff(i, a): what player i gets once for its own action a, even if it has no neighbours.</summary>
    /// <remarks>No weight multiplies it, and it cancels out of the paper's payments. The game needs at least two players.</remarks>
    public void FillOwn(Func<int, int, double> payoff)
    {
        OwnTerms = new double[checked(Graph.Players * Actions)];
        for (int entry = 0; entry < OwnTerms.Length; entry++)
            OwnTerms[entry] = payoff(entry / Actions, entry % Actions);
    }

    /// <summary>
    /// On every edge, payoffs(a, b) gives what both get when the lower-numbered player plays a and the other b.
    /// </summary>
    public void FillPairs(Func<int, int, (double First, double Second)> payoffs)
    {
        int actions = Actions;
        foreach (var (i, j) in Graph.Edges())
        {
            Span<double> first = Matrix(i, j), second = Matrix(j, i);
            for (int a = 0; a < actions; a++)
                for (int b = 0; b < actions; b++)
                    (first[a * actions + b], second[b * actions + a]) = payoffs(a, b);
        }
    }
}
