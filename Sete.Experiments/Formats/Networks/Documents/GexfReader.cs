namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>Gephi's GEXF. Nested nodes are flattened, and a dynamic graph has every edge that it ever had.</summary>
internal sealed class GexfReader(XmlCursor xml, DeclaredGraph graph, string weightKey, bool wantsWeights)
{
    private Attribute? weightAttribute;
    private int graphs;

    public static NetworkFormat Format { get; } = new("gexf", source => XmlCursor.HasRoot(source, "gexf"), Read)
    {
        Extensions = [".gexf"],
        Options = ["weightColumn"],
    };

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var graph = new DeclaredGraph(source.File, builder);
        string weightKey = DeclaredGraph.WeightKeys(source)[0];
        builder.WeightsDefaultToOne = source.Options.WeightColumn is null;
        XmlCursor.Read(source, "gexf", xml => new GexfReader(xml, graph, weightKey, builder.WantsWeights).ReadChildren());
        graph.Finish();
        return "GEXF";
    }

    private void ReadChildren()
    {
        foreach (string element in xml.Children())
        {
            if (element == "graph" && ++graphs > 1)
                throw xml.Error("a second graph starts here. Keep one graph in a file.");
            if (element == "graph")
                graph.Direction = Directions.Named(xml.Optional("defaultedgetype") ?? "undirected");
            if (element == "node")
                graph.Node(xml.Line, xml.Required("id"), xml.Optional("label"));
            if (element == "attributes")
                ReadAttributes();
            else if (element == "edge")
                ReadEdge();
            else
                ReadChildren();
        }
    }

    private void ReadAttributes()
    {
        if (xml.Optional("class") != "edge")
            return;
        foreach (string _ in xml.Children())
        {
            string? title = xml.Optional("title");
            bool isAlike = weightKey.Equals(title, StringComparison.OrdinalIgnoreCase) || weightKey == xml.Optional("id");
            if (title != weightKey && !(isAlike && weightAttribute is null))
                continue;
            string id = xml.Required("id");
            weightAttribute =
                new Attribute(id, xml.Children().Where(child => child == "default").Select(_ => xml.Text()).FirstOrDefault());
        }
    }

    private void ReadEdge()
    {
        var (line, from, to) = (xml.Line, xml.Required("source"), xml.Required("target"));
        string? inline = weightKey.Equals("weight", StringComparison.OrdinalIgnoreCase) ? xml.Optional("weight") : null;
        var direction = Directions.Named(xml.Optional("type"));
        graph.Edge(line, from, to, (wantsWeights ? WeightAttribute() : null) ?? inline ?? weightAttribute?.Default, direction);
    }

    private string? WeightAttribute()
    {
        string? weight = null;
        foreach (string _ in xml.Children().Where(child => child == "attvalues").SelectMany(_ => xml.Children()))
        {
            // GEXF 1.0 says "id".
            if ((xml.Optional("for") ?? xml.Optional("id")) != (weightAttribute?.Id ?? weightKey))
                continue;
            if (weight is not null)
                throw xml.Error("this edge's weight changes over time. Export one moment, or remove \"weights\".");
            weight = xml.Required("value");
        }
        return weight;
    }

    private sealed record Attribute(string Id, string? Default);
}
