using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// The update of <see cref="Exp3"/>. Base-2 logarithms are the state, so an action can come back from any depth.
/// Weights are left unnormalised, so a step takes one exponential, that of the played action.
/// </summary>
internal sealed unsafe class Exp3Kernel : BanditKernel
{
    private const float Never = -1e30f;

    /// <summary>
    /// The spacing of single-precision logarithms from 4 to 8, about the largest that matter between two
    /// recenterings.
    /// </summary>
    private const double Resolution = 1.0 / (1 << 21);

    private readonly AlignedArray<Vector<float>> logWeights, updated = new(Tile.MostBlocks);
    private readonly float rate, ceiling;
    private readonly long firstPreciseStep;

    // What rounding has left out of each logarithm, in a run that needs it.
    private readonly AlignedArray<Vector<float>> remainders;

    public Exp3Kernel(Lanes lanes, Faintness faintness, double learningRate, double ceiling) : base(lanes)
    {
        (rate, this.ceiling) = ((float)(learningRate / 0.6931471805599453), (float)ceiling);
        firstPreciseStep = faintness.FirstPreciseStep(rate, Resolution);
        logWeights = new((long)lanes.Blocks * lanes.Actions);
        remainders = new(firstPreciseStep == long.MaxValue ? 0 : (long)lanes.Blocks * lanes.Actions);

        // Recentering makes the equal logarithms of a uniform start exactly 0.
        for (long index = 0; index < (long)lanes.Blocks * lanes.Actions * Lanes.Width; index++)
            ((float*)logWeights.Start)[index] = (float)Math.Max(Never, Math.Log2(((float*)lanes.Weights.Start)[index]));
        for (int block = 0; block < lanes.Blocks; block++)
            Recenter(block, Vector<int>.AllBitsSet);
    }

    /// <summary>2^x, to a relative error of 3e-7 from −100 to 60, and held at those ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp2(Vector<float> x)
    {
        // Adding 1.5 × 2^23 rounds to a whole number and leaves it in the low bits.
        var magic = new Vector<float>(12582912f);
        x = Vector.MinNative(Vector.MaxNative(x, new Vector<float>(-100)), new Vector<float>(60));
        Vector<float> whole = x + magic, f = x - (whole - magic), square = f * f;

        // A minimax polynomial on [−1/2, 1/2], in Estrin's form for a short dependency chain.
        var low = f * 0.693146978f + Vector<float>.One;
        var middle = f * 0.0555073374f + new Vector<float>(0.240222421f);
        var high = f * 0.00132647291f + new Vector<float>(0.00967151264f);
        var fraction = low + square * (middle + square * high);
        return Vector.AsVectorSingle(Vector.AsVectorInt32(fraction) + (Vector.AsVectorInt32(whole) << 23));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update<TActions>(Tile tile)
    {
        if (Step >= firstPreciseStep)
            MoveLogarithmsPrecisely(tile);
        else
            MoveLogarithms<TActions>(tile);
        Exponentiate(tile);
        StoreWeights<TActions>(tile);
    }

    /// <summary>The exponential's error would hide the progress of a precise run's first steps.</summary>
    public override double Weight(int lane, int action)
    {
        if (Step < firstPreciseStep)
            return base.Weight(lane, action);
        long index = Lanes.Index(lane, action, Lanes.Actions);
        double logarithm = (double)((float*)logWeights.Start)[index] + ((float*)remainders.Start)[index];
        return VectorMath.Exp(new Vector<double>(logarithm * 0.6931471805599453))[0];
    }

    /// <summary>Kahan's summation: each step is added together with what the earlier ones lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveLogarithmsPrecisely(Tile tile)
    {
        int actions = Lanes.Actions;
        for (nint block = tile.First; block < tile.End; block++)
        {
            Vector<float>* logs = logWeights.Start + block * actions, lost = remainders.Start + block * actions;
            Vector<float> move = Move(block), chosen = Vector<float>.Zero;
            for (int a = 0; a < actions; a++)
            {
                var isPlayed = Vector.AsVectorSingle(Vector.Equals(Lanes.Played[block], new Vector<int>(a)));
                Vector<float> due = isPlayed & (move + lost[a]), sum = logs[a] + due;

                // A remainder that large belongs to a move that swamped the logarithm, and means nothing.
                var remainder = due - (sum - logs[a]);
                remainder &= Vector.LessThan<float>(Vector.Abs(remainder), new Vector<float>(1f / 16));
                lost[a] = Vector.ConditionalSelect(isPlayed, remainder, lost[a]);
                chosen |= isPlayed & (logs[a] = sum);
            }
            updated.Start[block - tile.First] = chosen;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Move(nint block)
    {
        var leastGain = Lanes.Offsets.Start[block] - new Vector<float>(ceiling);
        var gain = Vector.ConvertToSingle(Lanes.Sums.Start[block]) * Lanes.Units.Start[block] + leastGain;
        return gain * (rate * Lanes.Totals.Start[block] / Lanes.Probabilities.Start[block]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveLogarithms<TActions>(Tile tile)
        where TActions : struct, IActionCount
    {
        int actions = TActions.Fixed > 0 ? TActions.Fixed : Lanes.Actions;
        Vector<float>* logs = logWeights.Start + actions * tile.First, result = updated.Start;
        var played = Lanes.Played;
        for (nint block = tile.First; block < tile.End; block++, logs += actions)
        {
            var move = Move(block);
            var chosen = Vector<float>.Zero;
            var action = played[block];
            if (TActions.Fixed == 5)
            { Visit(0); Visit(1); Visit(2); Visit(3); Visit(4); }
            else
                for (int a = 0; a < actions; a++)
                    Visit(a);
            *result++ = chosen;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            void Visit(int a)
            {
                var isPlayed = Vector.AsVectorSingle(Vector.Equals(action, new Vector<int>(a)));
                chosen |= isPlayed & (logs[a] += isPlayed & move);
            }
        }
    }

    // A loop of its own: short bodies let the processor overlap several blocks.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Exponentiate(Tile tile)
    {
        for (Vector<float>* value = updated.Start, end = value + tile.Blocks; value < end; value++)
            *value = Exp2(*value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StoreWeights<TActions>(Tile tile)
        where TActions : struct, IActionCount
    {
        int actions = TActions.Fixed > 0 ? TActions.Fixed : Lanes.Actions;
        Vector<float>* weights = Lanes.Weights.Start + actions * tile.First, totals = Lanes.Totals.Start, result = updated.Start;
        var played = Lanes.Played;
        for (nint block = tile.First; block < tile.End; block++, weights += actions)
        {
            Vector<float> total = Vector<float>.Zero, weight = *result++;
            var action = played[block];
            if (TActions.Fixed == 5)
            { Visit(0); Visit(1); Visit(2); Visit(3); Visit(4); }
            else
                for (int a = 0; a < actions; a++)
                    Visit(a);
            totals[block] = total;

            // Near 0, a logarithm keeps the digits that small steps need.
            var adrift = Vector.LessThan(total, new Vector<float>(1f / 64)) | Vector.GreaterThan(total, new Vector<float>(4096));
            if (adrift != Vector<int>.Zero)
                Recenter(block, adrift);

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            void Visit(int a) => total += weights[a] = Vector.ConditionalSelect(Vector.Equals(action, new Vector<int>(a)), weight, weights[a]);
        }
    }

    /// <summary>Shifts the chosen lanes' logarithms so that the largest is 0. The other lanes keep their bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Recenter(nint block, Vector<int> chosen)
    {
        int actions = Lanes.Actions;
        Vector<float>* logs = logWeights.Start + block * actions, weights = Lanes.Weights.Start + block * actions;
        Vector<float> largest = logs[0], total = Vector<float>.Zero;
        for (int a = 1; a < actions; a++)
            largest = Vector.MaxNative(largest, logs[a]);
        for (int a = 0; a < actions; a++)
        {
            var exists = Lanes.Has(block, a);
            logs[a] = Vector.ConditionalSelect(chosen & exists, Vector.MaxNative(logs[a] - largest, new Vector<float>(Never)), logs[a]);
            total += weights[a] = Exp2(logs[a]) & Vector.AsVectorSingle(exists);
        }
        Lanes.Totals.Start[block] = total;
    }
}
