using System.Net;
using System.Text.RegularExpressions;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>GML: nested lists of keys and values, of which only the graph's nodes and edges matter.</summary>
internal static partial class GmlReader
{
    private static readonly string[] NodeKeys = ["id", "label", "name", "isGroup"];

    public static NetworkFormat Format { get; } = new("gml", source => Opening().IsMatch(source.Start) && !IsDot(source), Read)
    {
        Extensions = [".gml"],
        Options = ["weightColumn"],
    };

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        var tokens = new Tokens(source.File, source.Text, isGml: true);
        var graph = new DeclaredGraph(source.File, builder) { Direction = Direction.BothWays };
        string[] edgeKeys = ["source", "target", .. DeclaredGraph.WeightKeys(source)];
        bool found = false;
        while (tokens.Next is not null)
        {
            if (!tokens.At("graph"))
            {
                SkipPair(tokens);
                continue;
            }
            if (found)
                throw tokens.Error("a second graph starts here. Keep one graph in a file.");
            found = tokens.Skip("graph");
            tokens.Expect("[", "[ after graph");
            while (!tokens.Skip("]"))
            {
                if (tokens.At("node"))
                    ReadNode(tokens, graph);
                else if (tokens.At("edge"))
                    ReadEdge(tokens, graph, edgeKeys);
                else if (tokens.At("directed"))
                    graph.Direction = Directions.Of(SkipPair(tokens) == "1");
                else
                    SkipPair(tokens);
            }
        }
        graph.Finish();
        return "GML";
    }

    private static void ReadNode(Tokens tokens, DeclaredGraph graph)
    {
        int line = tokens.Line;
        string?[] values = Values(tokens, NodeKeys, required: 1);
        string? label = WebUtility.HtmlDecode(values[1] ?? values[2]);
        if (values[3] == "1")
            graph.Group(values[0]!, label);
        else
            graph.Node(line, values[0]!, label);
    }

    private static void ReadEdge(Tokens tokens, DeclaredGraph graph, string[] keys)
    {
        int line = tokens.Line;
        string?[] values = Values(tokens, keys, required: 2);
        graph.Edge(line, values[0]!, values[1]!, values.Skip(2).FirstOrDefault(weight => weight is not null));
    }

    /// <summary>Reads a named list, and gives the value of each key. The first keys are required.</summary>
    private static string?[] Values(Tokens tokens, string[] keys, int required)
    {
        tokens.Take("a key");
        tokens.Expect("[", "[");
        var values = new string?[keys.Length];
        var isExact = new bool[keys.Length];
        while (!tokens.At("]"))
        {
            // Case counts in GML, so ID is an attribute beside id. It stands in only where there is no id.
            int exact = Array.IndexOf(keys, tokens.Next);
            int wanted = exact >= 0 ? exact : Array.FindIndex(keys, tokens.At);
            string? value = SkipPair(tokens);
            if (wanted >= 0 && (exact >= 0 || !isExact[wanted]))
                (values[wanted], isExact[wanted]) = (value, exact >= 0);
        }
        int absent = Array.IndexOf(values, null, 0, required);
        if (absent >= 0)
            throw tokens.Error($"the list that ends here has no {keys[absent]}.");
        tokens.Skip("]");
        return values;
    }

    /// <summary>Passes a key and its value, and gives the value unless it is a list.</summary>
    private static string? SkipPair(Tokens tokens)
    {
        if (tokens.Next is not [var first, ..] || tokens.IsQuoted || !(char.IsLetter(first) || first == '_'))
            throw tokens.Expected("a key or a closing ]");
        string key = tokens.Take("a key");
        if (tokens.Next is null || tokens.At("]"))
            throw tokens.Expected($"a value for {Words.Quote(key)}");
        if (!tokens.Skip("["))
            return tokens.Take("a value");
        for (int depth = 1; depth > 0; tokens.Take("the rest of a list"))
            depth += tokens.At("[") ? 1 : tokens.At("]") ? -1 : 0;
        return null;
    }

    // DOT sets a graph's attributes with "graph [", inside braces.
    private static bool IsDot(NetworkSource source) => DotOpening().IsMatch(source.Start[..Opening().Match(source.Start).Index]);

    [GeneratedRegex(@"^[ \t]*graph\s*\[", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^[ \t]*(strict\s+)?(di)?graph\b[^{\[]*\{", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex DotOpening();
}
