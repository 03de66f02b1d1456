using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>JSON with a list of nodes and a list of links, as networkx, D3, Cytoscape and graphology write it.</summary>
internal sealed partial class NodeLinkReader(NetworkSource source, NetworkBuilder builder)
{
    private const string Shape = "Sete reads an object with \"nodes\", and \"links\" or \"edges\" "
        + "that each have a \"source\" and a \"target\", as networkx's node_link_data gives.";

    private static readonly string[] IdKeys = ["id", "key"];
    private static readonly string[] LabelKeys = ["label", "name"];
    private static readonly string[] SourceKeys = ["source", "from"];
    private static readonly string[] TargetKeys = ["target", "to"];
    private static readonly string[] UndirectedKeys = ["undirected"];

    private readonly JsonLists lists = new(source.File, Encoding.UTF8.GetBytes(Standard(source.Text)));

    public static NetworkFormat Format { get; } = new("node-link", source => Opening().IsMatch(source.Start), Read)
    {
        Options = ["weightColumn"],
    };

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        try
        {
            new NodeLinkReader(source, builder).ReadGraph();
            return "node-link JSON";
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            int line = (int)((error as JsonException)?.LineNumber ?? 0) + 1;
            throw source.File.Error(line, $"broken JSON. {Words.Printable(error.Message.Split(" LineNumber:")[0])}");
        }
    }

    /// <summary>Python writes NaN and Infinity bare, which JSON does not allow. In quotes they mean to a weight what they should.</summary>
    private static string Standard(string json) =>
        json.Contains("NaN", StringComparison.Ordinal) || json.Contains("Infinity", StringComparison.Ordinal)
            ? StringOrNotFinite().Replace(json, match => match.ValueSpan[0] == '"' ? match.Value : $"\"{match.Value}\"")
            : json;

    private void ReadGraph()
    {
        if (!lists.Has("nodes") || lists.Has("links") == lists.Has("edges"))
            throw source.File.Error($"this is JSON, but not a node-link graph. {Shape}");
        string links = lists.Has("links") ? "links" : "edges";
        var graph = new DeclaredGraph(source.File, builder) { Direction = lists.Direction };
        bool byPosition = EndsArePositions(links);
        var idAt = new List<string>();
        foreach (var (line, node) in lists.Items("nodes"))
        {
            string? label = Text(Find(node, LabelKeys));
            idAt.Add(IdOf(node) ?? (byPosition ? NodeSet.Id(idAt.Count) : label) ?? throw source.File.Error(line, "a node has no \"id\"."));
            graph.Node(line, idAt[^1], label);
        }

        string End(int line, JsonElement link, string[] keys)
        {
            string end = EndOf(link, keys) ?? throw source.File.Error(line, $"a link has no \"{keys[0]}\". {Shape}");
            return byPosition ? idAt[(int)Cells.Whole(end)!] : end;
        }
        string[] weightKeys = DeclaredGraph.WeightKeys(source);
        foreach (var (line, link) in lists.Items(links))
        {
            string? weight = builder.WantsWeights ? Text(Find(link, weightKeys)) : null;
            var direction = Text(Find(link, UndirectedKeys)) == "true" ? Direction.BothWays : Direction.Unstated;
            graph.Edge(line, End(line, link, SourceKeys), End(line, link, TargetKeys), weight, direction);
        }
        graph.Finish();
    }

    /// <summary>D3 and early networkx name a link's ends by their places in the list of nodes.</summary>
    private bool EndsArePositions(string links)
    {
        var ids = new HashSet<string>();
        int count = 0;
        foreach (var (_, node) in lists.Items("nodes").Take(NetworkLimits.Nodes + 1))
        {
            count++;
            var name = Find(node, LabelKeys);
            if ((IdOf(node) ?? (name?.ValueKind == JsonValueKind.Number ? Text(name) : null)) is { } id)
                ids.Add(id);
        }
        bool allAreIds = true;
        foreach (var (_, link) in lists.Items(links))
        {
            foreach (string[] keys in new[] { SourceKeys, TargetKeys })
            {
                string end = EndOf(link, keys) ?? "";
                if (Cells.Whole(end) is not { } place || place < 0 || place >= count)
                    return false;
                allAreIds &= ids.Contains(end);
            }
        }
        return !allAreIds || ids.Count == 0;
    }

    private static string? IdOf(JsonElement node) => Text(node.ValueKind == JsonValueKind.Object ? Find(node, IdKeys) : node);

    private static string? EndOf(JsonElement link, string[] keys)
    {
        if (link.ValueKind == JsonValueKind.Array)
            return link.GetArrayLength() < 2 ? null : Text(link[keys == SourceKeys ? 0 : 1]);
        return Find(link, keys) is { } end ? IdOf(end) ?? Text(Find(end, LabelKeys)) : null;
    }

    /// <summary>The first of the keys that an object has, in itself or where Cytoscape and graphology keep them.</summary>
    private static JsonElement? Find(JsonElement item, string[] keys)
    {
        if (item.ValueKind != JsonValueKind.Object)
            return null;
        foreach (string key in keys)
            if (item.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null)
                return value;
        return item.TryGetProperty("data", out var inner) || item.TryGetProperty("attributes", out inner) ? Find(inner, keys) : null;
    }

    private static string? Text(JsonElement? value) => value?.ValueKind switch
    {
        null or JsonValueKind.Null or JsonValueKind.Object => null,
        JsonValueKind.String => value.Value.GetString(),
        JsonValueKind.Array => $"({string.Join(", ", value.Value.EnumerateArray().Select(part => Text(part)))})",
        _ => Cells.NodeId(value.Value.GetRawText()),
    };

    [GeneratedRegex(@"\A(\{\s*(""|\}|//)|\[\s*[\[{])")]
    private static partial Regex Opening();

    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""|NaN|-?Infinity")]
    private static partial Regex StringOrNotFinite();
}
