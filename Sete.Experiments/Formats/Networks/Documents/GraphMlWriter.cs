using System.Xml;
using System.Xml.Linq;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>Writes a network as GraphML that reads back with the same players in the same order.</summary>
internal static class GraphMlWriter
{
    private static readonly XNamespace GraphMl = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(TextWriter text, Network network)
    {
        // XML cannot hold control characters, U+FFFE or U+FFFF, even escaped.
        string[] names = [.. network.Names.Select(name => Words.Printable(name).Replace('\uFFFE', ' ').Replace('\uFFFF', ' '))];
        bool isNamed = names.Length > 0;
        var numbers = Enumerable.Range(0, network.Graph.Players).Select(player => NodeSet.Id(player));
        string[] ids = isNamed && NodeSet.AreInOrder(names) ? names : [.. numbers];
        var nodes = ids.Select((id, at) => Element("node", new XAttribute("id", id), isNamed ? Data("label", names[at]) : null));
        var edges = network.Ties().Select(tie => Element(
            "edge",
            new XAttribute("source", ids[tie.From]),
            new XAttribute("target", ids[tie.To]),
            network.IsWeighted ? Data("weight", tie.Weight) : null));
        var root = Element(
            "graphml",
            isNamed ? Key("label", "node", "string") : null,
            network.IsWeighted ? Key("weight", "edge", "double") : null,
            Element("graph", new XAttribute("edgedefault", network.ArcWeights is null ? "undirected" : "directed"), nodes, edges));
        using var xml = XmlWriter.Create(text, new XmlWriterSettings { Indent = true, NewLineChars = "\n" });
        root.Save(xml);
    }

    // Streamed, so that a large graph is never held as a tree.
    private static XStreamingElement Element(string name, params object?[] content) => new(GraphMl + name, content);

    private static XStreamingElement Data(string key, object value) => Element("data", new XAttribute("key", key), value);

    private static XStreamingElement Key(string name, string owner, string type) => Element(
        "key", new XAttribute("id", name), new XAttribute("for", owner),
        new XAttribute("attr.name", name), new XAttribute("attr.type", type));
}
