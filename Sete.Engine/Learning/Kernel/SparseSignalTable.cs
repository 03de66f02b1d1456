using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// One row for each sender and action, with entries for its neighbours only.
/// A deviation touches one entry per neighbour: that of the action which the neighbour played.
/// </summary>
internal sealed unsafe class SparseSignalTable : SignalTable
{
    private readonly Graph graph;
    private readonly AlignedArray<int> entries;
    private readonly AlignedArray<Vector<int>> usualSums;

    public SparseSignalTable(Lanes lanes, FixedPointSignals signals) : base(lanes, signals)
    {
        var game = lanes.Game;
        int actions = lanes.Actions;
        graph = game.Graph;
        entries = new((long)graph.ArcCount * actions * actions);
        usualSums = new((long)lanes.Blocks * actions);
        for (int j = 0; j < game.Players; j++)
        {
            var receivers = graph.Neighbors(j);
            for (int k = 0; k < receivers.Length; k++)
            {
                var parts = signals.Parts(receivers[k], j);
                for (int b = 0, columns = game.Actions(j); b < columns; b++)
                {
                    int* row = Row(j, b) + k * actions;
                    for (int a = 0; a < game.Actions(receivers[k]); a++)
                        row[a] = parts[a * columns + b];
                }
            }
            Rebase(j, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Evaluate(int* deviators, int count)
    {
        nint actions = Lanes.Actions;
        Vector<int>* source = usualSums.Start, playedLanes = Lanes.Played.Start, target = Sums.Start;
        for (nint block = 0, blocks = Lanes.Blocks; block < blocks; block++, source += actions)
        {
            Vector<int> action = playedLanes[block], sum = source[0];
            for (nint a = 1; a < actions; a++)
            {
                action -= Vector<int>.One;
                sum = Vector.ConditionalSelect(Vector.Equals(action, Vector<int>.Zero), source[a], sum);
            }
            target[block] = sum;
        }

        int* played = (int*)playedLanes, sums = (int*)target;
        for (int d = 0; d < count; d++)
        {
            int* row = Row(deviators[d], played[deviators[d]]);
            foreach (int i in graph.Neighbors(deviators[d]))
            {
                sums[i] += row[played[i]];
                row += actions;
            }
        }
    }

    protected override void Rebase(int sender, int action)
    {
        int actions = Lanes.Actions;
        var receivers = graph.Neighbors(sender);
        int* first = Row(sender, 0), chosen = Row(sender, action);
        long rowLength = (long)receivers.Length * actions;
        for (int k = 0; k < receivers.Length; k++)
            for (int a = 0; a < actions; a++)
            {
                int change = chosen[k * actions + a];
                ((int*)usualSums.Start)[Lanes.Index(receivers[k], a, actions)] += change;
                for (int b = 0; b < actions; b++)
                    first[b * rowLength + k * actions + a] -= change;
            }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int* Row(int sender, int action) =>
        entries.Start + ((long)graph.FirstArc(sender) * Lanes.Actions + (long)action * graph.Degree(sender)) * Lanes.Actions;
}
