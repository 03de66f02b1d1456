using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// The update of <see cref="Exp3"/>. Base-2 logarithms are the state, so an action can come back from any depth.
/// Weights are left unnormalised, so a step takes one exponential, that of the played action.
/// </summary>
internal sealed unsafe class Exp3Kernel : KernelDynamics
{
    private const float Never = -1e30f;

    private readonly AlignedArray<Vector<float>> logWeights, updated;
    private readonly float rate, ceiling;

    public Exp3Kernel(Lanes lanes, double learningRate, double ceiling) : base(lanes)
    {
        (rate, this.ceiling) = ((float)(learningRate / 0.6931471805599453), (float)ceiling);
        (logWeights, updated) = (new((long)lanes.Blocks * lanes.Actions), new(lanes.Blocks));
        for (int block = 0; block < lanes.Blocks; block++)
        {
            for (int a = 0; a < lanes.Actions; a++)
                logWeights.Start[(long)block * lanes.Actions + a] = Vector.ConditionalSelect(
                    Vector.GreaterThan(lanes.ActionCounts.Start[block], new Vector<int>(a)), Vector<float>.Zero, new Vector<float>(Never));
            Recenter(block, Vector<int>.AllBitsSet);
        }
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

    protected override void Update<TActions>()
    {
        MoveLogarithms<TActions>();
        Exponentiate();
        StoreWeights<TActions>();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveLogarithms<TActions>()
        where TActions : struct, IActionCount
    {
        int actions = TActions.Fixed > 0 ? TActions.Fixed : Lanes.Actions;
        Vector<float> eta = new(rate), top = new(ceiling);
        Vector<float>* units = Lanes.Signals.Units.Start, offsets = Lanes.Signals.Offsets.Start, probabilities = Lanes.Probabilities.Start;
        Vector<float>* totals = Lanes.Totals.Start, logs = logWeights.Start, result = updated.Start;
        Vector<int>* sums = Lanes.Signals.Sums.Start, played = Lanes.Played.Start;
        for (nint block = 0, blocks = Lanes.Blocks; block < blocks; block++, logs += actions)
        {
            var move = (Vector.ConvertToSingle(sums[block]) * units[block] + (offsets[block] - top)) * (eta * totals[block] / probabilities[block]);
            var chosen = Vector<float>.Zero;
            var action = played[block];
            if (TActions.Fixed == 5)
            { Visit(0); Visit(1); Visit(2); Visit(3); Visit(4); }
            else
                for (int a = 0; a < actions; a++)
                    Visit(a);
            result[block] = chosen;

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
    private void Exponentiate()
    {
        for (Vector<float>* value = updated.Start, end = value + Lanes.Blocks; value < end; value++)
            *value = Exp2(*value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StoreWeights<TActions>()
        where TActions : struct, IActionCount
    {
        int actions = TActions.Fixed > 0 ? TActions.Fixed : Lanes.Actions;
        Vector<float>* weights = Lanes.Weights.Start, totals = Lanes.Totals.Start, result = updated.Start;
        var played = Lanes.Played.Start;
        for (nint block = 0, blocks = Lanes.Blocks; block < blocks; block++, weights += actions)
        {
            Vector<float> total = Vector<float>.Zero, weight = result[block];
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
            var exists = Vector.GreaterThan(Lanes.ActionCounts.Start[block], new Vector<int>(a));
            logs[a] = Vector.ConditionalSelect(chosen & exists, Vector.MaxNative(logs[a] - largest, new Vector<float>(Never)), logs[a]);
            total += weights[a] = Exp2(logs[a]) & Vector.AsVectorSingle(exists);
        }
        Lanes.Totals.Start[block] = total;
    }
}
