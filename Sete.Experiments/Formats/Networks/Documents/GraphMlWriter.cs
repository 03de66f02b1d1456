using System.Globalization;
using System.Xml;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>Writes a network as GraphML that reads back with the same players in the same order.</summary>
internal static class GraphMlWriter
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(TextWriter text, Network network)
    {
        string[] names = [.. network.Names.Select(Writable)];
        string[] ids = NodeSet.AreInOrder(names) && names.Length > 0
            ? names
            : [.. Enumerable.Range(0, network.Graph.Players).Select(player => NodeSet.Id(player))];
        using var xml = XmlWriter.Create(text, new XmlWriterSettings { Indent = true, NewLineChars = "\n" });
        xml.WriteStartElement("graphml", Namespace);
        if (names.Length > 0)
            WriteKey(xml, "label", "node", "string");
        if (network.IsWeighted)
            WriteKey(xml, "weight", "edge", "double");
        xml.WriteStartElement("graph");
        xml.WriteAttributeString("edgedefault", network.ArcWeights is null ? "undirected" : "directed");
        foreach (var (player, id) in ids.Index())
        {
            xml.WriteStartElement("node");
            xml.WriteAttributeString("id", id);
            if (names.Length > 0)
                WriteData(xml, "label", names[player]);
            xml.WriteEndElement();
        }
        foreach (var tie in network.Ties())
        {
            xml.WriteStartElement("edge");
            xml.WriteAttributeString("source", ids[tie.From]);
            xml.WriteAttributeString("target", ids[tie.To]);
            if (network.IsWeighted)
                WriteData(xml, "weight", tie.Weight.ToString("R", CultureInfo.InvariantCulture));
            xml.WriteEndElement();
        }
        xml.WriteEndDocument();
    }

    /// <summary>XML cannot hold control characters, U+FFFE or U+FFFF, even escaped.</summary>
    private static string Writable(string name) => Words.Printable(name).Replace('\uFFFE', ' ').Replace('\uFFFF', ' ');

    private static void WriteKey(XmlWriter xml, string name, string owner, string type)
    {
        xml.WriteStartElement("key");
        xml.WriteAttributeString("id", name);
        xml.WriteAttributeString("for", owner);
        xml.WriteAttributeString("attr.name", name);
        xml.WriteAttributeString("attr.type", type);
        xml.WriteEndElement();
    }

    private static void WriteData(XmlWriter xml, string key, string value)
    {
        xml.WriteStartElement("data");
        xml.WriteAttributeString("key", key);
        xml.WriteString(value);
        xml.WriteEndElement();
    }
}
