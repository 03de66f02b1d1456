namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>The comment lines above a table, and what KONECT and SNAP say in them.</summary>
internal sealed record Preamble(IReadOnlyList<string> Lines)
{
    /// <summary>As in "% bip unweighted".</summary>
    public bool IsKonect => WordsOf(0) is ["sym" or "asym" or "bip", ..];

    public bool? IsBipartite => IsKonect ? WordsOf(0)[0] == "bip" : null;

    /// <summary>Whether the third column is +1 where an edge comes and −1 where it goes.</summary>
    public bool IsDynamic => IsKonect && WordsOf(0).Contains("dynamic");

    public Direction Direction => WordsOf(0) switch
    {
        ["asym", ..] or ["#", "Directed", "graph" or "graph:", ..] => Direction.OneWay,
        ["sym", ..] or ["#", "Undirected", "graph" or "graph:", ..] => Direction.BothWays,
        _ => Direction.Unstated,
    };

    /// <summary>KONECT's second line counts the edges, and each side's nodes.</summary>
    public NodeCounts? Counts =>
        IsKonect && WordsOf(1).Select(Cells.Whole).ToArray() is [{ } edges, > 0 and var sources, > 0 and var targets]
        ? new NodeCounts(sources, targets) { Edges = edges }
        : null;

    /// <summary>From "# Nodes: 131 Edges: 764".</summary>
    public long? SnapNodes => Enumerable.Range(0, Lines.Count)
        .Select(line => WordsOf(line) is ["#", "Nodes:", var nodes, "Edges:", ..] ? Cells.Whole(nodes) : null)
        .FirstOrDefault(nodes => nodes is not null);

    private string[] WordsOf(int line) =>
        line < Lines.Count ? Lines[line].TrimStart('%').Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries) : [];
}
