using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>An adjacency matrix or a two-mode matrix, with or without labels. Each cell other than 0 is an edge.</summary>
internal static class MatrixReader
{
    public static NetworkFormat Format { get; } = new("matrix", Claims, Read) { Options = [.. Table.OptionNames, "bipartite"] };

    private static bool Claims(NetworkSource source) =>
        !AdjacencyListReader.IsDeclared(source) && MatrixReadings.Find(source.Table, isDeclared: false) is not null;

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var table = source.Table;
        var evident = MatrixReadings.Find(table, isDeclared: false);
        var reading = evident ?? MatrixReadings.Find(table, isDeclared: true) ?? throw NoMatrix(table);
        var grid = reading.Grid;
        var matching = Settle(reading, source.Options.Bipartite);
        bool isTwoMode = matching == Matching.TwoModes;
        builder.Notes.Skipped(reading.Skipped);
        if (source.Options.Bipartite is null && reading.Doubt is { } doubt)
            builder.Notes.Warn(doubt);

        builder.Directions.Default = isTwoMode ? Direction.Unstated : Direction.ByCell;
        int[] columns = [.. ColumnIds(grid, matching).Select(id => builder.Nodes.Add(id, isTwoMode))];
        var rowIds = new DistinctIds();
        int count = 0;
        foreach (var row in grid.Body.Rows)
        {
            if (row.Fields.Length > grid.Offset + grid.Width)
                throw source.File.Error(row.Line, $"this row has more cells than the matrix's {Words.Count(grid.Width, "column")}.");
            string id = grid.HasRowLabels ? rowIds.Of(row[0]) : NodeSet.Id(count + 1);
            int from = matching == Matching.ByPosition ? columns[count] : builder.Nodes.Add(id);
            count++;
            for (int column = 0; column < Math.Min(columns.Length, row.Fields.Length); column++)
                if (TieIn(grid.Body, row, grid.Offset + column) is not 0 and var tie)
                    builder.Edge(from, columns[column], tie);
        }
        table.Report(builder);
        var cells = grid.Body.Sample.SelectMany(row => row.Fields.Skip(grid.Offset));
        if (cells.FirstOrDefault(cell => Cells.IsMissing(cell) || cell is "inf" or "Inf") is { } unknown)
            builder.Notes.Remark($"took {unknown} for no tie");
        if (!grid.IsBinary && !builder.WantsWeights)
            builder.Notes.Remark("ignored weights");
        string labels = $"{(grid.HasRowLabels ? "" : "no ")}row labels and {(grid.HasHeader ? "" : "no ")}column labels";
        builder.Columns = $"{Words.Count(grid.Columns, "column")} of ties, with {labels}";
        string kind = isTwoMode ? $"two-mode matrix, {Words.Whole(count)} by {Words.Whole(grid.Columns)}" : "adjacency matrix";
        return $"{table.Described} {kind}";
    }

    private static Matching Settle(MatrixReadings.Reading reading, bool? isBipartite) => (isBipartite, reading.Matching) switch
    {
        (true, _) => Matching.TwoModes,
        (false, Matching.TwoModes) when reading.Grid.SharedLabels > 0 => Matching.ByLabel,
        (false, Matching.TwoModes) when reading.Grid.IsSquare => Matching.ByPosition,
        (false, Matching.TwoModes) => throw reading.Grid.Body.File.Error(
            "this matrix is not square, and no label names both a row and a column. Remove \"bipartite\"."),
        _ => reading.Matching,
    };

    private static double TieIn(Table table, Row row, int column)
    {
        string cell = row[column];
        Cells.RequireIntact(table.File, row.Line, cell);
        double tie = Cells.Tie(cell) ?? throw NoTie(table.File, row.Line, cell);
        return tie != 0 && table.Options.Weights ? table.Weight(row, cell)!.Value : tie;
    }

    /// <summary>Where a column and a row are one node, the row's label is the better spelled.</summary>
    private static IEnumerable<string> ColumnIds(Grid grid, Matching matching)
    {
        var labels = grid.HasHeader ? grid.Labels : Enumerable.Range(1, grid.Columns).Select(number => NodeSet.Id(number));
        if (matching == Matching.ByLabel)
        {
            var heads = grid.Heads.ToHashSet();
            var spelled = grid.Heads.DistinctBy(Grid.Key).ToDictionary(Grid.Key);
            labels = labels.Select(label => heads.Contains(label) ? label : spelled.GetValueOrDefault(Grid.Key(label), label));
        }
        else if (matching == Matching.ByPosition && grid.HasRowLabels && (!Grid.AreDefault(grid.Heads) || Grid.AreDefault([.. labels])))
        {
            labels = grid.Heads;
        }
        return labels.Select(new DistinctIds().Of);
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
