using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// Turns a joint action into every player's signal. Most players play their likeliest action, here called the usual one,
/// so the table keeps each player's sums for the usual joint action and corrects them only for this step's deviators.
/// The choice of usual actions affects speed alone.
/// </summary>
internal abstract unsafe class SignalTable
{
    private readonly AlignedArray<Vector<int>> usual;
    private readonly AlignedArray<int> deviators;

    protected SignalTable(Lanes lanes, FixedPointSignals signals)
    {
        Lanes = lanes;
        (usual, deviators) = (new(lanes.Blocks), new(lanes.Blocks * Lanes.Width));
        (Sums, Units, Offsets) = (new(lanes.Blocks), new(lanes.Blocks), new(lanes.Blocks));
        for (int player = 0; player < lanes.Game.Players; player++)
        {
            // Arithmetic on subnormal numbers is slow, and a signal that small moves no strategy.
            ((float*)Units.Start)[player] = signals.Units[player] < 1e-25 ? 0 : (float)signals.Units[player];
            ((float*)Offsets.Start)[player] = (float)signals.Offsets[player];
        }
    }

    /// <summary>A player's signal is its offset plus its unit times its sum.</summary>
    public AlignedArray<Vector<int>> Sums { get; }

    public AlignedArray<Vector<float>> Units { get; }

    public AlignedArray<Vector<float>> Offsets { get; }

    protected Lanes Lanes { get; }

    public static SignalTable Create(Lanes lanes, FixedPointSignals signals, Layout? layout)
    {
        var graph = lanes.Game.Graph;
        if (graph.MaxDegree > FixedPointSignals.NarrowDegree)
            return new SparseSignalTable<int>(lanes, signals);
        return (layout ?? LayoutFor(new GameSize(graph.Players, lanes.Actions, graph.EdgeCount))) == Layout.Dense
            ? new DenseSignalTable(lanes, signals)
            : new SparseSignalTable<ushort>(lanes, signals);
    }

    /// <summary>A dense row holds every player's actions, but a vector add does many for the price of one sparse neighbour.</summary>
    public static Layout LayoutFor(GameSize size) =>
        size.Players * size.Actions <= 40 * (size.Arcs / size.Players + 8) && size.Actions <= 16 ? Layout.Dense : Layout.Sparse;

    /// <summary>Fills <see cref="Sums"/> from the actions just drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate()
    {
        Vector<int>* played = Lanes.Played.Start, expected = usual.Start;
        int* list = deviators.Start;
        int count = 0;
        for (int first = 0, blocks = Lanes.Blocks; first < blocks; first += 64 / Lanes.Width)
        {
            // One word for 64 players costs one mispredicted branch, not one for each vector.
            ulong conforming = ulong.MaxValue;
            for (int block = Math.Min(blocks, first + 64 / Lanes.Width) - 1; block >= first; block--)
                conforming = (conforming << Lanes.Width) | Bits(Vector.Equals(played[block], expected[block]));
            for (ulong deviating = ~conforming; deviating != 0; deviating &= deviating - 1)
                list[count++] = first * Lanes.Width + BitOperations.TrailingZeroCount(deviating);
        }
        while (count > 0 && list[count - 1] >= Lanes.Game.Players)
            count--;
        Evaluate(list, count);
    }

    /// <summary>Makes each player's likeliest action its usual one, where it has a clear lead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refresh()
    {
        int actions = Lanes.Actions;
        for (int block = 0; block < Lanes.Blocks; block++)
        {
            var weights = Lanes.Weights.Start + (long)block * actions;
            Vector<int> current = usual.Start[block], likeliest = current;
            var best = Vector<float>.Zero;
            for (int a = 0; a < actions; a++)
            {
                var weight = weights[a] * Vector.ConditionalSelect(Vector.Equals(current, new Vector<int>(a)), new Vector<float>(1.25f), Vector<float>.One);
                likeliest = Vector.ConditionalSelect(Vector.GreaterThan(weight, best), new Vector<int>(a), likeliest);
                best = Vector.MaxNative(best, weight);
            }
            usual.Start[block] = likeliest;
            for (ulong changed = Bits(~Vector.Equals(current, likeliest)); changed != 0; changed &= changed - 1)
                if (block * Lanes.Width + BitOperations.TrailingZeroCount(changed) is var player && player < Lanes.Game.Players)
                    Rebase(player, ((int*)usual.Start)[player]);
        }
    }

    protected abstract void Evaluate(int* deviators, int count);

    /// <summary>Adds the sender's row for that action to the usual sums, and makes all its rows relative to that one.</summary>
    protected abstract void Rebase(int sender, int action);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(Vector<int> mask) => Vector<int>.Count switch
    {
        4 => mask.AsVector128().ExtractMostSignificantBits(),
        8 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => mask.AsVector512().ExtractMostSignificantBits(),
    };
}
