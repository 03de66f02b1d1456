using System.Runtime.CompilerServices;
using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>
/// The primal-dual hybrid gradient method, with diagonal steps, reflection and restarts from an anchor. It is here, not from a
/// library, because its prices give a good bound whenever it is stopped, and the same bits on every machine.
/// </summary>
internal sealed class PrimalDual
{
    // A look at the bound costs half a step.
    private const int StepsBetweenLooks = 16;

    // It restarts once a step moves a fifth as far as at the anchor, or a third of all steps were taken since then.
    private const double RestartDecay = 0.2, RestartShare = 0.36;

    // A step that moves the probabilities less than this is mostly rounding.
    private const double Still = 1e-14;

    private readonly LinearProgram program;
    private readonly int count;

    // Each holds the levels and then the prices.
    private readonly double[] point, next, anchor, steps;
    private readonly double[] objective, rowSums;

    // What a unit of probability is worth in prices.
    private double weight;

    private PrimalDual(LinearProgram program, Proposal? start)
    {
        (this.program, count) = (program, program.Variables.Length);
        (point, next, steps) = (new double[count + program.Rows], new double[count + program.Rows], new double[count + program.Rows]);
        (objective, rowSums) = (new double[count], new double[program.Rows]);
        foreach (var block in program.Blocks)
        {
            double most = double.MinValue;
            for (int v = block.First; v < block.End; v++)
                most = Math.Max(most, program.Variables[v].Objective.ToDouble());
            for (int v = block.First; v < block.End; v++)
            {
                objective[v] = program.Variables[v].Objective.ToDouble() - most;
                point[v] = start?.Levels[program.Variables[v].Label].ToDouble() ?? 1.0 / (block.End - block.First);
            }
            Offset += most;
        }
        for (int row = 0; row < program.Rows; row++)
            point[count + row] = start?.Prices[row].ToDouble() ?? 0;
        anchor = [.. point];
        ChooseSteps();

        // The median is not moved by a few penalties.
        double[] losses = [.. objective.Where(loss => loss < 0).Order()];
        weight = losses.Length == 0 ? 1 : -losses[losses.Length / 2];
    }

    private double Offset { get; }

    /// <summary>The prices with the lowest bound and the last levels, once that bound is at most the cutoff or nothing moves.</summary>
    public static Proposal Solve(LinearProgram program, Proposal? start, double cutoff, int mostSteps, Budget budget) =>
        new PrimalDual(program, start).Run(cutoff, mostSteps, budget);

    private Proposal Run(double cutoff, int mostSteps, Budget budget)
    {
        double[] best = point[count..];
        double lowest = Estimate(best), atAnchor = 0;
        double work = StepsBetweenLooks * (1.5 * program.Size + 12.0 * count + 4.0 * program.Rows);
        for (int step = 1, sinceAnchor = 1; step <= mostSteps; step++, sinceAnchor++)
        {
            Step();
            if (sinceAnchor == 1)
                atAnchor = Distance(point);
            if (step % StepsBetweenLooks == 0)
            {
                if (Estimate(next.AsSpan(count)) is var estimate && estimate < lowest)
                    (lowest, best) = (estimate, next[count..]);
                double moved = Distance(point);
                if (!budget.Spend(work) || lowest <= cutoff || !(moved > Still))
                    break;
                if (moved <= RestartDecay * atAnchor || sinceAnchor >= RestartShare * step)
                {
                    Restart();
                    sinceAnchor = 0;
                    continue;
                }
            }
            Reflect(pull: 1.0 / (sinceAnchor + 1));
        }

        var levels = new DoubleDouble[program.Labels];
        for (int v = 0; v < count; v++)
            levels[program.Variables[v].Label] = next[v];
        return new Proposal(levels, Array.ConvertAll(best, DoubleDouble.From));
    }

    /// <summary>With each row scaled to a largest entry of 1, a step is one over the sum of its row or column.</summary>
    private void ChooseSteps()
    {
        double[] largest = program.LargestInRows();
        foreach (var (row, value) in program.Entries)
            steps[count + row] += Math.Abs(value);
        for (int row = 0; row < program.Rows; row++)
            steps[count + row] = largest[row] * steps[count + row] is > 1e-300 and var product ? 1 / product : 0;
        for (int v = 0; v < count; v++)
        {
            foreach (var (row, value) in program.Column(v))
                steps[v] += Math.Abs(value) / largest[row];
            steps[v] = 1 / Math.Max(steps[v], 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        var prices = point.AsSpan(count);
        double reciprocal = 1 / weight;
        for (int v = 0; v < count; v++)
            next[v] = point[v] + steps[v] * reciprocal * Gradient(v, prices);
        foreach (var block in program.Blocks)
            Project(next.AsSpan(block.First..block.End), steps.AsSpan(block.First..block.End));

        Array.Clear(rowSums);
        for (int v = 0; v < count; v++)
            if (2 * next[v] - point[v] is not 0 and var ahead)
                foreach (var (row, value) in program.Column(v))
                    rowSums[row] += value * ahead;
        for (int row = 0; row < prices.Length; row++)
            next[count + row] = prices[row] - steps[count + row] * weight * rowSums[row] is > 0 and var price ? price : 0;
    }

    /// <summary>
    /// The nearest distribution, as the steps measure distance. Each pass drops the levels that the shift takes to 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Project(Span<double> levels, ReadOnlySpan<double> steps)
    {
        double shift = double.NegativeInfinity;
        for (int kept = levels.Length, before = int.MaxValue; kept < before;)
        {
            double excess = -1, room = 0;
            (before, kept) = (shift == double.NegativeInfinity ? int.MaxValue : kept, 0);
            for (int v = 0; v < levels.Length; v++)
                if (levels[v] > shift * steps[v])
                    (excess, room, kept) = (excess + levels[v], room + steps[v], kept + 1);
            if (kept == 0)
                break;
            shift = excess / room;
        }
        for (int v = 0; v < levels.Length; v++)
            levels[v] = levels[v] - shift * steps[v] is > 0 and var level ? level : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(double pull)
    {
        for (int k = 0; k < point.Length; k++)
            point[k] = (1 - pull) * (2 * next[k] - point[k]) + pull * anchor[k];
    }

    /// <summary>The weight moves halfway to where levels and prices would have gone equally far.</summary>
    private void Restart()
    {
        double levels = Squares(anchor, 0, count), prices = Squares(anchor, count, point.Length);
        if (levels > Still * Still && prices > 0)
            weight = Math.Sqrt(weight * Math.Sqrt(prices / levels));
        next.CopyTo(point, 0);
        next.CopyTo(anchor, 0);
    }

    private double Distance(double[] from) => Math.Sqrt(Squares(from, 0, count) + Squares(from, count, point.Length) / (weight * weight));

    private double Squares(double[] from, int first, int end)
    {
        double sum = 0;
        for (int k = first; k < end; k++)
            if (next[k] != from[k] && steps[k] > 0)
                sum += (next[k] - from[k]) * (next[k] - from[k]) / steps[k];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gradient(int variable, ReadOnlySpan<double> prices)
    {
        double sum = objective[variable];
        foreach (var (row, value) in program.Column(variable))
            sum += value * prices[row];
        return sum;
    }

    /// <summary>The program's bound in plain doubles, which only steers.</summary>
    private double Estimate(ReadOnlySpan<double> prices)
    {
        double sum = 0;
        foreach (var block in program.Blocks)
        {
            double most = double.MinValue;
            for (int v = block.First; v < block.End; v++)
                most = Math.Max(most, Gradient(v, prices));
            sum += most;
        }
        return Offset + sum;
    }
}
