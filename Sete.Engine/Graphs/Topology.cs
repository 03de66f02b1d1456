namespace Sete.Engine.Graphs;

/// <summary>A family of interaction graphs. To add one, override <see cref="Edges"/>.</summary>
public abstract class Topology
{
    /// <summary>Draws one graph.</summary>
    /// <exception cref="ArgumentException">No such graph exists on that many players.</exception>
    public Graph Generate(int players, RandomSource random) =>
        Problem(Require.AtLeast(players, 1)) is { } problem
            ? throw new ArgumentException(problem, nameof(players))
            : Graph.FromEdges(players, Require.Returned(Edges(players, random), this, nameof(Edges)));

    /// <summary>Why no such graph exists on that many players, or null.</summary>
    internal virtual string? Problem(int players) => null;

    /// <summary>About how many edges a graph has, for estimates of time and memory.</summary>
    internal virtual double ExpectedEdges(int players) => Pairs(players);

    /// <summary>Draws the edges. Loops and repeats are dropped afterwards.</summary>
    protected abstract IEnumerable<(int From, int To)> Edges(int players, RandomSource random);

    private protected static double Pairs(double players) => players * (players - 1) / 2;

    private protected static string? BelowPlayers(string name, int value, int players) =>
        value >= players ? $"{name} ({value}) must be less than the number of players ({players})" : null;

    private protected static string? DegreeProblem(int degree, int players) =>
        BelowPlayers("degree", degree, players)
        ?? (degree % 2 == 1 && players % 2 == 1 ? $"degree ({degree}) times players ({players}) must be even, since each edge has two ends" : null);

    /// <summary>Each player, once for each end of an edge that it should get.</summary>
    private protected static int[] Stubs(int players, int degree) => [.. Enumerable.Range(0, players * degree).Select(stub => stub / degree)];

    /// <summary>An odd stub is left over.</summary>
    private protected static IEnumerable<(int From, int To)> PairedAtRandom(int[] stubs, RandomSource random)
    {
        random.Shuffle<int>(stubs);
        return Enumerable.Range(0, stubs.Length / 2).Select(pair => (stubs[2 * pair], stubs[2 * pair + 1]));
    }
}
