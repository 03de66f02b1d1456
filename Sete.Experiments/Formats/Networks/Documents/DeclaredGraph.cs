namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>The nodes and edges of a format that declares every node, before or after the edges that name it.</summary>
internal sealed class DeclaredGraph(InputFile file, NetworkBuilder builder)
{
    // The line that first named each node which is not yet declared.
    private readonly Dictionary<int, int> awaited = [];
    private readonly Dictionary<string, string?> groups = [];

    /// <summary>Of each edge that states none of its own.</summary>
    public Direction Direction { get => builder.Directions.Default; set => builder.Directions.Default = value; }

    public int Node(int line, string id, string? label)
    {
        int known = builder.Nodes.Count;
        int node = builder.Nodes.Add(id);
        if ((node < known && !awaited.Remove(node)) || groups.ContainsKey(id))
            throw file.Error(line, $"a second node has the id {Words.Quote(id)}.");
        builder.Nodes.Label(node, label);
        return node;
    }

    /// <summary>A box that a drawing program puts around nodes. It is a player only if an edge ends at it.</summary>
    public void Group(string id, string? label) => groups[id] = label;

    public void Edge(int line, string from, string to, string? weight, Direction direction = Direction.Unstated)
    {
        double? value = builder.WantsWeights ? Cells.Weight(file, line, weight?.Trim()) : null;
        builder.Edge(End(line, from), End(line, to), value, direction);
    }

    public void Finish()
    {
        int joined = 0;
        foreach (var (id, label) in groups)
        {
            if (!builder.Nodes.TryFind(id, out int node))
                continue;
            awaited.Remove(node);
            builder.Nodes.Label(node, label);
            joined++;
        }
        if (awaited.Count > 0)
        {
            var (node, line) = awaited.MinBy(pair => pair.Value);
            throw file.Error(line, $"an edge names {Words.Quote(builder.Nodes.IdOf(node))}, which is no node's id.");
        }
        if (groups.Count > joined)
            builder.Notes.Remark($"skipped {Words.Count(groups.Count - joined, "group")}");
        if (joined > 0)
            builder.Notes.Remark($"kept {Words.Count(joined, "group")} at which edges end");
    }

    /// <summary>The attribute that holds weights: the one that the user names, or else the first usual one.</summary>
    public static string[] WeightKeys(NetworkSource source) => source.Options.WeightColumn switch
    {
        null => ["weight", "value"],
        { IsName: false } => throw source.File.Error("this format has no columns, so \"weightColumn\" must be an attribute's name."),
        var named => [named.Name],
    };

    private int End(int line, string id)
    {
        int known = builder.Nodes.Count;
        int node = builder.Nodes.Add(id);
        if (node == known)
            awaited[node] = line;
        return node;
    }
}
