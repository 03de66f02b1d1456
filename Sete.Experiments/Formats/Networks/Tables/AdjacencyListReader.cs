namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>A node and then its neighbours on each row, in cells of their own or together in the second.</summary>
internal static class AdjacencyListReader
{
    public static NetworkFormat Format { get; } = new("adjacency-list", Claims, Read)
    {
        Options = [.. Table.OptionNames, "bipartite", "missing"],
    };

    /// <summary>Whether the file's name or networkx's comments say that it is one.</summary>
    public static bool IsDeclared(NetworkSource source) => source.File.Extension == ".adjlist" || source.Table.From.IsSignedByNetworkx;

    private static bool Claims(NetworkSource source) =>
        IsDeclared(source) || (source.File.Extension is not (".edgelist" or ".ncol") && new NeighborLists(source.Table).Fit);

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var lists = new NeighborLists(source.Table);
        var (body, notes) = (lists.Body, builder.Notes);
        RefuseOtherCells(body);
        lists.Heading.Report(notes);
        if (source.Options.Format == "auto" && !IsDeclared(source) && lists.CouldBeEdges)
            notes.Warn("each row could also be an edge and its attributes. To confirm the reading, set \"format\": \"adjacency-list\".");
        if (source.Options.Bipartite is null && lists.MayHaveTwoModes)
            notes.Warn("a few numbers are all rows' neighbours. If they are another kind of node, set \"bipartite\": true.");

        var names = new NodeNames(body, new Ends(0, 1));
        builder.Nodes.SideTitles = ("source", "target");
        foreach (var row in body.Rows)
        {
            string head = names.Of(row, 0) ?? throw source.File.Error(
                row.Line, "these neighbours have no node before them. If NA or the like is a node's name, set \"missing\": false.");
            int from = builder.Nodes.Add(head);
            for (int column = 1; column < row.Fields.Length; column++)
                if (names.Of(row, column) is { } neighbor && neighbor != lists.Padding)
                    builder.Edge(from, builder.Nodes.Add(neighbor, source.Options.Bipartite == true));
        }
        names.Report(notes);
        body.Report(builder);
        if (lists.Padding is not null)
            notes.Remark($"took {lists.Padding} for no neighbour");
        builder.Columns = $"nodes in column {source.Table.Margin + 1}, and their neighbours after it";
        return $"{body.Described} adjacency list";
    }

    private static void RefuseOtherCells(Table body)
    {
        var heads = body[0];
        bool idsAreFractions = heads.IsMeasured;
        bool IsWeight(string cell) => cell is ['{', .., '}'] || (!idsAreFractions && Cells.IsFraction(cell));
        bool IsPunctuated(string cell) => cell.AsSpan().IndexOfAny(",;:") is > 0 and var mark
            && heads.Values.Contains(cell[..mark]) && (mark == cell.Length - 1 || Cells.IsNumber(cell[..mark]));
        foreach (var row in body.Sample.Where(row => row.Fields.Skip(1).Any(IsWeight) || row.Fields.Any(IsPunctuated)))
            throw body.File.Error(row.Line, "this adjacency list has weights or stray marks among its names. Save it as an edge list.");
    }
}
