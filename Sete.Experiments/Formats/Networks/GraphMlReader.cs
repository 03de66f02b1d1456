using System.Xml;

namespace Sete.Experiments.Formats.Networks;

/// <summary>GraphML. Nested graphs are flattened.</summary>
internal static class GraphMlReader
{
    public static string Read(InputFile file, string text, NetworkBuilder builder)
    {
        var nodes = new List<(int, string)>();
        var edges = new List<(int, string, string)>();
        try
        {
            // With the DTD ignored, no entity is ever expanded or fetched.
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
            int Line() => ((IXmlLineInfo)reader).LineNumber;
            string Attribute(string name) => reader.GetAttribute(name) ?? throw file.Error(Line(), $"this {reader.LocalName} has no {name}.");
            reader.MoveToContent();
            if (reader.LocalName != "graphml")
                throw file.Error(Line(), $"expected a graphml element, but found {Words.Quote(reader.LocalName)}. Export the network as GraphML.");

            for (int graphs = 0; !reader.EOF;)
            {
                string element = reader.NodeType == XmlNodeType.Element ? reader.LocalName : "";
                if (element == "graph" && reader.Depth == 1 && ++graphs > 1)
                    throw file.Error(Line(), "a second graph starts here. Keep one graph in a file.");
                if (element == "hyperedge")
                    throw file.Error(Line(), "a hyperedge has no place in a polymatrix game, whose edges join two players.");
                if (element == "node")
                    nodes.Add((Line(), Attribute("id")));
                if (element == "edge")
                    edges.Add((Line(), Attribute("source"), Attribute("target")));
                if (element is "data" or "key")
                    reader.Skip();
                else
                    reader.Read();
            }
        }
        catch (XmlException error)
        {
            throw file.Error(Math.Max(1, error.LineNumber), $"broken XML. {error.Message}");
        }
        builder.AddDeclared(nodes, edges);
        return "GraphML";
    }
}
