namespace Sete.Experiments.Formats.Networks;

/// <summary>GML: nested lists of keys and values, of which only the graph's node ids and edge ends matter.</summary>
internal static class GmlReader
{
    public static string Read(InputFile file, string text, NetworkBuilder builder)
    {
        var tokens = new Tokens(file, text, isGml: true);
        var nodes = new List<(int, string)>();
        var edges = new List<(int, string, string)>();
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
                int line = tokens.Line;
                if (tokens.Skip("node"))
                    nodes.Add((line, Values(tokens, "id")[0]));
                else if (tokens.Skip("edge") && Values(tokens, "source", "target") is var ends)
                    edges.Add((line, ends[0], ends[1]));
                else
                    SkipPair(tokens);
            }
        }
        builder.AddDeclared(nodes, edges);
        return "GML";
    }

    private static string[] Values(Tokens tokens, params string[] keys)
    {
        tokens.Expect("[", "[");
        var values = new string?[keys.Length];
        while (!tokens.At("]"))
        {
            int wanted = Array.FindIndex(keys, tokens.Skip);
            if (wanted < 0)
                SkipPair(tokens);
            else
                values[wanted] = tokens.At("[") || tokens.At("]") ? throw tokens.Expected($"a value for {keys[wanted]}") : tokens.Take($"a value for {keys[wanted]}");
        }
        string[] all = [.. values.Select((value, key) => value ?? throw tokens.Error($"the list that ends here has no {keys[key]}."))];
        tokens.Skip("]");
        return all;
    }

    private static void SkipPair(Tokens tokens)
    {
        if (tokens.Next is not [var first, ..] || tokens.IsQuoted || !(char.IsLetter(first) || first == '_'))
            throw tokens.Expected("a key or a closing ]");
        string key = tokens.Take("a key");
        int depth = 0;
        do
        {
            depth += tokens.At("[") ? 1 : tokens.At("]") ? -1 : 0;
            _ = depth < 0 ? throw tokens.Expected($"a value for {Words.Quote(key)}") : tokens.Take($"the rest of {Words.Quote(key)}");
        }
        while (depth > 0);
    }
}
