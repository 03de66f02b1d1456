using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// What each action of a range of players is worth against the others' mixed strategies. Lanes run across a player's actions,
/// so each sum keeps the order of a scalar loop, and its bits. A step reads the table once, from end to end.
/// </summary>
/// <remarks>Skipping the actions that have probability 0 would cost more in mispredicted branches than it saves.</remarks>
internal sealed unsafe class ActionValueTable
{
    /// <summary>How many links ahead a sender's strategy is fetched. In a large game it is in no cache, or in another core's.</summary>
    private const int Lookahead = 48;
    private const int CachedProbabilities = 20_000;

    private readonly int actions;
    private readonly bool isLarge;

    // A link is a matrix, by the sender's action and then the receiver's, and the place of its sender's strategy.
    // A vector reads past a row's end, into lanes that nobody uses.
    private readonly AlignedArray<double> matrices;
    private readonly AlignedArray<int> senders;
    private readonly AlignedArray<Spread> spreads;
    private int linkCount;

    /// <param name="setup">The run.</param>
    /// <param name="players">The receivers.</param>
    /// <param name="byPayer">See <see cref="FullInformationDynamics"/>.</param>
    public ActionValueTable(RunSetup setup, PlayerRange players, bool byPayer)
    {
        var game = setup.Game;
        var graph = game.Graph;
        actions = game.MaxActions;
        isLarge = IsLarge(game);
        bool apart = byPayer && setup.HasPayments;
        long links = (graph.FirstArc(players.End) - graph.FirstArc(players.First)) * (apart ? 2L : 1);
        (matrices, senders, spreads) = (new(links * actions * actions), new(links + Lookahead), new(players.Count));

        Func<DirectedEdge, ReadOnlySpan<double>> signal = new EdgeSignals(game, apart ? null : setup.Payments).Signal;
        Func<DirectedEdge, ReadOnlySpan<double>> incentive = new EdgeSignals(game, setup.Payments).Incentive;
        for (int player = players.First; player < players.End; player++)
        {
            int first = graph.FirstArc(player), middle = graph.FirstArcFrom(player, player), end = graph.FirstArc(player + 1);
            spreads.Start[player - players.First] = new Spread(
                Start: linkCount,
                LowerPayers: apart ? Append(game, player, first, middle, incentive) : linkCount,
                Edges: Append(game, player, first, end, signal),
                HigherPayers: apart ? Append(game, player, middle, end, incentive) : linkCount);
        }
    }

    public static bool IsLarge(Game game) => (long)game.Players * game.MaxActions > CachedProbabilities;

    /// <summary>The vectors that hold one player's values.</summary>
    public static int Stride(int actions) => (actions + Vector<double>.Count - 1) / Vector<double>.Count;

    /// <summary>Writes the values of some players, who are counted from the start of the range.</summary>
    /// <remarks>The strategies are by player, with room for the largest action count.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate<TActions>(int first, int count, double* strategies, Vector<double>* values)
        where TActions : struct, IActionCount
    {
        if (TActions.Fixed == 2)
        {
            EvaluatePairs(first, count, strategies, values);
            return;
        }
        nint size = TActions.Fixed > 0 ? TActions.Fixed : actions;
        bool prefetch = isLarge;
        for (Spread* spread = spreads.Start + first, end = spread + count; spread < end; spread++)
            for (nint column = 0; column < size; column += Vector<double>.Count)
            {
                double* matrix = matrices.Start + spread->Start * size * size + column;
                int* sender = senders.Start + spread->Start;
                var total = Vector<double>.Zero;
                for (int* last = senders.Start + spread->LowerPayers; sender < last; sender++, matrix += size * size)
                    total = AddRows<TActions>(total, matrix, strategies + *sender, size);
                for (int* last = senders.Start + spread->Edges; sender < last; sender++, matrix += size * size)
                {
                    if (prefetch)
                    {
                        Memory.Prefetch(strategies + sender[Lookahead]);
                        Memory.Prefetch(strategies + sender[Lookahead] + size - 1);
                    }
                    total += AddRows<TActions>(Vector<double>.Zero, matrix, strategies + *sender, size);
                }
                for (int* last = senders.Start + spread->HigherPayers; sender < last; sender++, matrix += size * size)
                    total = AddRows<TActions>(total, matrix, strategies + *sender, size);
                *values++ = total;
            }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> AddRows<TActions>(Vector<double> sum, double* matrix, double* strategy, nint size)
        where TActions : struct, IActionCount
    {
        if (TActions.Fixed == 5)
            return sum + Row(0) + Row(1) + Row(2) + Row(3) + Row(4);
        for (nint b = 0; b < size; b++)
            sum += Row(b);
        return sum;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector<double> Row(nint b) => Vector.Load(matrix + b * (TActions.Fixed > 0 ? TActions.Fixed : size)) * strategy[b];
    }

    /// <summary>The same sums for two actions, in vectors that fit a row and so never straddle two cache lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluatePairs(int first, int count, double* strategies, Vector<double>* values)
    {
        int* all = senders.Start, sender = all + spreads.Start[first].Start;
        var rows = (Vector128<double>*)matrices.Start + 2L * spreads.Start[first].Start;
        for (Spread* spread = spreads.Start + first, end = spread + count; spread < end; spread++)
        {
            var total = Vector128<double>.Zero;
            for (int* last = all + spread->LowerPayers; sender < last; sender++, rows += 2)
                total = total + rows[0] * strategies[*sender] + rows[1] * strategies[*sender + 1L];
            for (int* last = all + spread->Edges; sender < last; sender++, rows += 2)
                total += rows[0] * strategies[*sender] + rows[1] * strategies[*sender + 1L];
            for (int* last = all + spread->HigherPayers; sender < last; sender++, rows += 2)
                total = total + rows[0] * strategies[*sender] + rows[1] * strategies[*sender + 1L];
            *(Vector128<double>*)values++ = total;
        }
    }

    /// <summary>Adds a link for each of some of the player's arcs, and gives the number of links so far.</summary>
    private int Append(PolymatrixGame game, int player, int firstArc, int endArc, Func<DirectedEdge, ReadOnlySpan<double>> matrix)
    {
        int columns = game.Actions(player);
        for (int arc = firstArc; arc < endArc; arc++, linkCount++)
        {
            game.PrefetchReverse(arc);
            var values = matrix(game.Graph.Incoming(player, arc));
            double* row = matrices.Start + (long)linkCount * actions * actions;
            for (int first = 0; first < values.Length; first += columns, row += actions)
                values.Slice(first, columns).CopyTo(new Span<double>(row, columns));
            senders.Start[linkCount] = checked(game.Graph.Head(arc) * actions);
        }
        return linkCount;
    }

    /// <summary>Where a player's links start, and where each of their three kinds ends.</summary>
    private readonly record struct Spread(int Start, int LowerPayers, int Edges, int HigherPayers);
}
