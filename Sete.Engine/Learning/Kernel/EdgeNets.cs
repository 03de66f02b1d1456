using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>What each edge leaves its two ends after transfers, in own units. Equal tables are stored once, to stay cached.</summary>
internal sealed class EdgeNets
{
    /// <summary>A game with more kinds of edge than this has random payoffs or weights, and looking for repeats is wasted.</summary>
    private const int MostShared = 1024;

    private readonly RunSetup setup;
    private readonly PolymatrixGame game;
    private readonly int actions;
    private readonly int[] tableOf;
    private readonly Net[] tables;

    /// <param name="setup">All of its players have the same number of actions.</param>
    public EdgeNets(RunSetup setup)
    {
        (this.setup, game, actions) = (setup, setup.Game, setup.Game.MaxActions);
        tableOf = new int[game.Graph.ArcCount];

        // Pages that no table reaches are never touched.
        tables = GC.AllocateUninitializedArray<Net>(game.AllPayoffs.Length);
        var known = new Dictionary<int, int>();
        var paid = new double[actions];
        for (int player = 0, used = 0; player < game.Players; player++)
            for (int arc = game.Graph.FirstArc(player); arc < game.Graph.FirstArc(player + 1); arc++)
            {
                var table = tables.AsSpan(used, actions * actions);
                Fill(table, player, arc, paid);
                tableOf[arc] = known.Count < MostShared ? FirstCopy(table, used, known) : used;
                used += tableOf[arc] == used ? table.Length : 0;
            }
    }

    /// <summary>When the arc's player takes one action and its neighbour another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Net At(int arc, int mine, int theirs) => tables[tableOf[arc] + mine * actions + theirs];

    /// <summary>Where an equal table starts, or else this one.</summary>
    private int FirstCopy(ReadOnlySpan<Net> table, int start, Dictionary<int, int> known)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(table));
        int key = hash.ToHashCode();
        return known.TryAdd(key, start) || !table.SequenceEqual(tables.AsSpan(known[key], table.Length)) ? start : known[key];
    }

    private void Fill(Span<Net> table, int player, int arc, double[] paid)
    {
        int neighbor = game.Graph.Head(arc);
        for (int a = 0; a < actions; a++)
        {
            var payoffs = game.Matrix(arc).Slice(a * actions, actions);
            setup.Payments?.Amounts(player, neighbor, payoffs, paid);
            for (int b = 0; b < actions; b++)
                table[a * actions + b] = Split(player, payoffs[b], paid[b]);
        }
        for (int b = 0; b < actions; b++)
        {
            var payoffs = game.Matrix(game.Graph.ReverseArcs[arc]).Slice(b * actions, actions);
            setup.Payments?.Amounts(neighbor, player, payoffs, paid);
            for (int a = 0; a < actions; a++)
            {
                Net own = table[a * actions + b], other = Split(neighbor, payoffs[a], paid[a]);
                table[a * actions + b] = new Net(own.Mine + other.Theirs, own.Theirs + other.Mine);
            }
        }
    }

    /// <summary>What a payer keeps of a payoff, and what it hands over.</summary>
    private Net Split(int payer, double payoff, double paid) =>
        new(game.Units.Divisors[payer] * (payoff - paid), game.Units.Payment(payer, paid));

    /// <summary>For an arc's player, and for its neighbour. The players' offsets are not included.</summary>
    public readonly record struct Net(double Mine, double Theirs);
}
