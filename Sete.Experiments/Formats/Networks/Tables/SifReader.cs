namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Cytoscape's SIF: a node, a kind of relation, and then each node that it has that relation to.</summary>
internal static class SifReader
{
    public static NetworkFormat Format { get; } = new("sif", Claims, Read) { Options = Table.OptionNames };

    // Plain edge lists are saved as .sif too. Their second column holds nodes, of which a relation shares a name with hardly any.
    private static bool Claims(NetworkSource source) =>
        source.File.Extension == ".sif" && Rows(source) is { Width: > 2 } table && table.Overlap(new Ends(0, 1)) < 0.05
        && Titles.UsualEnds(table.Sample[0]) != new Ends(0, 1);

    // Names may have spaces if the file has any tab.
    private static Table Rows(NetworkSource source)
    {
        char delimiter = source.Options.Delimiter ?? (source.Text.Contains('\t', StringComparison.Ordinal) ? '\t' : ' ');
        return new NetworkSource(source.File, source.Text, source.Options with { Delimiter = delimiter }).Table;
    }

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var table = Rows(source);
        if (source.Options.Header ?? HasHeader(table))
        {
            builder.Notes.Skipped(1);
            table = table.Skip(1);
        }
        foreach (var row in table.Rows)
        {
            if (row.Fields.Length == 2 || row[0].Length == 0)
                throw source.File.Error(row.Line, "expected a node alone, or a node, a relation and other nodes.");
            int from = builder.Nodes.Add(Cells.NodeId(row[0]));
            foreach (string name in row.Fields.Skip(2).Where(name => name.Length > 0))
                builder.Edge(from, builder.Nodes.Add(Cells.NodeId(name)));
        }
        if (table.Width > 3 && table[3].IsNumeric && !table[2].IsNumeric)
            builder.Notes.Warn($"the numbers in column 4 were read as nodes. If they are weights, {new Ends(0, 2).Setting}.");
        table.Report(builder);
        builder.Columns = "sources in column 1, targets from column 3 on";
        return "SIF";
    }

    /// <summary>The format has no header. One that was added has titles, and none of its words occurs again.</summary>
    private static bool HasHeader(Table table)
    {
        if (table.Sample is not [var first, _, ..] || first.Fields.Any(table.Skip(1).Mentions))
            return false;
        bool namesRelation = Titles.Plain(first[1]) is "interaction" or "interactiontype" or "relation" or "relationship" or "type";
        return namesRelation || Heading.IsStated(table, first);
    }
}
