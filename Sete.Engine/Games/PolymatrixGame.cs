using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>A game in which a player's utility is the sum of its payoffs against each neighbour.</summary>
public sealed class PolymatrixGame : Game
{
    private const int Lookahead = 8;

    // Empty if all have the same number of actions, where a look-up would only miss the cache.
    private readonly int[] matrixStart;
    private readonly double[] payoffs;

    /// <summary>Builds a game from its matrices. A missing direction pays zero, and repeated ones add up.</summary>
    /// <param name="actions">The size of each player's action set.</param>
    /// <param name="interactions">The matrices.</param>
    public PolymatrixGame(IReadOnlyList<int> actions, IReadOnlyList<Interaction> interactions)
        : this(Graph.FromEdges(actions.Count, interactions.Select(interaction => (interaction.Player, interaction.Against))), actions)
    {
        foreach (var (i, j, rows) in interactions)
        {
            if (i == j)
                throw new ArgumentException($"Player {i} cannot play against itself.", nameof(interactions));
            if (rows.Count != Actions(i) || rows.Any(row => row.Count != Actions(j) || !row.All(double.IsFinite)))
                throw new ArgumentException($"Player {i}'s payoffs against {j} must be {Actions(i)} rows of {Actions(j)} finite numbers.", nameof(interactions));
            var matrix = Matrix(Graph.Arc(i, j));
            for (int entry = 0; entry < matrix.Length; entry++)
                matrix[entry] += rows[entry / Actions(j)][entry % Actions(j)];
        }
    }

    /// <summary>A game of zeros, for a payoff model to fill.</summary>
    internal PolymatrixGame(Graph graph, IReadOnlyList<int> actions) : base(actions)
    {
        Graph = graph;
        matrixStart = CommonActions > 0 ? [] : new int[graph.ArcCount + 1];
        for (int i = 0, arc = 0; i < Players && CommonActions == 0; i++)
            foreach (int j in graph.Neighbors(i))
            {
                matrixStart[arc + 1] = checked(matrixStart[arc] + Actions(i) * Actions(j));
                arc++;
            }
        int count = CommonActions > 0 ? checked(graph.ArcCount * CommonActions * CommonActions) : matrixStart[^1];
        payoffs = Memory.Allocate<double>(count);
    }

    /// <summary>Who plays whom.</summary>
    /// <remarks>An isolated player with a term in its own action has an edge here, whose matrix holds just that term.</remarks>
    public Graph Graph { get; }

    /// <summary>The graph that the game was drawn on, without such edges. Degrees and edges are counted here.</summary>
    internal Graph Network { get => field ?? Graph; init; }

    /// <summary>Null if no action is that of cooperating.</summary>
    internal int? CooperativeAction { get; init; }

    internal GameSize Size => new(Players, MaxActions, Graph.EdgeCount);

    internal Span<double> AllPayoffs => payoffs;

    /// <summary>Not to be read until the payoffs as given are all in place.</summary>
    internal OwnUnits Units { get => field ??= OwnUnits.Unchanged(this); set; }

    /// <summary>For each arc, whether <see cref="IsIdle"/>; null if none is.</summary>
    internal bool[]? IdleArcs { get; init; }

    /// <summary>U_ij row by row, a row for each of the player's actions. Empty if the two are not neighbours.</summary>
    public ReadOnlySpan<double> Payoffs(int player, int against) => Graph.Arc(player, against) is >= 0 and var arc ? Matrix(arc) : [];

    /// <inheritdoc/>
    public override (double Least, double Most) UtilityRange(int player)
    {
        double[] least = new double[Actions(player)], most = new double[Actions(player)];
        int arc = Graph.FirstArc(player);
        foreach (int j in Graph.Neighbors(player))
        {
            var matrix = Matrix(arc++);
            for (int action = 0; action < least.Length; action++)
            {
                var row = matrix.Slice(action * Actions(j), Actions(j));
                least[action] += Spans.Min(row);
                most[action] += Spans.Max(row);
            }
        }
        return (least.Min(), most.Max());
    }

    /// <inheritdoc/>
    public override double Utility(int player, ReadOnlySpan<int> jointAction)
    {
        double total = 0;
        int arc = Graph.FirstArc(player);
        foreach (int j in Graph.Neighbors(player))
            total += Matrix(arc++)[jointAction[player] * Actions(j) + jointAction[j]];
        return total;
    }

    /// <inheritdoc/>
    public override double[] ActionValues(int player, StrategyProfile profile)
    {
        var values = new double[Actions(player)];
        int arc = Graph.FirstArc(player);
        foreach (int j in Graph.Neighbors(player))
            Spans.AddRowDots(Matrix(arc++), profile[j], values);
        return values;
    }

    /// <summary>A copy whose utilities lie in [0, 1], as the learners assume.</summary>
    public PolymatrixGame Rescaled(Rescaling rescaling = Rescaling.Global)
    {
        var copy = new PolymatrixGame(Graph, ActionCounts)
        {
            Units = Units with { Divisors = [.. Units.Divisors], Offsets = [.. Units.Offsets] },
            IdleArcs = IdleArcs,
            Network = Network,
            CooperativeAction = CooperativeAction,
        };
        payoffs.CopyTo(copy.payoffs, 0);
        Rescaler.Apply(copy, rescaling);
        return copy;
    }

    /// <summary>Whether the arc's player has no payoffs from that neighbour, and so neither pays it nor looks at it.</summary>
    internal bool IsIdle(int arc) => IdleArcs is { } idle && idle[arc];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<double> Matrix(int arc) => payoffs.AsSpan(MatrixStart(arc), MatrixStart(arc + 1) - MatrixStart(arc));

    /// <summary>
    /// For a loop over the arcs that also reads their reverses, which lie anywhere: starts to load a later one's
    /// matrix.
    /// </summary>
    internal void PrefetchReverse(int arc)
    {
        if (arc + Lookahead < Graph.ArcCount)
            Memory.Prefetch(Matrix(Graph.ReverseArcs[arc + Lookahead]));
    }

    /// <summary>Where an arc's matrix is in <see cref="AllPayoffs"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int MatrixStart(int arc) => CommonActions > 0 ? arc * CommonActions * CommonActions : matrixStart[arc];

    /// <summary>All of one player's matrices.</summary>
    internal Span<double> PayoffsOf(int player) => PayoffsOf(new PlayerRange(player, player + 1));

    internal Span<double> PayoffsOf(PlayerRange players) =>
        payoffs.AsSpan(MatrixStart(Graph.FirstArc(players.First))..MatrixStart(Graph.FirstArc(players.End)));
}
