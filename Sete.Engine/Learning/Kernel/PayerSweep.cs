using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// An <see cref="ActionValueTable"/>'s sums by payer, to the last bit, from half the memory. Under the paper's rule a player's
/// matrix is also what it pays. So the players take turns, and each adds its matrices to its own values and to its neighbours'.
/// </summary>
internal sealed unsafe class PayerSweep(PolymatrixGame game)
{
    /// <summary>How many entries ahead the matrices are fetched.</summary>
    private const int Lookahead = 400;

    /// <summary>A shorter turn saves less than it takes to begin.</summary>
    private const int LeastPayoffsPerTurn = 32;

    // Where each of five columns is: three entries among the matrix's first 16, and two counted back from the end of a later load.
    private readonly Vector512<long>[] columns =
        [.. Enumerable.Range(0, 5).Select(a => Vector512.Create(a, 5 + a, 10 + a, a - (a < 3 ? 8 : 10), a - (a < 3 ? 3 : 5), 0, 0, 0))];

    // Sums for two actions are kept close together until they are done.
    private readonly AlignedArray<Vector128<double>> pairs = new(game.Players);
    private readonly AlignedArray<Vector<double>> values =
        new(Board.Words(game.Players) * PlayerRange.Alignment * ActionValueTable.Stride(game.MaxActions));

    /// <summary>A turn writes to any player's values, which is quick only for one thread and while they are cached.</summary>
    public static bool Suits(RunSetup setup, PlayerRange players) =>
        setup.Payments is { } payments && players.Count == setup.Game.Players && !ActionValueTable.IsLarge(setup.Game)
        && Enumerable.Range(0, players.Count).All(payer => payments.ScaleOf(payer) == 1)
        && setup.Game.Size.Payoffs >= LeastPayoffsPerTurn * players.Count && Vector<double>.Count >= Vector256<double>.Count
        && (setup.Game.CommonActions == 2 ? Avx.IsSupported : setup.Game.CommonActions == 5 && Avx512F.IsSupported);

    /// <summary>Everyone's values, which are good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<double>* Evaluate(double* strategies)
    {
        fixed (double* payoffs = game.AllPayoffs)
            if (game.MaxActions == 2)
                SweepTwo(payoffs, strategies);
            else
                SweepFive(payoffs, strategies);
        return values.Start;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepTwo(double* matrix, double* strategies)
    {
        var (graph, players) = (game.Graph, game.Players);
        Vector128<double>* totals = pairs.Start;
        new Span<Vector128<double>>(totals, players).Clear();
        for (int player = 0; player < players; player++)
        {
            Vector128<double> p0 = Vector128.Create(strategies[2 * player]), p1 = Vector128.Create(strategies[2 * player + 1]);

            // Each of its two sums is kept twice, as that is how a row's products add up.
            var own = Vector256.Create(Vector128.Create(totals[player][0]), Vector128.Create(totals[player][1]));
            fixed (int* first = graph.Neighbors(player))
            {
                // Four at a time, since counting would be a third of the loop.
                int* neighbor = first, end = first + graph.Degree(player);
                for (; neighbor + 3 < end; neighbor += 4, matrix += 16)
                { Visit(0); Visit(1); Visit(2); Visit(3); }
                for (; neighbor < end; neighbor++, matrix += 4)
                    Visit(0);

                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                void Visit(int k)
                {
                    nuint at = (uint)(2 * neighbor[k]);
                    var entries = Vector256.Load(matrix + 4 * k);
                    var earned = entries * Avx.BroadcastVector128ToVector256(strategies + at);
                    own += earned + Avx.Permute(earned, 0b0101);
                    double* theirs = (double*)totals + at;
                    (Vector128.Load(theirs) + entries.GetLower() * p0 + Vector128.Load(matrix + 4 * k + 2) * p1).Store(theirs);
                }
            }
            totals[player] = Vector128.Create(own[0], own[2]);
        }
        for (int player = 0; player < players; player++)
            *(Vector128<double>*)(values.Start + player) = totals[player];
    }

    /// <summary>Lanes past the fifth hold other entries, and nobody reads their sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepFive(double* matrix, double* strategies)
    {
        var (graph, players) = (game.Graph, game.Players);
        var totals = (Vector512<double>*)values.Start;
        new Span<Vector512<double>>(totals, players).Clear();
        var (c0, c1, c2, c3, c4) = (columns[0], columns[1], columns[2], columns[3], columns[4]);
        for (int player = 0; player < players; player++)
        {
            double* mine = strategies + 5 * player;
            Vector512<double> own = totals[player], p0 = Vector512.Create(mine[0]), p1 = Vector512.Create(mine[1]);
            Vector512<double> p2 = Vector512.Create(mine[2]), p3 = Vector512.Create(mine[3]), p4 = Vector512.Create(mine[4]);
            foreach (nint neighbor in graph.Neighbors(player))
            {
                // The last load ends with the matrix, and so starts three entries before its row.
                Vector512<double> r0 = Vector512.Load(matrix), r1 = Vector512.Load(matrix + 5), r2 = Vector512.Load(matrix + 10);
                Vector512<double> r3 = Vector512.Load(matrix + 15), last = Vector512.Load(matrix + 17);
                var r4 = Avx512F.AlignRight64(last.AsInt64(), last.AsInt64(), 3).AsDouble();
                totals[neighbor] = totals[neighbor] + r0 * p0 + r1 * p1 + r2 * p2 + r3 * p3 + r4 * p4;

                var middle = Vector512.Load(matrix + 8);
                double* theirs = strategies + 5 * neighbor;
                own += Column(c0, r3) * theirs[0] + Column(c1, r3) * theirs[1] + Column(c2, r3) * theirs[2]
                    + Column(c3, last) * theirs[3] + Column(c4, last) * theirs[4];
                Memory.Prefetch(matrix + Lookahead);
                Memory.Prefetch(matrix + Lookahead + 8);
                Memory.Prefetch(matrix + Lookahead + 16);
                matrix += 25;

                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                Vector512<double> Column(Vector512<long> places, Vector512<double> lower) => Vector512.ConditionalSelect(
                    Vector512.LessThan(c0, Vector512<long>.Zero),
                    Avx512F.PermuteVar8x64(lower.AsInt64(), places),
                    Avx512F.PermuteVar8x64x2(r0.AsInt64(), places, middle.AsInt64())).AsDouble();
            }
            totals[player] = own;
        }
    }
}
