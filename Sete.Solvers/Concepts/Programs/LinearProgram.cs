using System.Runtime.InteropServices;
using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>
/// Maximise c·x with Ax ≥ 0, where x is in blocks that are each a probability distribution. Solvers only propose levels
/// and prices: what those prove is worked out here.
/// </summary>
/// <param name="rows">The number of rows of A. Some may stay empty.</param>
/// <param name="labels">Levels are listed by their variables' labels, so that programs with fewer variables can share them.</param>
internal sealed class LinearProgram(int rows, int labels)
{
    // Of the terms' sizes: above what 32-digit sums lose, or round to 0.
    private const double Rounding = 1e-26;

    // A row may fail by this share of the terms in play, which is far less than the rounding of any payoff.
    private const double Tolerance = 1e-18;

    // The same for levels in doubles from a basis of thousands of rows, where the row's largest entry counts as in play.
    private const double RoughTolerance = 1e-10;

    private readonly List<Entry> entries = [];
    private readonly List<Variable> variables = [];
    private readonly List<Block> blocks = [];

    public int Rows => rows;

    public int Labels => labels;

    public int Size => entries.Count + variables.Count;

    public ReadOnlySpan<Variable> Variables => CollectionsMarshal.AsSpan(variables);

    public ReadOnlySpan<Block> Blocks => CollectionsMarshal.AsSpan(blocks);

    public ReadOnlySpan<Entry> Entries => CollectionsMarshal.AsSpan(entries);

    public ReadOnlySpan<Entry> Column(int variable) => Entries[variables[variable].First..variables[variable].End];

    /// <summary>An entry of the variable that is closed next. A row may be named only once for it.</summary>
    public void Add(int row, double value)
    {
        if (value != 0)
            entries.Add(new Entry(row, value));
    }

    public void CloseVariable(int label, DoubleDouble objective) =>
        variables.Add(new Variable(label, objective, variables.Count == 0 ? 0 : variables[^1].End, entries.Count));

    public void CloseBlock() => blocks.Add(new Block(blocks.Count == 0 ? 0 : blocks[^1].End, variables.Count));

    /// <summary>The rows that some levels would break.</summary>
    public int[] BreakableRows() => [.. entries.Where(entry => entry.Value < 0).Select(entry => entry.Row).Distinct().Order()];

    /// <summary>The size of each row's largest entry.</summary>
    public double[] LargestInRows()
    {
        var largest = new double[rows];
        foreach (var (row, value) in entries)
            largest[row] = Math.Max(largest[row], Math.Abs(value));
        return largest;
    }

    /// <summary>A variable's column at those prices, and the sum of its terms' sizes.</summary>
    public (T Sum, double Size) Priced<T>(int variable, T[] prices)
        where T : struct, IScalar<T>
    {
        (T Sum, double Size) total = default;
        foreach (var (row, value) in Column(variable))
            if (prices[row].Sign != 0 && prices[row] * T.From(value) is var term)
                total = (total.Sum + term, total.Size + Math.Abs(term.ToDouble()));
        return total;
    }

    /// <summary>
    /// For any prices y ≥ 0, no solution is worth more than the most of c·x + y·Ax, which each block takes at one variable.
    /// If even y·Ax cannot reach 0 there is no solution, and the bound is −∞.
    /// </summary>
    public double Bound(Proposal proposal) =>
        proposal.IsFromFractions ? Bound<Fraction>(proposal.Prices, 0) : Bound<DoubleDouble>(proposal.Prices, Rounding);

    /// <summary>
    /// What the levels are worth, or null if they break a row. Rough ones, which were found in doubles, get more room.
    /// </summary>
    public Inexact? Worth(DoubleDouble[] levels, bool areRough = false)
    {
        double tolerance = areRough ? RoughTolerance : Tolerance;
        var sums = new DoubleDouble[rows];
        double[] sizes = areRough ? LargestInRows() : new double[rows];
        DoubleDouble worth = default;
        double collected = 0;
        foreach (var block in blocks)
        {
            int[] used = [.. Enumerable.Range(block.First, block.End - block.First).Where(v => levels[variables[v].Label].Sign > 0)];
            var total = DoubleDouble.Sum(used.Select(variable => levels[variables[variable].Label]));
            if (total.ToDouble() is not (> 0.5 and < 2))
                return null;
            foreach (int variable in used)
            {
                var level = levels[variables[variable].Label] / total;
                worth += level * variables[variable].Objective;
                collected += Math.Abs((level * variables[variable].Objective).ToDouble());
                foreach (var (row, value) in Column(variable))
                {
                    sums[row] += level * value;
                    sizes[row] += Math.Abs(level.ToDouble() * value);
                }
            }
        }
        bool holds = Enumerable.Range(0, rows).All(row => sums[row].ToDouble() >= -tolerance * sizes[row]);
        return holds ? new Inexact(worth.ToDouble(), Math.Max(Inexact.Unit, tolerance) * collected) : null;
    }

    private double Bound<T>(DoubleDouble[] proposed, double rounding)
        where T : struct, IScalar<T>
    {
        // Past this, a product with a payoff could overflow.
        T[] prices = Array.ConvertAll(proposed, price => price.ToDouble() is > 0 and < 1e150 ? Precise.To<T>(price) : default);
        T bound = default, reach = default;
        foreach (var block in blocks)
        {
            T most = default, furthest = default;
            for (int v = block.First; v < block.End; v++)
            {
                var (sum, size) = Priced(v, prices);
                sum += T.From(rounding * size);
                var worth = Precise.To<T>(variables[v].Objective) + sum;
                most = v == block.First || (worth - most).Sign > 0 ? worth : most;
                furthest = v == block.First || (sum - furthest).Sign > 0 ? sum : furthest;
            }
            bound += most;
            reach += furthest;
        }
        return reach.Sign < 0 ? double.NegativeInfinity : Precise.RoundedUp(Precise.From(bound));
    }

    public readonly record struct Entry(int Row, double Value);

    /// <summary>Its entries run from the first to before the end.</summary>
    public readonly record struct Variable(int Label, DoubleDouble Objective, int First, int End);

    /// <summary>Its variables run from the first to before the end.</summary>
    public readonly record struct Block(int First, int End);
}
