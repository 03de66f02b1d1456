namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>GraphML. Nested graphs are flattened.</summary>
internal sealed class GraphMlReader(XmlCursor xml, DeclaredGraph graph, NodeSet nodes, string[] weightKeys)
{
    // In order of preference. yEd keeps a label inside a node's graphics.
    private static readonly string[] LabelKeys = ["label", "name", "nodegraphics"];

    private readonly Dictionary<string, string> attributeOfKey = [];
    private readonly string?[] defaultWeights = new string?[weightKeys.Length];
    private Direction edgeDefault;

    public static NetworkFormat Format { get; } = new("graphml", source => XmlCursor.HasRoot(source, "graphml"), Read)
    {
        Extensions = [".graphml"],
        Options = ["weightColumn"],
    };

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var graph = new DeclaredGraph(source.File, builder);
        string[] weightKeys = DeclaredGraph.WeightKeys(source);
        XmlCursor.Read(source, "graphml", xml => new GraphMlReader(xml, graph, builder.Nodes, weightKeys).ReadDocument());
        graph.Finish();
        return "GraphML";
    }

    private void ReadDocument()
    {
        int graphs = 0;
        foreach (string element in xml.Children())
        {
            if (element == "graph" && ++graphs > 1)
                throw xml.Error("a second graph starts here. Keep one graph in a file.");
            ReadElement(element);
        }
    }

    private void ReadElement(string element)
    {
        switch (element)
        {
            case "key":
                ReadKey();
                break;
            case "node":
                ReadNode();
                break;
            case "edge":
                ReadEdge();
                break;
            case "hyperedge":
                throw xml.Error("a hyperedge has no place in a polymatrix game, whose edges join two players.");
            case not "data":
                ReadChildren();
                break;
        }
    }

    /// <summary>A nested graph has a default direction of its own.</summary>
    private void ReadChildren()
    {
        var outer = edgeDefault;
        if (xml.Optional("edgedefault") is { } stated)
            edgeDefault = Directions.Named(stated);
        foreach (string child in xml.Children())
            ReadElement(child);
        edgeDefault = outer;
    }

    private void ReadKey()
    {
        string id = xml.Optional("id") ?? "";
        string attribute = xml.Optional("attr.name") ?? xml.Optional("yfiles.type") ?? id;
        attributeOfKey[id] = attribute;
        string owner = xml.Optional("for") ?? "all";
        string? fallback = xml.Children().Where(child => child == "default").Select(_ => xml.Text()).FirstOrDefault();
        if (owner is "edge" or "all")
            Keep(defaultWeights, weightKeys, attribute, () => fallback);
    }

    private void ReadNode()
    {
        string id = xml.Required("id");
        if (xml.Optional("yfiles.foldertype") is not null)
        {
            graph.Group(id, BestData(LabelKeys));
            return;
        }
        int node = graph.Node(xml.Line, id, null);
        nodes.Label(node, BestData(LabelKeys));
    }

    private void ReadEdge()
    {
        var (line, from, to) = (xml.Line, xml.Required("source"), xml.Required("target"));
        string? inline = xml.Optional(weightKeys[0]);
        var direction = xml.Optional("directed") is { } own ? Directions.Of(own is "true" or "1") : edgeDefault;
        graph.Edge(line, from, to, BestData(weightKeys) ?? inline ?? FirstFilled(defaultWeights), direction);
    }

    /// <summary>Reads all that is inside an element, and gives the value of the most preferred attribute that it has.</summary>
    private string? BestData(string[] attributes)
    {
        var values = new string?[attributes.Length];
        foreach (string child in xml.Children())
        {
            if (child != "data")
            {
                ReadElement(child);
                continue;
            }
            string key = xml.Optional("key") ?? "";
            Keep(values, attributes, attributeOfKey.GetValueOrDefault(key, key), () => xml.Text("NodeLabel"));
        }
        return FirstFilled(values);
    }

    /// <summary>Stores a wanted attribute's value. One that is spelled in another case only stands in for it.</summary>
    private static void Keep(string?[] values, string[] wanted, string attribute, Func<string?> value)
    {
        int rank = Array.FindIndex(wanted, name => name.Equals(attribute, StringComparison.OrdinalIgnoreCase));
        if (rank >= 0 && (wanted[rank] == attribute || values[rank] is null))
            values[rank] = value() ?? values[rank];
    }

    private static string? FirstFilled(string?[] values) => Array.Find(values, value => !string.IsNullOrWhiteSpace(value));
}
