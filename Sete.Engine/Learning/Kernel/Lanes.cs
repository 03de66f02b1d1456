using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// What all kernel learners share: a range of players, one to a lane, and the drawing of their actions.
/// No lane ever looks at another, so results do not depend on the vector width.
/// </summary>
internal sealed unsafe class Lanes
{
    private readonly AlignedArray<Vector<uint>> streams;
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
        (ActionCounts, streams) = (new(Blocks), new(4L * Blocks));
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
            uint* state = (uint*)streams.Start + Index(lane, 0, 4);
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

    /// <summary><see cref="PlayerStream.Next"/> in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> NextDraw(Vector<uint>* state)
    {
        Vector<uint> s0 = state[0], s1 = state[1], bits = s0 + state[3], s2 = state[2] ^ s0, s3 = state[3] ^ s1;
        state[0] = s0 ^ s3;
        state[1] = s1 ^ s2;
        state[2] = s2 ^ (s1 << 9);
        state[3] = (s3 << 11) | (s3 >>> 21);
        return Vector.ConvertToSingle(Vector.AsVectorInt32((bits >>> 8) | Vector<uint>.One)) * (1f / (1 << 24));
    }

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

    /// <summary>Draws the tile's next actions into <paramref name="drawn"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw<TActions>(Tile tile, Vector<int>* drawn)
        where TActions : struct, IActionCount
    {
        int actions = TActions.Fixed > 0 ? TActions.Fixed : Actions;
        Vector<float> keep = new(exploitation);
        Vector<uint>* state = streams.Start + 4 * tile.First;
        Vector<float>* weights = Weights.Start + actions * tile.First;
        Vector<float>* totals = Totals.Start, shares = explorationShares.Start, probabilities = Probabilities.Start;
        for (nint block = tile.First; block < tile.End; block++, state += 4, weights += actions)
        {
            Vector<float> draw = NextDraw(state) * totals[block], floor = shares[block] * totals[block];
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
