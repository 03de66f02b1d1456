using System.Runtime.CompilerServices;
using Sete.Engine;
using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// A bound on correlated equilibria that sees a graph's cycles, which the edges' marginals do not. At any prices, no
/// equilibrium has more welfare than the best joint action has of welfare and priced incentives together, and that is the
/// optimum of another polymatrix game. Noisy play finds the prices: each rises while the play breaks its row.
/// </summary>
internal sealed class JointBound
{
    // Tuned on the paper's games with five actions. Half or twice of either loosens the bound by under 1%.
    private const double Rate = 0.002, Noise = 0.3;

    // By then the prices have stopped improving.
    private const double MostSweeps = 3e5;

    private readonly PolymatrixGame game;
    private readonly LinearProgram program;
    private readonly RandomSource random = new(0);

    // Actions are numbered among those that may be played. A pair's variable is its edge's first, plus each times its arc's stride.
    private readonly int[] counts, jointAction, firsts, strides;
    private readonly double[] prices, scales, sums;

    private JointBound(PolymatrixGame game, Supports supports, LinearProgram program)
    {
        (this.game, this.program) = (game, program);
        counts = [.. Enumerable.Range(0, game.Players).Select(player => supports.Playable(player).Length)];
        (jointAction, firsts, strides) = (new int[game.Players], new int[game.Graph.ArcCount], new int[game.Graph.ArcCount]);
        foreach (var (block, (from, to)) in game.Graph.Edges().Index())
        {
            int arc = game.Graph.Arc(from, to), back = game.Graph.Arc(to, from);
            (firsts[arc], strides[arc]) = (program.Blocks[block].First, 1);
            (firsts[back], strides[back]) = (program.Blocks[block].First, counts[from]);
        }

        // The later rows make the edges agree, as they do at any joint action.
        int incentives = game.ActionCounts.Sum(actions => actions * actions);
        (prices, sums, scales) = (new double[program.Rows], new double[program.Rows], new double[incentives]);
        foreach (var (row, value) in program.Entries)
            if (row < incentives)
                scales[row] += value * value / game.MaxActions;
        scales = Array.ConvertAll(scales, Math.Sqrt);
    }

    /// <summary>For a program that <see cref="MarginalProgram.OnEdges"/> built from those supports.</summary>
    public static double Of(PolymatrixGame game, Supports supports, LinearProgram program, Budget budget)
    {
        var method = new JointBound(game, supports, program);
        var priced = method.PricedGame(method.Learn(budget.Share(0.7)));
        var search = new WelfareSearch(new WelfareGraph(priced), WelfareSolver.MostEntriesForFixedWork);
        search.Run(budget.Effort());
        return search.Bound;
    }

    /// <summary>The rate and the noise fall as the budget runs out, and the prices are averaged over its second half.</summary>
    private DoubleDouble[] Learn(Budget budget)
    {
        double work = 4.0 * program.Size / game.MaxActions + 10.0 * game.Graph.ArcCount * game.MaxActions;
        double unit = scales.Where(scale => scale > 0).DefaultIfEmpty().Average(), progress = 0;
        var totals = new double[prices.Length];
        int averaged = 0;
        for (int sweep = 0; sweep < MostSweeps && budget.Spend(work); sweep++, progress = Math.Max(budget.Progress, sweep / MostSweeps))
        {
            for (int player = 0; player < game.Players; player++)
                Move(player, Noise * unit * (1 - 0.7 * progress));
            Reprice(Rate * (1 - progress) * (1 - progress));
            if (progress < 0.5)
                continue;
            averaged++;
            for (int row = 0; row < scales.Length; row++)
                totals[row] += prices[row];
        }
        return [.. totals.Select(total => DoubleDouble.From(total / Math.Max(averaged, 1)))];
    }

    private int Variable(int player, int arc) =>
        firsts[arc] + strides[arc] * jointAction[player] + strides[game.Graph.ReverseArcs[arc]] * jointAction[game.Graph.Head(arc)];

    /// <summary>About −log₂ of a uniform number, read off its bits, because a library's logarithm differs between machines.</summary>
    private double Exponential() =>
        (BitConverter.DoubleToInt64Bits(1) - BitConverter.DoubleToInt64Bits(1 - random.NextDouble())) / (double)(1L << 52);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int player, double noise)
    {
        var (best, most) = (0, double.MinValue);
        for (jointAction[player] = 0; jointAction[player] < counts[player]; jointAction[player]++)
        {
            double worth = noise * Exponential();
            for (int arc = game.Graph.FirstArc(player); arc < game.Graph.FirstArc(player + 1); arc++)
            {
                int variable = Variable(player, arc);
                worth += program.Variables[variable].Objective.ToDouble();
                foreach (var (row, value) in program.Column(variable))
                    worth += prices[row] * value;
            }
            if (worth > most)
                (best, most) = (jointAction[player], worth);
        }
        jointAction[player] = best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reprice(double rate)
    {
        Array.Clear(sums);
        for (int player = 0; player < game.Players; player++)
            for (int arc = game.Graph.FirstArcFrom(player, player); arc < game.Graph.FirstArc(player + 1); arc++)
                foreach (var (row, value) in program.Column(Variable(player, arc)))
                    sums[row] += value;
        for (int row = 0; row < scales.Length; row++)
            if (scales[row] > 0)
                prices[row] = Math.Max(0, prices[row] - rate * sums[row] / scales[row]);
    }

    /// <summary>An edge's variables are in the order of its later player's matrix.</summary>
    private PolymatrixGame PricedGame(DoubleDouble[] at)
    {
        var priced = new PolymatrixGame(game.Graph, counts);
        foreach (int arc in game.Graph.Edges().Select(edge => game.Graph.Arc(edge.To, edge.From)))
        {
            var matrix = priced.Matrix(arc);
            for (int entry = 0, variable = firsts[arc]; entry < matrix.Length; entry++, variable++)
                matrix[entry] = Precise.RoundedUp(program.Variables[variable].Objective + program.Priced(variable, at).Sum);
        }
        return priced;
    }
}
