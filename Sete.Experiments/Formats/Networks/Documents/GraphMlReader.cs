namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>GraphML. Nested graphs are flattened.</summary>
internal sealed class GraphMlReader(XmlCursor xml, DeclaredGraph graph, NodeSet nodes, string[] weightKeys)
{
    // In order of preference. yEd keeps a label inside a node's graphics.
    private static readonly string[] LabelKeys = ["label", "name", "nodegraphics"];

    private readonly Dictionary<string, string> attributeOfKey = [];
    private string? defaultWeight;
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
            edgeDefault = DeclaredGraph.DirectionOf(stated);
        foreach (string child in xml.Children())
            ReadElement(child);
        edgeDefault = outer;
    }

    private void ReadKey()
    {
        string id = xml.Optional("id") ?? "";
        string attribute = xml.Optional("attr.name") ?? xml.Optional("yfiles.type") ?? id;
        attributeOfKey[id] = attribute;
        bool isWeight = xml.Optional("for") is null or "edge" or "all" && Rank(weightKeys, attribute) >= 0;
        foreach (string child in xml.Children())
            if (child == "default" && isWeight)
                defaultWeight ??= xml.Text();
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
        var direction = xml.Optional("directed") is { } own ? DeclaredGraph.DirectionOf(own) : edgeDefault;
        graph.Edge(line, from, to, BestData(weightKeys) ?? inline ?? defaultWeight, direction);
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
            int rank = Rank(attributes, attributeOfKey.GetValueOrDefault(key, key));
            if (rank >= 0)
                values[rank] = xml.Text("NodeLabel");
        }
        return Array.Find(values, value => !string.IsNullOrWhiteSpace(value));
    }

    private static int Rank(string[] attributes, string attribute) =>
        Array.FindIndex(attributes, wanted => wanted.Equals(attribute, StringComparison.OrdinalIgnoreCase));
}
