using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// One contiguous row for each sender and action, with a 16-bit entry for every receiver and action, so that a deviation
/// is one streaming add. Entries wrap around, and the sums come out right because they fit.
/// </summary>
internal sealed unsafe class DenseSignalTable : SignalTable
{
    private const int RowsAtOnce = 4;

    private readonly AlignedArray<Vector<ushort>> rows, usualSums, sums, zeros;
    private readonly AlignedArray<nint> pending;
    private readonly int rowLength;

    public DenseSignalTable(Lanes lanes, FixedPointSignals signals) : base(lanes, signals)
    {
        var game = lanes.Game;
        int width = Vector<ushort>.Count;
        rowLength = lanes.Blocks / 2 * lanes.Actions;
        rows = new((long)game.Players * lanes.Actions * rowLength);
        (usualSums, sums, zeros, pending) = (new(rowLength), new(rowLength), new(rowLength), new(game.Players + RowsAtOnce));
        for (int j = 0; j < game.Players; j++)
        {
            foreach (int i in game.Graph.Neighbors(j))
            {
                var parts = signals.Parts(i, j);
                for (int b = 0, columns = game.Actions(j); b < columns; b++)
                {
                    ushort* entries = (ushort*)(Row(j, b) + i / width * lanes.Actions) + i % width;
                    for (int a = 0; a < game.Actions(i); a++)
                        entries[a * width] = (ushort)parts[a * columns + b];
                }
            }
            Rebase(j, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Evaluate(int* deviators, int count)
    {
        var next = (Vector<ushort>**)pending.Start;
        int* played = (int*)Lanes.Played.Start;
        for (int d = 0; d < count; d++)
            next[d] = Row(deviators[d], played[deviators[d]]);
        next[count] = next[count + 1] = next[count + 2] = zeros.Start;

        var source = usualSums.Start;
        for (var end = next + count; next < end; next += RowsAtOnce, source = sums.Start)
        {
            Vector<ushort>* first = next[0], second = next[1], third = next[2], fourth = next[3], target = sums.Start;
            for (nint offset = 0, bytes = rowLength * Vector<byte>.Count; offset < bytes; offset += Vector<byte>.Count)
                At(target, offset) = At(source, offset) + At(first, offset) + At(second, offset) + At(third, offset) + At(fourth, offset);
        }
        SelectPlayed(source);
    }

    protected override void Rebase(int sender, int action)
    {
        for (int v = 0; v < rowLength; v++)
        {
            var change = Row(sender, action)[v];
            usualSums.Start[v] += change;
            for (int b = 0; b < Lanes.Actions; b++)
                Row(sender, b)[v] -= change;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector<ushort> At(Vector<ushort>* row, nint offset) => ref *(Vector<ushort>*)((byte*)row + offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SelectPlayed(Vector<ushort>* source)
    {
        Vector<uint>* played = (Vector<uint>*)Lanes.Played.Start, target = (Vector<uint>*)Sums.Start;
        for (nint block = 0, blocks = Lanes.Blocks, actions = Lanes.Actions; block < blocks; block += 2, source += actions)
        {
            Vector<ushort> action = Vector.Narrow(played[block], played[block + 1]), sum = source[0];
            for (nint a = 1; a < actions; a++)
            {
                action -= Vector<ushort>.One;
                sum = Vector.ConditionalSelect(Vector.Equals(action, Vector<ushort>.Zero), source[a], sum);
            }
            (target[block], target[block + 1]) = (Vector.WidenLower(sum), Vector.WidenUpper(sum));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<ushort>* Row(int sender, int action) => rows.Start + ((long)sender * Lanes.Actions + action) * rowLength;
}
