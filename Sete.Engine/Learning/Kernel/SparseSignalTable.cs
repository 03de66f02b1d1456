using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// One row for each sender and action, with a link for each neighbour: an entry for each of that neighbour's actions.
/// A deviation touches one entry per link: that of the action which the neighbour played.
/// </summary>
/// <typeparam name="TEntry">Just wide enough for any sum, since a large table's speed is that of memory. Entries wrap around.</typeparam>
internal sealed unsafe class SparseSignalTable<TEntry> : SignalTable
    where TEntry : unmanaged, IBinaryInteger<TEntry>
{
    // Few enough to stay in the first-level cache.
    private const int LinksAtOnce = 1024;
    private const int Lookahead = 48;

    private readonly AlignedArray<TEntry> entries;
    private readonly AlignedArray<int> firstArcs, receivers, pendingLinks, pendingReceivers;
    private readonly AlignedArray<Vector<int>> usualSums;

    public SparseSignalTable(Lanes lanes, FixedPointSignals signals) : base(lanes, signals)
    {
        var game = lanes.Game;
        int capacity = LinksAtOnce + game.Graph.MaxDegree + Lanes.Width + Lookahead;
        entries = new((long)checked(game.Graph.ArcCount * lanes.Actions) * lanes.Actions);
        (firstArcs, receivers, pendingLinks, pendingReceivers) = (new(game.Players + 1), new(game.Graph.ArcCount + Lanes.Width), new(capacity), new(capacity));
        usualSums = new((long)lanes.Blocks * lanes.Actions);
        for (int j = 0, arc = 0; j < game.Players; j++)
        {
            firstArcs.Start[j + 1] = game.Graph.FirstArc(j + 1);
            foreach (int i in game.Graph.Neighbors(j))
            {
                var parts = signals.Parts(i, j);
                for (int b = 0, columns = game.Actions(j); b < columns; b++)
                {
                    var link = Link(j, b, arc);
                    for (int a = 0; a < game.Actions(i); a++)
                        link[a] = TEntry.CreateTruncating(parts[a * columns + b]);
                }
                receivers.Start[arc++] = i;
            }
            Rebase(j, 0);
        }
    }

    /// <summary>A narrow sum lends its upper half to the action played, so that a link finds both in one cache line.</summary>
    private static bool IsNarrow => sizeof(TEntry) == 2;

    /// <summary>Degrees vary, so a loop over each row would mispredict its end. Vector stores list the rows' links for one long loop instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Evaluate(int* deviators, int count)
    {
        SelectUsual();
        int* played = (int*)Lanes.Played.Start, arcs = firstArcs.Start, all = receivers.Start, links = pendingLinks.Start, listed = pendingReceivers.Start;
        nint pending = 0;
        for (int d = 0, actions = Lanes.Actions; d < count; d++)
        {
            nint sender = deviators[d], first = arcs[sender], degree = arcs[sender + 1] - first, k = 0;
            var numbers = new Vector<int>((int)(first * actions + played[sender] * degree)) + Vector<int>.Indices;
            do
            {
                numbers.Store(links + pending + k);
                Vector.Load(all + first + k).Store(listed + pending + k);
                numbers += new Vector<int>(Lanes.Width);
            }
            while ((k += Lanes.Width) < degree);
            if ((pending += degree) < LinksAtOnce)
                continue;
            AddPending(pending);
            pending = 0;
        }
        AddPending(pending);
        for (Vector<int>* sum = Sums.Start, end = sum + Lanes.Blocks; IsNarrow && sum < end; sum++)
            *sum &= new Vector<int>(ushort.MaxValue);
    }

    protected override void Rebase(int sender, int action)
    {
        for (int arc = firstArcs.Start[sender]; arc < firstArcs.Start[sender + 1]; arc++)
        {
            TEntry* chosen = Link(sender, action, arc), first = Link(sender, 0, arc);
            long stride = Link(sender, 1, arc) - first;
            for (int a = 0; a < Lanes.Actions; a++)
            {
                var change = chosen[a];
                Add((int*)usualSums.Start + Lanes.Index(receivers.Start[arc], a, Lanes.Actions), change);
                for (int b = 0; b < Lanes.Actions; b++)
                    first[b * stride + a] -= change;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(int* sum, TEntry entry) => *(TEntry*)sum += entry;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SelectUsual()
    {
        Vector<int>* source = usualSums.Start, played = Lanes.Played.Start, target = Sums.Start;
        for (nint block = 0, blocks = Lanes.Blocks, actions = Lanes.Actions; block < blocks; block++, source += actions)
        {
            Vector<int> action = played[block], sum = source[0], candidate = Vector<int>.Zero, one = Vector<int>.One;
            for (nint a = 1; a < actions; a++)
                sum = Vector.ConditionalSelect(Vector.Equals(action, candidate += one), source[a], sum);
            target[block] = IsNarrow ? sum | (action << 16) : sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPending(nint count)
    {
        int* played = (int*)Lanes.Played.Start, sums = (int*)Sums.Start, links = pendingLinks.Start, listed = pendingReceivers.Start;
        var first = entries.Start;
        for (nint k = 0, actions = Lanes.Actions; k < count; k++)
        {
            // A large table misses every cache. Past the list's end the numbers are stale, which a prefetch does not mind.
            if (Sse.IsSupported)
                Sse.Prefetch0(first + links[k + Lookahead] * actions);
            int* sum = sums + listed[k];
            Add(sum, first[links[k] * actions + (IsNarrow ? ((ushort*)sum)[1] : played[listed[k]])]);
        }
    }

    private TEntry* Link(int sender, int action, int arc)
    {
        long first = firstArcs.Start[sender], degree = firstArcs.Start[sender + 1] - first;
        return entries.Start + (first * Lanes.Actions + action * degree + (arc - first)) * Lanes.Actions;
    }
}
