using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>One thread's players, and the kernel's loop: draw, publish, evaluate, update. It allocates nothing.</summary>
/// <remarks>
/// There are two boards, so that a thread can write its next actions while others still read the last. One wait a
/// step is enough.
/// </remarks>
internal sealed unsafe class Squad(BanditKernel kernel, SignalTable table, Board current, Board next, StepBarrier barrier)
{
    private const int RefreshInterval = 128;

    private readonly Lanes lanes = kernel.Lanes;
    private readonly AlignedArray<Vector<int>> usual = new(kernel.Lanes.Blocks);
    private readonly Board[] boards = [current, next];
    private int published;
    private Action<Tile>? update;

    public BanditKernel Kernel => kernel;

    private Board Next => boards[published ^ 1];

    private Vector<int>* NextActions
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Vector<int>*)(Next.Actions.Start + lanes.Players.First);
    }

    public void Advance(int steps)
    {
        try
        {
            PlayStretches(steps);
        }
        catch
        {
            barrier.Break();
            throw;
        }
    }

    private void PlayStretches(int steps)
    {
        while (steps > 0)
        {
            int sinceRefresh = (int)(kernel.Step % RefreshInterval), stretch = Math.Min(steps, RefreshInterval - sinceRefresh);
            if (sinceRefresh == 0)
                Refresh();
            if (lanes.FixedActions == 2)
                Play<Two>(stretch);
            else if (lanes.FixedActions == 5)
                Play<Five>(stretch);
            else
                Play<Any>(stretch);
            steps -= stretch;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(Vector<int> mask) => Vector<int>.Count switch
    {
        4 => mask.AsVector128().ExtractMostSignificantBits(),
        8 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => mask.AsVector512().ExtractMostSignificantBits(),
    };

    /// <summary>A tile draws its next actions straight after its update, while its weights are at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Play<TActions>(int steps)
        where TActions : struct, IActionCount
    {
        // A delegate finds the generic override once, not at every step.
        update ??= kernel.Update<TActions>;
        for (int step = 0; step <= steps; step++)
        {
            if (step > 0)
            {
                table.AddDeviations(Publish());
                kernel.Step++;
            }
            var drawn = NextActions;
            for (nint first = 0, blocks = lanes.Blocks; first < blocks; first += Tile.MostBlocks)
            {
                var tile = new Tile(first, Math.Min(blocks, first + Tile.MostBlocks));
                if (step > 0)
                {
                    table.FinishSums(tile);
                    update(tile);
                }
                if (step == steps)
                    continue;
                lanes.Draw<TActions>(tile, drawn);
                lanes.Hold(tile, drawn);
                MarkDeviators(tile, drawn);
                table.StartSums(tile, drawn);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Board Publish()
    {
        barrier.Wait();
        lanes.Played = NextActions;
        return boards[published ^= 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkDeviators(Tile tile, Vector<int>* actions)
    {
        int blocksPerWord = PlayerRange.Alignment / Lanes.Width;
        Vector<int>* expected = usual.Start;
        ulong* word = Next.Deviators.Start + (nuint)(lanes.Players.First + tile.First * Lanes.Width) / PlayerRange.Alignment;
        for (nint first = tile.First; first < tile.End; first += blocksPerWord)
        {
            ulong conforming = ulong.MaxValue;
            for (nint block = Math.Min(tile.End, first + blocksPerWord) - 1; block >= first; block--)
                conforming = (conforming << Lanes.Width) | Bits(Vector.Equals(actions[block], expected[block]));
            *word++ = ~conforming;
        }
    }

    /// <summary>
    /// Makes each player's likeliest action its usual one, where it has a clear lead. The news goes out like a step's
    /// actions.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refresh()
    {
        var likeliest = NextActions;
        for (int block = 0; block < lanes.Blocks; block++)
        {
            var weights = lanes.Weights.Start + (long)block * lanes.Actions;
            var best = Vector<float>.Zero;
            var choice = usual.Start[block];
            for (int a = 0; a < lanes.Actions; a++)
            {
                var isUsual = Vector.Equals(usual.Start[block], new Vector<int>(a));
                var weight = Vector.ConditionalSelect(isUsual, weights[a] * 1.25f, weights[a]);
                choice = Vector.ConditionalSelect(Vector.GreaterThan(weight, best), new Vector<int>(a), choice);
                best = Vector.MaxNative(best, weight);
            }
            likeliest[block] = choice;
        }
        var all = new Tile(0, lanes.Blocks);
        lanes.Hold(all, likeliest);
        MarkDeviators(all, likeliest);
        new ReadOnlySpan<Vector<int>>(likeliest, lanes.Blocks).CopyTo(new Span<Vector<int>>(usual.Start, lanes.Blocks));
        table.Rebase(Publish());
    }
}
