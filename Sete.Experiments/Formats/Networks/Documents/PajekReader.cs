using System.Text.RegularExpressions;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>Pajek's .net, or one network of a .paj project. Its arcs, edges, lists and matrices are all merged.</summary>
internal sealed partial class PajekReader(InputFile file, NetworkBuilder builder)
{
    private readonly Dictionary<string, int> nodeOfLabel = [];
    private readonly HashSet<string> relations = [];
    private long vertices = -1, firstMode, matrixCells;
    private bool verticesAreComplete;

    public static NetworkFormat Format { get; } = new("pajek", source => Opening().IsMatch(source.Start), Read) { Options = ["sheet"] };

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var rows = Rows(source.File, () => new LinesReader(source.Lines()), ' ')
            .Where(row => row.StartsQuoted || row[0] is not ['%' or '#', ..]);
        var networks = Networks(rows.Where(IsHeading));
        if (networks.Count == 0)
            throw source.File.Error("expected *Vertices, with which a Pajek network starts.");
        string[] titles = [.. networks.Select(network => network.Title)];
        if (networks.Count > 1 && source.Options.Sheet is null)
        {
            throw source.File.Error(
                $"this Pajek project has {networks.Count} networks. Set \"sheet\" to one's name or number. {Words.Allowed("", titles)}");
        }
        var chosen = networks[source.Options.Sheet?.Among(source.File, titles, "network") ?? 0];
        if (networks.Count > 1)
            builder.Notes.Remark($"read the network {Words.Quote(chosen.Title)}, one of {networks.Count}");

        builder.WeightsDefaultToOne = true;
        new PajekReader(source.File, builder).ReadSections(rows.SkipWhile(row => row.Line < chosen.Line));
        return "Pajek";
    }

    private static bool IsHeading(Row row) => !row.StartsQuoted && row[0] is ['*', ..];

    private static string Keyword(Row row) =>
        string.Concat((row[0] == "*" ? row[1] : row[0][1..]).TakeWhile(char.IsLetter)).ToLowerInvariant();

    // These have a *Vertices line of their own.
    private static bool IsNodeData(string keyword) => keyword is "partition" or "vector" or "permutation" or "cluster" or "hierarchy";

    private static List<Start> Networks(IEnumerable<Row> headings)
    {
        var networks = new List<Start>();
        var (previous, title) = ("", "");
        foreach (var heading in headings)
        {
            if (Keyword(heading) == "vertices" && !IsNodeData(previous))
                networks.Add(new Start(heading.Line, previous == "network" && title.Length > 0 ? title : NodeSet.Id(networks.Count + 1)));
            (previous, title) = (Keyword(heading), string.Join(' ', heading.Fields.Skip(1)));
        }
        return networks;
    }

    private void ReadSections(IEnumerable<Row> rows)
    {
        Row heading = default;
        string section = "";
        foreach (var row in rows)
        {
            if (!IsHeading(row))
            {
                ReadRow(section, row);
                continue;
            }
            string next = Keyword(row);
            if (next == "network" || (next == "vertices" && section.Length > 0 && !IsNodeData(section)))
                break;
            if (next == "vertices" && IsNodeData(section))
                continue;
            Close(section, heading);
            (section, heading) = (next, row);
            Open(section, heading);
        }
        Close(section, heading);
        if (relations.Count > 1)
            builder.Notes.Remark($"joined {relations.Count} relations");
    }

    private void Open(string section, Row heading)
    {
        if (section == "vertices")
        {
            long?[] counts = [.. heading.Fields.Skip(1).Where(Cells.IsNumber).Select(Cells.Whole)];
            (vertices, firstMode) = (counts.ElementAtOrDefault(0) ?? -1, counts.ElementAtOrDefault(1) ?? 0);
            if (vertices > NetworkLimits.Nodes || firstMode < 0 || firstMode > Math.Max(0, vertices))
                throw file.Error(heading.Line, $"expected at most {Words.Whole(NetworkLimits.Nodes)} vertices, and no more than that in the first mode.");
        }
        else if (section is not ("arcs" or "edges" or "links" or "arcslist" or "edgeslist" or "matrix" or "bipartite") && !IsNodeData(section))
        {
            throw file.Error(heading.Line, $"{Words.Quote(heading[0])} is a section that Sete does not read. Save the network with *Arcs or *Edges.");
        }
        if (heading[1] is [':', ..])
            relations.Add(heading[1]);
        matrixCells = 0;
    }

    private void Close(string section, Row heading)
    {
        if (section == "matrix" && matrixCells != MatrixRows * MatrixColumns)
            throw file.Error(heading.Line, $"this matrix has {Words.Count(matrixCells, "cell")}, and should be {MatrixRows} by {MatrixColumns}.");
        if (section != "vertices" || vertices < 0)
            return;

        // Vertices need not be listed. If all are, their ids need not run from 1.
        if (builder.Nodes.Count < vertices)
            builder.Nodes.AddRange(1, vertices);
        if (builder.Nodes.Count != vertices)
            throw file.Error(heading.Line, $"the ids below do not fit the count of {Words.Whole(vertices)} vertices.");
        verticesAreComplete = true;
    }

    private long MatrixRows => firstMode > 0 ? firstMode : builder.Nodes.Count;

    private long MatrixColumns => builder.Nodes.Count - firstMode;

    private void ReadRow(string section, Row row)
    {
        // An edge may start with the number of its relation, as in "2: 1 5".
        if (section != "vertices" && row[0] is [.., ':'] && Cells.IsNumber(row[0][..^1]))
        {
            relations.Add(":" + row[0][..^1]);
            row = row with { Fields = row.Fields[1..] };
        }
        switch (section)
        {
            case "vertices":
                ReadVertex(row);
                break;
            case "arcs" or "edges" or "links" or "bipartite":
                double? weight = builder.WantsWeights && Cells.IsNumber(row[2]) ? Cells.Weight(file, row.Line, row[2]) : null;
                builder.Edge(Vertex(row, row[0]), Vertex(row, row[1]), weight, DirectionIn(section));
                break;
            case "arcslist" or "edgeslist":
                foreach (string neighbor in row.Fields.Skip(1))
                    builder.Edge(Vertex(row, row[0]), Vertex(row, neighbor.TrimStart('-')), null, DirectionIn(section));
                break;
            case "matrix":
                ReadCells(row);
                break;
        }
    }

    private Direction DirectionIn(string section) => section switch
    {
        "arcs" or "arcslist" => Direction.OneWay,
        "edges" or "edgeslist" => Direction.BothWays,
        "matrix" when firstMode == 0 => Direction.ByCell,
        _ => Direction.Unstated,
    };

    private void ReadVertex(Row row)
    {
        long id = Cells.Whole(row[0]) ?? throw file.Error(row.Line, $"expected a vertex's number, but found {Words.Quote(row[0])}.");
        int node = builder.Nodes.Add(NodeSet.Id(id));
        builder.Nodes.Label(node, row[1]);
        if (Cells.IsText(row[1]))
            nodeOfLabel[row[1]] = node;
    }

    private void ReadCells(Row row)
    {
        foreach (string cell in row.Fields)
        {
            double tie = Cells.Tie(cell) ?? throw file.Error(row.Line, $"expected a number, but found {Words.Quote(cell)}.");
            var (from, to) = Math.DivRem(matrixCells++, Math.Max(1, MatrixColumns));
            if (tie != 0 && from < MatrixRows)
                builder.Edge(Vertex(row, NodeSet.Id(from + 1)), Vertex(row, NodeSet.Id(firstMode + to + 1)), tie, DirectionIn("matrix"));
        }
    }

    private int Vertex(Row row, string name)
    {
        if (builder.Nodes.TryFind(name, out int node) || nodeOfLabel.TryGetValue(name, out node))
            return node;
        if (Cells.Whole(name) is { } id && (!verticesAreComplete || builder.Nodes.TryFind(NodeSet.Id(id), out _)))
            return builder.Nodes.Add(NodeSet.Id(id));
        throw file.Error(row.Line, $"expected one of the {Words.Whole(builder.Nodes.Count)} vertices, but found {Words.Quote(name)}.");
    }

    [GeneratedRegex(@"^[ \t]*\*[ ]?(vertices|network)(\s|\z)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    private sealed record Start(int Line, string Title);
}
