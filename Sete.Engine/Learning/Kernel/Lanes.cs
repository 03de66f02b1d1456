using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// What all kernel learners share: a range of players, one to a lane, and the drawing of their actions.
/// No lane ever looks at another, so results do not depend on the vector width.
/// </summary>
internal sealed unsafe class Lanes
{
    private readonly AlignedArray<Vector<float>> explorationShares;
    private readonly float exploitation;

    // The action of each player who never changes, and −1 for the others; null if there is none. Its lane learns like any other, unseen.
    private readonly AlignedArray<Vector<int>>? heldActions;

    public Lanes(RunSetup setup, PlayerRange players, FixedPointSignals signals, double exploration)
    {
        var game = setup.Game;
        Players = players;
        Actions = game.MaxActions;
        FixedActions = game.CommonActions;
        Blocks = (players.Count + Width - 1) / Width;
        Weights = new(Blocks * (long)Actions);
        (Totals, Probabilities, explorationShares) = (new(Blocks), new(Blocks), new(Blocks));
        (ActionCounts, Streams) = (new(Blocks), new(Blocks));
        (Sums, Units, Offsets) = (new(Blocks + 1), new(Blocks), new(Blocks));
        exploitation = (float)(1 - exploration);
        heldActions = setup.Movers is null ? null : new(Blocks);

        for (int lane = 0; lane < Blocks * Width; lane++)
        {
            int count = lane < players.Count ? game.Actions(players.First + lane) : Actions;
            ((int*)ActionCounts.Start)[lane] = count;
            ((float*)explorationShares.Start)[lane] = (float)(exploration / count);
            ((float*)Totals.Start)[lane] = 1;
            var start = lane < players.Count && setup.Start is { } given ? given[players.First + lane] : [];
            for (int action = 0; action < count; action++)
                Weight(lane, action) = start.IsEmpty ? 1f / count : (float)start[action];
            if (heldActions is not null)
                ((int*)heldActions.Start)[lane] = start.IsEmpty || setup.Moves(players.First + lane) ? -1 : start.IndexOf(1);
            uint* state = (uint*)Streams.Start + Index(lane, 0, 4);
            (state[0], state[Width], state[2 * Width], state[3 * Width]) = PlayerStream.For(players.First + lane, setup.Seed);
        }
        for (int lane = 0; lane < players.Count; lane++)
        {
            // Arithmetic on subnormal numbers is slow, and a signal that small moves no strategy.
            ((float*)Units.Start)[lane] = signals.Units[lane] < 1e-25 ? 0 : (float)signals.Units[lane];
            ((float*)Offsets.Start)[lane] = (float)signals.Offsets[lane];
        }
    }

    public static int Width => Vector<float>.Count;

    public PlayerRange Players { get; }

    /// <summary>The largest action count. A player with fewer keeps a weight of 0 on the rest.</summary>
    public int Actions { get; }

    /// <summary>Every player's action count, or 0 if they differ.</summary>
    public int FixedActions { get; }

    /// <summary>Vectors of players. The last may hold spare lanes, which play alone and are never read.</summary>
    public int Blocks { get; }

    /// <summary>By block, then action. A strategy is its weights over their total.</summary>
    public AlignedArray<Vector<float>> Weights { get; }

    public AlignedArray<Vector<float>> Totals { get; }

    public AlignedArray<Vector<int>> ActionCounts { get; }

    public AlignedArray<LaneStream> Streams { get; }

    /// <summary>This step's actions, on the board.</summary>
    public Vector<int>* Played { get; set; }

    /// <summary>The chance that the played action had, times the player's total weight.</summary>
    public AlignedArray<Vector<float>> Probabilities { get; }

    /// <summary>A player's signal is its offset plus its unit times its sum.</summary>
    public AlignedArray<Vector<int>> Sums { get; }

    public AlignedArray<Vector<float>> Units { get; }

    public AlignedArray<Vector<float>> Offsets { get; }

    /// <summary>Where a lane's number is, in an array that has several vectors for each block.</summary>
    public static long Index(int lane, int vector, int vectorsPerBlock) =>
        ((long)(lane / Width) * vectorsPerBlock + vector) * Width + lane % Width;

    /// <summary>A bit for each lane of a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Bits(Vector<int> mask) => Vector<int>.Count switch
    {
        4 => mask.AsVector128().ExtractMostSignificantBits(),
        8 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => mask.AsVector512().ExtractMostSignificantBits(),
    };

    public ref float Weight(int lane, int action) => ref ((float*)Weights.Start)[Index(lane, action, Actions)];

    /// <summary>The lanes of a block whose player has that action.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Has(nint block, int action) => Vector.GreaterThan(ActionCounts.Start[block], new Vector<int>(action));

    /// <summary>Puts the actions of the tile's zealots in place of what their lanes chose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(Tile tile, Vector<int>* actions)
    {
        if (heldActions is null)
            return;
        var held = heldActions.Start;
        for (nint block = tile.First; block < tile.End; block++)
            actions[block] = Vector.ConditionalSelect(Vector.IsNegative(held[block]), actions[block], held[block]);
    }

    /// <summary>About the least draw that gives a block's players that action or a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Boundary(nint block, int action)
    {
        var below = Vector<float>.Zero;
        for (int a = 0; a < action && a < Actions; a++)
            below += Weights.Start[block * Actions + a];
        var share = below * exploitation / Totals.Start[block] + explorationShares.Start[block] * action;
        return Vector.ConditionalSelect(Has(block, action), share, Vector<float>.One);
    }

    /// <summary>How many players will not draw their likeliest action, on average.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ExpectedDeviators()
    {
        var conforming = Vector<float>.Zero;
        for (nint block = 0; block < Blocks; block++)
        {
            var largest = Vector<float>.Zero;
            for (int a = 0; a < Actions; a++)
                largest = Vector.MaxNative(largest, Weights.Start[block * Actions + a]);
            conforming += largest * exploitation / Totals.Start[block] + explorationShares.Start[block];
        }
        return Players.Count * (1 - Vector.Sum(conforming) / (Blocks * Width));
    }

    /// <summary>Draws the tile's next actions into <paramref name="drawn"/>, from a forecast's draws or else the streams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw<TActions>(Tile tile, Vector<int>* drawn, Vector<float>* draws = null)
        where TActions : struct, IActionCount
    {
        int actions = TActions.Fixed > 0 ? TActions.Fixed : Actions;
        Vector<float> keep = new(exploitation);
        LaneStream* stream = Streams.Start + tile.First;
        Vector<float>* weights = Weights.Start + actions * tile.First;
        Vector<float>* totals = Totals.Start, shares = explorationShares.Start, probabilities = Probabilities.Start;
        for (nint block = tile.First; block < tile.End; block++, stream++, weights += actions)
        {
            Vector<float> draw = (draws is null ? stream->Next() : draws[block]) * totals[block];
            Vector<float> floor = shares[block] * totals[block];
            Vector<float> mass = weights[0] * keep + floor, below = mass;
            var action = Vector<int>.Zero;
            if (TActions.Fixed == 5)
            { Visit(1); Visit(2); Visit(3); Visit(4); }
            else
                for (int a = 1; a < actions; a++)
                    Visit(a);
            drawn[block] = action;
            probabilities[block] = mass;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            void Visit(int a)
            {
                var next = weights[a] * keep + floor;
                var beyond = Vector.GreaterThanOrEqual(draw, below);
                if (TActions.Fixed == 0)
                    beyond &= Has(block, a);
                action -= beyond;
                mass = Vector.ConditionalSelect(beyond, next, mass);
                below += next;
            }
        }
    }
}
