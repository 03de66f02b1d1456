using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>A rectangular lattice, numbered row by row.</summary>
/// <param name="rows">Must divide the number of players; 0 picks the squarest shape.</param>
/// <param name="periodic">Whether opposite sides are joined, making a torus.</param>
public sealed class Grid(int rows = 0, bool periodic = false) : Topology
{
    private static readonly Parameter Rows = Parameter.Whole("rows", "Must divide N; 0 picks the squarest shape.", "0", 0);

    private readonly int rows = Require.AtLeast(rows, 0);

    internal static Entry<Topology> Entry { get; } = new(
        "grid", "A rectangular lattice.", [Rows], arguments => new Grid(arguments.Whole("rows")));

    internal static Entry<Topology> TorusEntry { get; } = new(
        "torus", "A rectangular lattice with opposite sides joined.", [Rows], arguments => new Grid(arguments.Whole("rows"), periodic: true));

    internal override string? Problem(int players)
    {
        if (rows == 0 && players > 3 && Height(players) == 1)
            return $"{players} players, a prime number, fit no rectangle but a single row; set rows to 1 if that is meant";
        return players % Height(players) != 0 ? $"rows ({rows}) must divide the number of players ({players})" : null;
    }

    internal override double ExpectedEdges(int players) => 2.0 * players - (periodic ? 0 : Height(players) + players / Height(players));

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random)
    {
        int width = players / Height(players);
        for (int i = 0; i < players; i++)
        {
            if (periodic || (i + 1) % width != 0)
                yield return (i, i - i % width + (i + 1) % width);
            if (periodic || i + width < players)
                yield return (i, (i + width) % players);
        }
    }

    private int Height(int players) => rows > 0 ? rows : Enumerable.Range(1, (int)Math.Sqrt(players)).Last(height => players % height == 0);
}
