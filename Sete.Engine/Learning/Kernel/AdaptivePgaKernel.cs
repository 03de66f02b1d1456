using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>The estimate of <see cref="AdaptivePga"/>. It needs no scale, so it reads the integer sums as they are.</summary>
/// <remarks>Adding 1 to the signal, and a floor under the mean square, keep both from decaying into slow subnormal numbers.</remarks>
internal sealed unsafe class AdaptivePgaKernel(
    Lanes lanes, Faintness faintness, double learningRate, double meanWeight, Normalizer normalizer)
    : PgaKernel(lanes, faintness.Normalized, learningRate, meanWeight)
{
    // The running mean of the squares; or the sum of the earlier ones, and what rounding has left out of it.
    private readonly AlignedArray<Vector<float>> allSquares = new(lanes.Blocks);
    private readonly AlignedArray<Vector<float>> remainders = new(normalizer == Normalizer.Earlier ? lanes.Blocks : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Estimate(Tile tile, Vector<float>* move)
    {
        for (nint block = tile.First; Step == 1 && block < tile.End; block++)
            Means.Start[block] = Vector.ConvertToSingle(Lanes.Sums.Start[block]) + Vector<float>.One;
        if (normalizer == Normalizer.Earlier)
            DivideByEarlier(tile, move);
        else
            DivideByRunning(tile, move);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DivideByRunning(Tile tile, Vector<float>* move)
    {
        Vector<float> rate = new(Rate), weight = new(MeanWeight), leastSquare = new(1e-20f);
        Vector<float>* probabilities = Lanes.Probabilities.Start, mean = Means.Start, squares = allSquares.Start;
        var sums = Lanes.Sums.Start;
        for (nint block = tile.First; block < tile.End; block++)
        {
            var centered = Vector.ConvertToSingle(sums[block]) + Vector<float>.One - mean[block];
            var square = Vector.MaxNative(squares[block] + weight * (centered * centered - squares[block]), leastSquare);
            mean[block] += weight * centered;
            squares[block] = square;
            *move++ = Move(rate * centered, Vector.SquareRoot(square) * probabilities[block]);
        }
    }

    /// <summary>The sum is Kahan's, since a plain one would stop growing after some millions of steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DivideByEarlier(Tile tile, Vector<float>* move)
    {
        Vector<float> rate = new(Rate * MathF.Sqrt(Step - 1)), weight = new(MeanWeight);
        Vector<float>* probabilities = Lanes.Probabilities.Start, mean = Means.Start, squares = allSquares.Start, lost = remainders.Start;
        var sums = Lanes.Sums.Start;
        for (nint block = tile.First; block < tile.End; block++)
        {
            var centered = Vector.ConvertToSingle(sums[block]) + Vector<float>.One - mean[block];
            Vector<float> earlier = squares[block], due = centered * centered + lost[block], total = earlier + due;
            mean[block] += weight * centered;
            squares[block] = total;
            lost[block] = due - (total - earlier);
            *move++ = Move(rate * centered, Vector.SquareRoot(earlier) * probabilities[block]);
        }
    }
}
