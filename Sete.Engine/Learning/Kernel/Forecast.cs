using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// A second way to a <see cref="SignalTable"/>'s sums, for when many players stray. The coming draws are known and strategies
/// move slowly, so nearly all of the next actions can be guessed. Their sums are added up for many steps at once, and each step
/// mends them for its few wrong guesses. The guesses affect speed alone.
/// </summary>
internal sealed unsafe class Forecast(PolymatrixGame game, Lanes lanes, FixedPointSignals signals, bool always)
{
    /// <summary>How many steps a forecast covers.</summary>
    public const int Steps = TimelineTable.Steps;

    /// <summary>A lane holds this many steps' guesses, a byte each, from the top down.</summary>
    private const int StepsPerLane = sizeof(int), Fours = Steps / StepsPerLane;

    // Wide vectors make a dense table's rows cheaper, and do little for a sparse one's.
    private readonly double savedPerDeviator =
        SignalTable.DeviatorNanoseconds(game.Size) * (SignalTable.IsDense(game.Size) && Vector<byte>.Count > 32 ? 0.85 : 1.2);

    // By step, then block; by player; and by block, then four steps.
    private readonly AlignedArray<Vector<float>> draws = new(Steps * lanes.Blocks);
    private readonly AlignedArray<Vector256<byte>> timelines = new(lanes.Blocks * Lanes.Width);
    private readonly AlignedArray<FourSteps> fours = new(lanes.Blocks * Fours);

    // The joint action that the lanes' sums are for, and the blocks in which it is not the one played.
    private readonly AlignedArray<Vector<int>> guesses = new(lanes.Blocks);
    private readonly AlignedArray<int> missedBlocks = new(lanes.Blocks + 1);

    // Both fade, so that the ratio is a recent one.
    private double misses, stepsPlayed = 1;

    // What the table costs to make. It is made once it would have saved as much, so short runs never pay for it.
    private double debt = 50_000 + 250.0 * game.Graph.ArcCount;

    private TimelineTable Table => field ??= new(game, signals);

    /// <summary>Whether the next steps are likely to be quicker this way. The nanoseconds are fitted, as in <see cref="Cost"/>.</summary>
    public bool Pays(int steps)
    {
        double degree = (double)game.Graph.ArcCount / game.Players;
        double cost = game.Players * (0.3 + 1.05 * degree / Steps) + misses / stepsPlayed * (15 + degree);
        double saving = 10 + savedPerDeviator * lanes.ExpectedDeviators() - cost;
        debt -= Math.Max(0, saving) * steps;
        bool pays = always || (saving > 0 && debt <= 0);

        // Unused, it forgets its misses within some thousands of steps, and so is tried again.
        (misses, stepsPlayed) = pays ? (misses * 0.75, stepsPlayed * 0.75) : (misses * 0.98, stepsPlayed);
        return pays;
    }

    /// <summary>Takes the next steps' draws, guesses their actions from the present strategies, and adds up their signals.</summary>
    public void Make()
    {
        for (int block = 0; block < lanes.Blocks; block++)
            Guess(block);
        AddUp();
        stepsPlayed += Steps;
    }

    public Vector<float>* Draws(int step) => draws.Start + step * lanes.Blocks;

    /// <summary>Leaves in <see cref="Lanes.Sums"/> the sums for what was played at one of the forecast's steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(int step)
    {
        int place = ~step & (StepsPerLane - 1);
        FourSteps* first = fours.Start + (uint)step / StepsPerLane;
        Vector<int>* actions = &first->Actions, packed = &first->EvenSums + (place & 1);
        Vector<int>* played = lanes.Played, sums = lanes.Sums.Start, guess = guesses.Start;
        int* list = missedBlocks.Start, end = list;
        for (nint block = 0, blocks = lanes.Blocks; block < blocks; block++, actions += 3 * Fours, packed += 3 * Fours)
        {
            var action = (*actions >>> (8 * place)) & new Vector<int>(byte.MaxValue);
            sums[block] = (*packed >>> (8 * (place & 2))) & new Vector<int>(ushort.MaxValue);
            guess[block] = action;
            *end = (int)block;
            end += action == played[block] ? 0 : 1;
        }
        for (; list < end; list++)
            for (ulong wrong = Lanes.Bits(~Vector.Equals(guess[*list], played[*list])); wrong != 0; wrong &= wrong - 1)
            {
                int player = *list * Lanes.Width + BitOperations.TrailingZeroCount(wrong);
                if (player >= lanes.Players.Count)
                    break;
                Table.Switch(player, ((int*)played)[player], (int*)guess, (int*)sums);
                misses++;
            }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Guess(int block)
    {
        Vector<float> first = lanes.Boundary(block, 1), second = lanes.Boundary(block, 2);
        Vector<float> third = lanes.Boundary(block, 3), fourth = lanes.Boundary(block, 4);
        var stream = lanes.Streams.Start[block];
        Vector<float>* kept = draws.Start + block;
        FourSteps* four = fours.Start + block * Fours;
        for (nint k = 0, blocks = lanes.Blocks; k < Fours; k++)
        {
            var actions = Vector<int>.Zero;
            for (int step = 0; step < StepsPerLane; step++, kept += blocks)
            {
                var draw = *kept = stream.Next();
                actions = (actions << 8) - (Vector.GreaterThan(draw, first) + Vector.GreaterThan(draw, second))
                    - (Vector.GreaterThan(draw, third) + Vector.GreaterThan(draw, fourth));
            }
            four[k].Actions = actions;
        }
        lanes.Streams.Start[block] = stream;

        int* source = (int*)four, timeline = (int*)(timelines.Start + block * Lanes.Width);
        for (int lane = 0; lane < Lanes.Width; lane++, source++, timeline += Fours)
            Copy(source, 3 * Lanes.Width, timeline, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddUp()
    {
        var sums = stackalloc Vector256<ushort>[2];
        var table = Table;
        for (int player = 0; player < lanes.Players.Count; player++)
        {
            table.AddUp(player, timelines.Start, sums);
            var (block, lane) = Math.DivRem((uint)player, (uint)Lanes.Width);
            FourSteps* four = fours.Start + block * Fours;
            Copy((int*)sums, 1, (int*)&four->EvenSums + lane, 3 * Lanes.Width);
            Copy((int*)(sums + 1), 1, (int*)&four->OddSums + lane, 3 * Lanes.Width);
        }
    }

    /// <summary>Moves one player's numbers for all the steps, between a vector of their own and a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(int* source, nint sourceStride, int* target, nint targetStride)
    {
        for (int k = 0; k < Fours; k += 4, source += 4 * sourceStride, target += 4 * targetStride)
        {
            (target[0], target[targetStride]) = (source[0], source[sourceStride]);
            (target[2 * targetStride], target[3 * targetStride]) = (source[2 * sourceStride], source[3 * sourceStride]);
        }
    }

    /// <summary>A block's guesses for four steps, and the 16-bit sums that go with their even and their odd bytes.</summary>
    private struct FourSteps
    {
        public Vector<int> Actions, EvenSums, OddSums;
    }
}
