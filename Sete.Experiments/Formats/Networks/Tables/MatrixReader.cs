namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>An adjacency matrix or a two-mode matrix, with or without labels. Each cell other than 0 is an edge.</summary>
internal static class MatrixReader
{
    public static NetworkFormat Format { get; } = new("matrix", Claims, Read) { Options = [.. Table.OptionNames, "bipartite"] };

    private static bool Claims(NetworkSource source) =>
        !AdjacencyListReader.IsDeclared(source) && MatrixLayout.Find(source.Table, isDeclared: false) is not null;

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var evident = MatrixLayout.Find(source.Table, isDeclared: false);
        var layout = evident ?? MatrixLayout.Find(source.Table, isDeclared: true) ?? throw NoMatrix(source.Table);
        var grid = layout.Grid;
        bool isTwoMode = source.Options.Bipartite ?? layout.Matching == Matching.TwoModes;
        if (layout.Skipped > 0)
            builder.Notes.Remark($"skipped {Words.Count(layout.Skipped, "line")} above or below it");
        if (layout.Doubt is { } doubt)
            builder.Notes.Warn(doubt);

        builder.Directions.Default = isTwoMode ? Direction.Unstated : Direction.ByCell;
        string[] columnIds = ColumnIds(layout, isTwoMode);
        int[] columns = [.. columnIds.Select(id => builder.Nodes.Add(id, isTwoMode))];
        bool followsColumns = !isTwoMode && layout.Matching == Matching.ByPosition;
        var rowIds = new DistinctIds();
        var incidence = new IncidenceDoubt(columns.Length);
        int count = 0;
        foreach (var row in grid.Body.Rows)
        {
            if (row.Fields.Length > grid.Offset + grid.Width)
                throw source.File.Error(row.Line, $"this row has more cells than the matrix's {Words.Count(grid.Width, "column")}.");
            int from = followsColumns ? columns[count] : builder.Nodes.Add(grid.HasRowLabels ? rowIds.Of(row[0]) : NodeSet.Id(count + 1));
            count++;
            incidence.StartRow();
            for (int column = 0; column < Math.Min(columns.Length, row.Fields.Length); column++)
            {
                string cell = row[grid.Offset + column];
                double tie = Cells.Tie(cell) ?? throw NoTie(source.File, row.Line, cell);
                if (tie != 0 && builder.WantsWeights)
                    tie = Cells.Weight(source.File, row.Line, cell, commasAreDecimal: grid.Body.Delimiter == ';')!.Value;
                if (tie == 0)
                    continue;
                builder.Edge(from, columns[column], tie);
                incidence.Tie(column);
            }
        }
        if (isTwoMode && source.Options.Bipartite is null)
            incidence.Warn(builder.Notes);
        Misspellings.Warn(builder.Nodes, builder.Notes);
        if (!grid.IsBinary && !builder.WantsWeights)
            builder.Notes.Remark("ignored weights");
        string kind = isTwoMode ? $"two-mode matrix, {Words.Whole(count)} by {Words.Whole(grid.Columns)}" : "adjacency matrix";
        return $"{grid.Body.Described} {kind}";
    }

    /// <summary>Where a column and a row are one node, the row's label is the better spelled.</summary>
    private static string[] ColumnIds(MatrixLayout layout, bool isTwoMode)
    {
        var grid = layout.Grid;
        var labels = grid.ColumnLabels ?? Enumerable.Range(1, grid.Columns).Select(number => NodeSet.Id(number));
        if (!isTwoMode && layout.Matching == Matching.ByLabel)
        {
            var heads = grid.Heads.ToHashSet();
            var spelled = grid.Heads.DistinctBy(MatrixLabels.Key).ToDictionary(MatrixLabels.Key);
            labels = labels.Select(label => heads.Contains(label) ? label : spelled.GetValueOrDefault(MatrixLabels.Key(label), label));
        }
        else if (!isTwoMode && grid.HasRowLabels && (!MatrixLabels.AreDefault(grid.Heads) || MatrixLabels.AreDefault([.. labels])))
        {
            labels = grid.Heads;
        }
        return [.. labels.Select(new DistinctIds().Of)];
    }

    private static InputException NoMatrix(Table table)
    {
        foreach (var row in table.Sample.Skip(1))
            if (row.Fields.Skip(1).FirstOrDefault(cell => Cells.Tie(cell) is null) is { } odd)
                return NoTie(table.File, row.Line, odd);
        return table.File.Error("this is no matrix. One has at least two rows and columns of ties, and any labels differ and cover them.");
    }

    private static InputException NoTie(InputFile file, int line, string cell) =>
        file.Error(line, $"expected a tie, such as 0 or 1, but found {Words.Quote(cell)}.");

    /// <summary>Two rows with one label are still two nodes.</summary>
    private sealed class DistinctIds
    {
        private readonly Dictionary<string, int> seen = [];

        public string Of(string label)
        {
            string id = Cells.NodeId(label);
            int times = seen[id] = seen.GetValueOrDefault(id) + 1;
            return times == 1 ? id : $"{id} ({times})";
        }
    }
}
