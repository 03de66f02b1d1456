using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// One row for each sender and action, with a link for each neighbour: its number, then an entry for each of its actions.
/// A deviation touches one entry per link: that of the action which the neighbour played.
/// </summary>
internal sealed unsafe class SparseSignalTable : SignalTable
{
    // Few enough to stay in the first-level cache.
    private const int LinksAtOnce = 1024;
    private const int Lookahead = 48;

    private readonly AlignedArray<int> links, firstArcs, pending;
    private readonly AlignedArray<Vector<int>> usualSums;
    private readonly int linkLength;

    public SparseSignalTable(Lanes lanes, FixedPointSignals signals) : base(lanes, signals)
    {
        var game = lanes.Game;
        linkLength = 1 + lanes.Actions;
        links = new((long)checked(game.Graph.ArcCount * lanes.Actions) * linkLength);
        (firstArcs, pending) = (new(game.Players + 1), new(LinksAtOnce + game.Graph.MaxDegree + Lanes.Width + Lookahead));
        usualSums = new((long)lanes.Blocks * lanes.Actions);
        for (int j = 0; j < game.Players; j++)
        {
            firstArcs.Start[j + 1] = game.Graph.FirstArc(j + 1);
            var receivers = game.Graph.Neighbors(j);
            for (int k = 0; k < receivers.Length; k++)
            {
                var parts = signals.Parts(receivers[k], j);
                for (int b = 0, columns = game.Actions(j); b < columns; b++)
                {
                    int* link = Link(j, b, k);
                    link[0] = receivers[k];
                    for (int a = 0; a < game.Actions(receivers[k]); a++)
                        link[1 + a] = parts[a * columns + b];
                }
            }
            Rebase(j, 0);
        }
    }

    /// <summary>Degrees vary, so a loop over each row would mispredict its end. Vector stores list the rows' links for one long loop instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Evaluate(int* deviators, int count)
    {
        SelectUsual();
        int* played = (int*)Lanes.Played.Start, arcs = firstArcs.Start, start = pending.Start, end = start;
        for (int d = 0, actions = Lanes.Actions; d < count; d++)
        {
            int sender = deviators[d], degree = arcs[sender + 1] - arcs[sender];
            var numbers = new Vector<int>(arcs[sender] * actions + played[sender] * degree) + Vector<int>.Indices;
            int* next = end;
            end += degree;
            do
            {
                numbers.Store(next);
                numbers += new Vector<int>(Lanes.Width);
            }
            while ((next += Lanes.Width) < end);
            if (end < start + LinksAtOnce)
                continue;
            AddPending(end);
            end = start;
        }
        AddPending(end);
    }

    protected override void Rebase(int sender, int action)
    {
        for (int k = 0; k < Lanes.Game.Graph.Degree(sender); k++)
        {
            int* chosen = Link(sender, action, k), first = Link(sender, 0, k);
            long stride = Link(sender, 1, k) - first;
            for (int a = 0; a < Lanes.Actions; a++)
            {
                int change = chosen[1 + a];
                ((int*)usualSums.Start)[Lanes.Index(chosen[0], a, Lanes.Actions)] += change;
                for (int b = 0; b < Lanes.Actions; b++)
                    first[b * stride + 1 + a] -= change;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SelectUsual()
    {
        Vector<int>* source = usualSums.Start, played = Lanes.Played.Start, target = Sums.Start;
        for (nint block = 0, blocks = Lanes.Blocks, actions = Lanes.Actions; block < blocks; block++, source += actions)
        {
            Vector<int> action = played[block], sum = source[0], candidate = Vector<int>.Zero, one = Vector<int>.One;
            for (nint a = 1; a < actions; a++)
                sum = Vector.ConditionalSelect(Vector.Equals(action, candidate += one), source[a], sum);
            target[block] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPending(int* end)
    {
        int* played = (int*)Lanes.Played.Start, sums = (int*)Sums.Start, first = links.Start;
        nint length = linkLength;
        for (int* number = pending.Start; number < end; number++)
        {
            // A large table misses every cache. Past the list's end the numbers are stale, which a prefetch does not mind.
            if (Sse.IsSupported)
                Sse.Prefetch0(first + number[Lookahead] * length);
            int* link = first + *number * length;
            nint receiver = link[0];
            sums[receiver] += link[1 + (nint)played[receiver]];
        }
    }

    private int* Link(int sender, int action, int neighbor) =>
        links.Start + ((long)firstArcs.Start[sender] * Lanes.Actions + (long)action * Lanes.Game.Graph.Degree(sender) + neighbor) * linkLength;
}
