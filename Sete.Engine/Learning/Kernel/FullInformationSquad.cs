using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// One thread's players under full information. Values are added up with actions across the lanes, and updates have players
/// across them, so a step transposes twice. Spare lanes in the last block play alone and are never read.
/// </summary>
internal sealed unsafe class FullInformationSquad
{
    /// <summary>Each pass covers several blocks, since a vector that was just written in pieces is slow to read.</summary>
    private const int PlayersAtOnce = PlayerRange.Alignment;

    // One or the other.
    private readonly ActionValueTable? table;
    private readonly PayerSweep? sweep;

    private readonly LaneUpdate update;
    private readonly int actions;

    // The players who never change. Their lanes learn like any other, unseen.
    private readonly int[] zealots;

    // By block, then action; the counts by block alone.
    private readonly AlignedArray<Vector<double>> strategies, memory, counts;

    // For the players of one pass: by player, and by block.
    private readonly AlignedArray<Vector<double>> values, signals;

    public FullInformationSquad(
        RunSetup setup, PlayerRange players, bool byPayer, LaneUpdate update, Func<double, double>? firstMemory, double* published)
    {
        var game = setup.Game;
        zealots = [.. Enumerable.Range(players.First, players.Count).Where(player => !setup.Moves(player))];
        (Players, this.update, actions) = (players, update, game.MaxActions);
        if (byPayer && PayerSweep.Suits(setup, players))
            sweep = new PayerSweep(game);
        else
            table = new ActionValueTable(setup, players, byPayer);
        long blocks = (players.Count + Width - 1) / Width;
        (strategies, memory, counts) = (new(blocks * actions), new(blocks * actions), new(blocks));
        (values, signals) = (new(PlayersAtOnce * ActionValueTable.Stride(actions)), new(PlayersAtOnce / Width * actions));
        for (int lane = 0; lane < blocks * Width; lane++)
        {
            int player = players.First + lane, count = lane < players.Count ? game.Actions(player) : actions;
            ((double*)counts.Start)[lane] = count;
            var start = lane < players.Count && setup.Start is { } given ? given[player] : [];
            double largest = Spans.Max(start);
            for (int a = 0; a < count; a++)
            {
                long index = ((long)lane / Width * actions + a) * Width + lane % Width;
                published[(long)player * actions + a] = ((double*)strategies.Start)[index] = start.IsEmpty ? 1.0 / count : start[a];
                if (!start.IsEmpty && firstMemory is not null)
                    ((double*)memory.Start)[index] = firstMemory(start[a] / largest);
            }
        }
    }

    public PlayerRange Players { get; }

    private static int Width => Vector<double>.Count;

    /// <summary>Reads everyone's current strategies, and writes its own players' next ones.</summary>
    public void Step(double* current, double* next)
    {
        if (actions == 2)
            Step<Two>(current, next);
        else if (actions == 5)
            Step<Five>(current, next);
        else
            Step<Any>(current, next);
        foreach (long zealot in zealots)
            for (long index = zealot * actions; index < (zealot + 1) * actions; index++)
                next[index] = current[index];
    }

    /// <summary>Copies a matrix's columns to another's rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(double* source, nint sourceStride, nint columns, double* target, nint targetStride, nint rows)
    {
        for (nint column = 0; column < columns; column++, source++, target += targetStride)
            for (nint row = 0; row < rows; row++)
                target[row] = source[row * sourceStride];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step<TActions>(double* current, double* next)
        where TActions : struct, IActionCount
    {
        int size = TActions.Fixed > 0 ? TActions.Fixed : actions, stride = ActionValueTable.Stride(size);
        Vector<double>* swept = sweep is null ? null : sweep.Evaluate(current);
        for (int first = 0; first < Players.Count; first += PlayersAtOnce)
        {
            int count = Math.Min(PlayersAtOnce, Players.Count - first), blocks = (count + Width - 1) / Width;
            long firstBlock = first / Width;
            table?.Evaluate<TActions>(first, count, current, values.Start);
            Vector<double>* found = table is null ? swept + (long)first * stride : values.Start;
            for (int block = 0; block < blocks; block++)
            {
                double* byPlayer = (double*)(found + block * Width * stride);
                Transpose(byPlayer, stride * Width, size, (double*)(signals.Start + block * size), Width, Width);
            }
            for (int block = 0; block < blocks; block++)
                update(Block(firstBlock + block, signals.Start + block * size));
            for (long block = firstBlock; block < firstBlock + blocks; block++)
            {
                double* byPlayer = next + (Players.First + block * Width) * size;
                Transpose((double*)(strategies.Start + block * size), Width, Width, byPlayer, size, size);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneBlock Block(long block, Vector<double>* blockSignals) => new()
    {
        Actions = actions,
        Counts = counts.Start + block,
        Strategy = strategies.Start + block * actions,
        Memory = memory.Start + block * actions,
        Signals = blockSignals,
    };
}
