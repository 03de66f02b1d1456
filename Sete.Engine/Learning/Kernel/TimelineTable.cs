using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// A <see cref="Forecast"/>'s copy of the signals' parts. A timeline is one player's actions, with a step in each byte of a
/// vector, so a few byte shuffles look up an arc's entries for all those steps.
/// </summary>
internal sealed unsafe class TimelineTable
{
    /// <summary>The length of a timeline.</summary>
    public const int Steps = 32;

    /// <summary>A shuffle picks from 16 bytes, and two reach the entries of up to five actions.</summary>
    private const int Reach = 16, Actions = 5, Entries = Actions * Actions, ArcBytes = 2 * Entries;

    /// <summary>Past these, a forecast's tables and its sums are too far from the processor.</summary>
    private const int MostArcs = 32_768, MostPlayers = 2048;

    private readonly AlignedArray<int> firstArcs, heads;

    // By arc: the low bytes of its player's entries, by that player's action and then the neighbour's; then the high bytes.
    private readonly AlignedArray<byte> bytes;

    // The same twice more, so that a switch reads few cache lines. By player, its action, its arc and the neighbour's action:
    // the player's own entry, and the neighbour's.
    private readonly AlignedArray<ushort> own, theirs;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TimelineTable(PolymatrixGame game, FixedPointSignals signals)
    {
        var graph = game.Graph;
        (firstArcs, heads, bytes) = (new(game.Players + 1), new(graph.ArcCount), new(graph.ArcCount * ArcBytes));
        (own, theirs) = (new(graph.ArcCount * Entries), new(graph.ArcCount * Entries));
        for (int player = 0; player <= game.Players; player++)
            firstArcs.Start[player] = graph.FirstArc(player);
        for (int player = 0; player < game.Players; player++)
            for (int arc = graph.FirstArc(player), actions = game.Actions(player); arc < graph.FirstArc(player + 1); arc++)
            {
                var edge = graph.Incoming(player, arc);
                var parts = signals.Parts(edge);
                heads.Start[arc] = edge.Sender;
                for (int b = 0; b * actions < parts.Length; b++)
                    for (int a = 0; a < actions; a++)
                    {
                        ushort part = (ushort)parts[b * actions + a];
                        byte* low = bytes.Start + arc * ArcBytes + a * Actions + b;
                        (low[0], low[Entries]) = ((byte)part, (byte)(part >> 8));
                        own.Start[Place(player, a, arc) + b] = theirs.Start[Place(edge.Sender, b, edge.Arc) + a] = part;
                    }
            }
    }

    public static bool Suits(PolymatrixGame game, FixedPointSignals signals) =>
        Avx2.IsSupported && signals.IsNarrow && game.MaxActions <= Actions
        && game.Graph.ArcCount <= MostArcs && game.Players <= MostPlayers;

    /// <summary>Writes a player's sums for the even bytes of everyone's timelines, and then for the odd ones.</summary>
    /// <remarks>Bytes are added in pairs, and the odd ones by themselves too, which gives both sums without unpacking.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddUp(int player, Vector256<byte>* timelines, Vector256<ushort>* sums)
    {
        var row = (timelines[player].AsUInt16() * Actions).AsByte();
        byte* table = bytes.Start + firstArcs.Start[player] * ArcBytes;
        int* head = heads.Start + firstArcs.Start[player], end = heads.Start + firstArcs.Start[player + 1];
        Vector256<ushort> pairs = default, odds = default, highs = default;
        if (Avx512Vbmi.IsSupported)
        {
            // One permute reaches all of an arc: the low bytes go to a vector's lower half, and the high ones to its upper.
            var rows = Vector512.Create(row, row + Vector256.Create((byte)Entries));
            Vector512<ushort> allPairs = default, allOdds = default;
            for (; head < end; head++, table += ArcBytes)
            {
                var index = rows + Avx512F.BroadcastVector256ToVector512((ulong*)(timelines + *head)).AsByte();
                var picked = Avx512Vbmi.PermuteVar64x8(Vector512.Load(table), index).AsUInt16();
                allPairs += picked;
                allOdds += picked >>> 8;
            }
            (pairs, odds) = (allPairs.GetLower(), allOdds.GetLower());
            highs = (allPairs.GetUpper() << 8 >>> 8) | (allOdds.GetUpper() << 8);
        }
        else
        {
            // Each shuffle takes the indices in its own half, and gives 0 for the others, which it finds negative.
            Vector256<byte> near = row + Vector256.Create((byte)(128 - Reach)), far = row - Vector256.Create((byte)Reach);
            for (; head < end; head++, table += ArcBytes)
            {
                Vector256<byte> inNear = near + timelines[*head], inFar = far + timelines[*head];
                var lows = (Pick(table, inNear) | Pick(table + Reach, inFar)).AsUInt16();
                highs = (highs.AsByte() + (Pick(table + Entries, inNear) | Pick(table + Entries + Reach, inFar))).AsUInt16();
                pairs += lows;
                odds += lows >>> 8;
            }
        }
        sums[0] = pairs + ((highs - odds) << 8);
        sums[1] = odds + (highs >>> 8 << 8);
    }

    /// <summary>Changes one player's action in a joint action, and so its sum and its neighbours'.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Switch(int player, int action, int* jointAction, int* sums)
    {
        int first = firstArcs.Start[player], total = 0;
        ushort* before = theirs.Start + Place(player, jointAction[player], first);
        ushort* after = theirs.Start + Place(player, action, first), mine = own.Start + Place(player, action, first);
        int* head = heads.Start + first, end = heads.Start + firstArcs.Start[player + 1];
        for (nint row = 0; head < end; head++, row += Actions)
        {
            nint neighbor = *head, entry = row + jointAction[neighbor];
            sums[neighbor] += after[entry] - before[entry];
            total += mine[entry];
        }
        (jointAction[player], sums[player]) = (action, total);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Pick(byte* table, Vector256<byte> index) => Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(table), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int player, int action, int arc)
    {
        int first = firstArcs.Start[player], degree = firstArcs.Start[player + 1] - first;
        return (first * Actions + action * degree + arc - first) * Actions;
    }
}
