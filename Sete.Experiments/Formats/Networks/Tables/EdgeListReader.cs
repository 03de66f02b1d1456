using System.Text.RegularExpressions;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>One edge to a row, as SNAP, KONECT, networkx, pandas, R and spreadsheets write them. A row with one name is a node.</summary>
internal sealed partial class EdgeListReader
{
    private readonly NetworkBuilder builder;
    private readonly HeadedTable table;
    private readonly NodeCounts? counts;
    private readonly Ends ends;
    private readonly TieColumn ties;
    private readonly NodeNames names;
    private readonly bool isTwoMode;
    private readonly int typeColumn;

    private EdgeListReader(Table rows, NetworkBuilder builder)
    {
        this.builder = builder;
        var konect = KonectHeader.Of(rows);
        counts = konect is null ? SizeLine.Read(rows, builder.Notes) : konect.Counts;
        table = konect is null && counts is not null ? BelowCounts(rows) : HeaderFinder.Split(rows, builder.Notes);
        table = table with { Body = StrayRows.WithoutTotal(table, builder.Notes) };

        // A header of counts is evidence enough.
        bool isCounted = konect is not null || counts is not null;
        ends = isCounted && !rows.Options.ChoosesEnds ? new Ends(0, 1) : new EndFinder(table, builder.Notes).Find();
        typeColumn = new Pick("type").IndexIn(table.Titles);
        builder.Directions.Default = StatedDirection(rows);
        ties = new TieColumn(table, ends, builder.Notes);
        names = new NodeNames(rows, table.Body[ends.Source]);
        isTwoMode = konect is null && counts is not null
            ? rows.Options.Bipartite ?? counts.Sources != counts.Targets
            : TwoModes.Decide(table, ends, builder);
    }

    // It is the last format to be asked, and refuses what it finds no evidence for.
    public static NetworkFormat Format { get; } = new("edge-list", _ => true, Read)
    {
        Options = [.. Table.OptionNames, "sourceColumn", "targetColumn", "weightColumn", "bipartite", "missing"],
    };

    private static string Read(NetworkSource source, NetworkBuilder builder) => new EdgeListReader(source.Table, builder).ReadRows();

    private HeadedTable BelowCounts(Table rows)
    {
        var below = rows.Skip(1);
        if (SizeLine.IsSecondLine(below.Sample[0], below.Skip(1)))
            below = below.Skip(1);
        builder.Notes.Remark($"took line {rows.Sample[0].Line} for its size");
        return new HeadedTable(TightComments.Drop(new HeadedTable(below, null)), null);
    }

    private string ReadRows()
    {
        var uneven = new UnevenLines(table, ends);
        var strays = new StrayRows(table, ends);
        long rows = 0;
        int widest = 0;
        foreach (var row in table.Body.Rows)
        {
            uneven.See(row, builder.Notes);
            strays.See(row);
            Add(row);
            (rows, widest) = (rows + 1, Math.Max(widest, row.Fields.Length));
        }
        strays.Report(builder.Notes);
        names.Report(builder.Notes);
        Misspellings.Warn(builder.Nodes, builder.Notes);
        counts?.Complete(builder, isTwoMode, rows);
        CompareWithSnap();
        Describe(widest);
        builder.IfComplete = ties.Doubt(isTwoMode, builder.Notes);
        return $"{table.Body.Described} {(isTwoMode ? "two-mode " : "")}edge list";
    }

    private void Add(Row row)
    {
        if (row[ends.Source].Length + row[ends.Target].Length == 0)
            throw table.Body.File.Error(row.Line, $"{ends} are both empty. Check \"sourceColumn\" and \"targetColumn\".");
        int from = names.Of(row, ends.Source) is { } source ? builder.Nodes.Add(source) : -1;
        int to = names.Of(row, ends.Target) is { } target ? builder.Nodes.Add(target, isTwoMode) : -1;
        if (from < 0 || to < 0)
            return;
        if (ties.IsNoEdge(row))
            builder.ZeroTie();
        else
            builder.Edge(from, to, ties.WeightOf(row), DirectionOf(row));
    }

    /// <summary>Gephi gives each edge's direction under "Type".</summary>
    private Direction DirectionOf(Row row) => typeColumn < 0 ? Direction.Unstated : row[typeColumn].ToLowerInvariant() switch
    {
        "directed" => Direction.OneWay,
        "undirected" or "mutual" => Direction.BothWays,
        _ => Direction.Unstated,
    };

    /// <summary>KONECT's and SNAP's first comments.</summary>
    private static Direction StatedDirection(Table rows) => rows.From.Preamble.Take(1).SelectMany(line => line.Split(' ')).ToArray() switch
    {
        ["%", "asym", ..] or ["#", "Directed", "graph" or "graph:", ..] => Direction.OneWay,
        ["%", "sym", ..] or ["#", "Undirected", "graph" or "graph:", ..] => Direction.BothWays,
        _ => Direction.Unstated,
    };

    /// <summary>SNAP's comments count the nodes, but its ids have gaps, so those on no edge cannot be restored.</summary>
    private void CompareWithSnap()
    {
        var stated = table.Body.From.Preamble.Select(line => SnapCounts().Match(line)).FirstOrDefault(match => match.Success);
        if (stated is not null && Cells.Whole(stated.Groups["nodes"].Value) is { } nodes && nodes > builder.Nodes.Count)
        {
            builder.Notes.Warn(
                $"its header counts {Words.Count(nodes, "node")}, but its rows name {Words.Whole(builder.Nodes.Count)}. "
                + "Check that the file is whole, and give each isolated node a row of its own.");
        }
    }

    private void Describe(int widest)
    {
        var options = table.Body.Options;
        if (ends != new Ends(0, 1) && ends != new Ends(1, 0))
            builder.Notes.Remark($"took the ends from {ends}");
        if (options.Weights && ties.Index >= 0 && ties.Index < widest)
            builder.Notes.Remark($"took the weights from column {ties.Index + 1}");
        if (widest > (options.Weights ? 3 : 2))
            builder.Notes.Remark(options.Weights ? "ignored other columns" : "ignored weights and other columns");
        builder.Advice = Advice(widest);
    }

    private string Advice(int widest)
    {
        var later = new Ends(ends.Next, ends.Next + 1);
        if (table.Body[later.Source].Shared(table.Body[later.Target]) > 0)
            return $"If the ends are in {later}, {later.Setting}.";
        return widest > 2
            ? "If the ends are in other columns, set \"sourceColumn\" and \"targetColumn\"."
            : "Check that each row has an edge's two ends, and the \"delimiter\" between them.";
    }

    [GeneratedRegex(@"\A#\s*Nodes:\s*(?<nodes>\d+)\s+Edges:")]
    private static partial Regex SnapCounts();
}
