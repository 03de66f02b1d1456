using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// All that a run's threads tell each other: every player's action, and a bit for each that is not playing its usual
/// one.
/// </summary>
internal sealed unsafe class Board(int players, bool isBrief)
{
    public AlignedArray<int> Actions { get; } = new(Words(players) * PlayerRange.Alignment);

    /// <summary>The actions again, a byte each, so that fewer cache lines cross between cores. Null if there is no such copy.</summary>
    public AlignedArray<byte>? Brief { get; } = isBrief ? new(Words(players) * PlayerRange.Alignment) : null;

    public AlignedArray<ulong> Deviators { get; } = new(Words(players));

    /// <summary>Makes the brief copy of some players' actions. They start at a word, and are rounded up to a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Abridge(nint first, nint end)
    {
        for (; Brief is not null && first < end; first += Vector<byte>.Count)
        {
            var wide = (Vector<uint>*)(Actions.Start + first);
            Vector.Narrow(Vector.Narrow(wide[0], wide[1]), Vector.Narrow(wide[2], wide[3])).Store(Brief.Start + first);
        }
    }

    public static int Words(int players) => (players + PlayerRange.Alignment - 1) / PlayerRange.Alignment;
}
