using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>One thread's players, and the kernel's loop: draw, publish, evaluate, update. A step allocates nothing.</summary>
/// <remarks>
/// There are two boards, so that a thread can write its next actions while others still read the last. One wait a
/// step is enough.
/// </remarks>
internal sealed unsafe class Squad(BanditKernel kernel, SignalTable table, Forecast? forecast, Board current, Board next, StepBarrier barrier)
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
            int stretch = Math.Min(steps, RefreshInterval - (int)(kernel.Step % RefreshInterval));
            if (lanes.FixedActions == 2)
                PlayStretch<Two>(stretch);
            else if (lanes.FixedActions == 5)
                PlayStretch<Five>(stretch);
            else
                PlayStretch<Any>(stretch);
            steps -= stretch;
        }
    }

    private void PlayStretch<TActions>(int steps)
        where TActions : struct, IActionCount
    {
        // A delegate finds the generic override once, not at every step.
        update ??= kernel.Update<TActions>;
        if (steps == RefreshInterval && forecast?.Pays(steps) == true)
        {
            for (; steps > 0; steps -= Forecast.Steps)
                PlayForecast<TActions>(forecast, update);
            return;
        }
        if (kernel.Step % RefreshInterval == 0)
            Refresh();
        Play<TActions>(steps, update);
    }

    /// <summary>A tile draws its next actions straight after its update, while its weights are at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Play<TActions>(int steps, Action<Tile> update)
        where TActions : struct, IActionCount
    {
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlayForecast<TActions>(Forecast forecast, Action<Tile> update)
        where TActions : struct, IActionCount
    {
        var all = new Tile(0, lanes.Blocks);
        var drawn = lanes.Played = NextActions;
        forecast.Make();
        for (int step = 0; step < Forecast.Steps; step++)
        {
            lanes.Draw<TActions>(all, drawn, forecast.Draws(step));
            lanes.Hold(all, drawn);
            forecast.Settle(step);
            kernel.Step++;
            for (nint first = 0; first < all.End; first += Tile.MostBlocks)
                update(new Tile(first, Math.Min(all.End, first + Tile.MostBlocks)));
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
                conforming = (conforming << Lanes.Width) | Lanes.Bits(Vector.Equals(actions[block], expected[block]));
            *word++ = ~conforming;
        }
        Next.Abridge(lanes.Players.First + tile.First * Lanes.Width, lanes.Players.First + tile.End * Lanes.Width);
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
