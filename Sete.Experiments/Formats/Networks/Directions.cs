namespace Sete.Experiments.Formats.Networks;

/// <summary>What a file says about the direction of an edge, or of all its edges.</summary>
internal enum Direction : byte
{
    /// <summary>Nothing, as in most edge lists. Read as directed, an edge goes from its source.</summary>
    Unstated,

    OneWay,

    BothWays,

    /// <summary>Each cell of a square matrix goes from its row to its column, and the matrix is undirected if it is symmetric.</summary>
    ByCell,
}

/// <summary>Watches the edges that a file lists, to say when "directed" and the file disagree.</summary>
internal sealed class Directions
{
    private readonly HashSet<Direction> seen = [];

    // Each cell adds its hash and takes away its mirror image's, so a symmetric matrix leaves 0 and needs no memory.
    private long asymmetry;

    /// <summary>The direction of an edge that states none of its own.</summary>
    public Direction Default { get; set; }

    public static Direction Of(bool isDirected) => isDirected ? Direction.OneWay : Direction.BothWays;

    public static Direction Named(string? word) => word?.ToLowerInvariant() switch
    {
        "directed" => Direction.OneWay,
        "undirected" or "mutual" => Direction.BothWays,
        _ => Direction.Unstated,
    };

    public Direction Resolve(Direction own) => own == Direction.Unstated ? Default : own;

    public void See(int from, int to, double weight, Direction own)
    {
        seen.Add(own);
        if (Resolve(own) == Direction.ByCell)
            asymmetry += (long)HashCode.Combine(from, to, weight) - HashCode.Combine(to, from, weight);
    }

    public void Report(bool isDirected, ReadingNotes notes)
    {
        var stated = seen.Select(Resolve).ToHashSet();
        if (isDirected && stated.SetEquals([Direction.BothWays]))
            notes.Warn("the file makes every edge go both ways, so \"directed\" changes nothing.");
        if (!isDirected && (stated.Contains(Direction.OneWay) || asymmetry != 0))
            notes.Remark("ignored its directions, which \"directed\": true would keep");
    }
}
