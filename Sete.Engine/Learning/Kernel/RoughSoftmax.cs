using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// Draws from a softmax with exponentials from a small table. That decides every draw that is not near the boundary of two
/// actions, and <see cref="SampleExactly"/> decides the rest, so the action is always the one that it would give.
/// </summary>
internal sealed unsafe class RoughSoftmax(int mostActions)
{
    /// <summary>A weight is within 1/256 of its size, and one unit. So a boundary is within 1/512 of the total, and a unit an action.</summary>
    private const int CellsPerUnit = 128, Heaviest = 1 << 20;

    /// <summary>Twice that share of the total, as a shift.</summary>
    private const int MarginShift = 8;

    /// <summary>From here on, a weight is under one unit.</summary>
    private const uint LastCell = 14 * CellsPerUnit;

    private static readonly AlignedArray<int> Weights = Tabulate();

    private readonly int* weights = Weights.Start;
    private readonly AlignedArray<long> boundaries = new(mostActions);
    private readonly double[] strategy = new double[mostActions];

    /// <summary>The action that a uniform draw selects, where probabilities are in proportion to the exponentials.</summary>
    public int SampleExactly(ReadOnlySpan<double> exponents, double draw)
    {
        exponents.CopyTo(strategy);
        Simplex.Softmax(strategy.AsSpan(0, exponents.Length));
        int action = 0;
        for (int a = 0; a + 1 < exponents.Length; a++)
            action += (draw -= strategy[a]) >= 0 ? 1 : 0;
        return action;
    }

    /// <summary>The same for β times some signals, which it leaves in <paramref name="exponents"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sample<TActions>(double* signals, double beta, double* exponents, int count, double draw)
        where TActions : struct, IActionCount
    {
        long* boundary = boundaries.Start;
        int* table = weights;
        double largest = exponents[0] = beta * signals[0];
        if (TActions.Fixed == 5)
        { Scale(1); Scale(2); Scale(3); Scale(4); }
        else
            for (int a = 1; a < count; a++)
                Scale(a);

        long total = 0;
        if (TActions.Fixed == 5)
        { Weigh(0); Weigh(1); Weigh(2); Weigh(3); Weigh(4); }
        else
            for (int a = 0; a < count; a++)
                Weigh(a);

        // The actions at the two ends of the margin.
        long point = double.ConvertToIntegerNative<long>(draw * total), margin = (total >> MarginShift) + count + 2;
        long low = 0, high = 0;
        if (TActions.Fixed == 5)
        { Pass(0); Pass(1); Pass(2); Pass(3); }
        else
            for (int a = 0; a < count - 1; a++)
                Pass(a);
        return low == high ? (int)low : SampleExactly(new ReadOnlySpan<double>(exponents, count), draw);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Scale(int a) => largest = double.MaxNative(largest, exponents[a] = beta * signals[a]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Weigh(int a)
        {
            // Even a gap that is no number gives a cell of the table.
            double gap = double.MinNative((largest - exponents[a]) * CellsPerUnit, LastCell);
            boundary[a] = total += table[double.ConvertToIntegerNative<int>(gap)];
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Pass(int a)
        {
            low -= (boundary[a] - (point - margin)) >> 63;
            high -= (boundary[a] - (point + margin)) >> 63;
        }
    }

    private static AlignedArray<int> Tabulate()
    {
        var table = new AlignedArray<int>(LastCell + 1);
        for (int cell = 0; cell < LastCell; cell++)
            table.Start[cell] = (int)Math.Round(Heaviest * Math.Exp(-(cell + 0.5) / CellsPerUnit));
        return table;
    }
}
