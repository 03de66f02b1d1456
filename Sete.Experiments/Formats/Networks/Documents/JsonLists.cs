using System.Text.Json;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>A JSON graph's lists of nodes and links, parsed one item at a time so that a large file is never held as a tree.</summary>
internal sealed class JsonLists
{
    private static readonly JsonReaderOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly InputFile file;
    private readonly byte[] json;
    private readonly Dictionary<string, Position> starts = [];

    public JsonLists(InputFile file, byte[] json)
    {
        (this.file, this.json) = (file, json);
        var reader = new Utf8JsonReader(json, Lenient);
        reader.Read();
        if (reader.TokenType != JsonTokenType.StartObject)
            return;
        FindLists(ref reader);

        // This throws if more than comments follow.
        reader.Read();
    }

    /// <summary>From networkx's "directed", or the "type" among graphology's "options".</summary>
    public Direction Direction { get; private set; }

    public bool Has(string list) => starts.ContainsKey(list);

    public IEnumerable<(int Line, JsonElement Item)> Items(string list)
    {
        var position = starts[list];
        for (int line = 1, counted = 0; Next(ref position, out int start) is { } item; counted = start)
        {
            line += json.AsSpan(counted..start).Count((byte)'\n');
            using (item)
                yield return (line, item.RootElement);
        }
    }

    private void FindLists(ref Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = reader.GetString()!;
            reader.Read();
            if (key is "graph" or "elements" or "options" && reader.TokenType == JsonTokenType.StartObject)
            {
                FindLists(ref reader);
                continue;
            }
            if (key == "directed" && reader.TokenType is JsonTokenType.True or JsonTokenType.False)
                Direction = Directions.Of(reader.GetBoolean());
            if (key == "type" && reader.TokenType == JsonTokenType.String && Direction == Direction.Unstated)
                Direction = Directions.Named(reader.GetString());
            bool isList = key is "nodes" or "links" or "edges" && reader.TokenType == JsonTokenType.StartArray;
            if (isList && !starts.TryAdd(key, new Position((int)reader.BytesConsumed, reader.CurrentState)))
                throw file.Error($"it has two lists of \"{key}\". Keep one graph in a file.");
            reader.Skip();
        }
    }

    private JsonDocument? Next(ref Position position, out int start)
    {
        var reader = new Utf8JsonReader(json.AsSpan(position.Offset), isFinalBlock: true, position.State);
        reader.Read();
        start = position.Offset + (int)reader.TokenStartIndex;
        if (reader.TokenType == JsonTokenType.EndArray)
            return null;
        reader.Skip();
        position = new Position(position.Offset + (int)reader.BytesConsumed, reader.CurrentState);
        if (position.Offset - start > NetworkLimits.Line)
            throw file.Error($"a node or link is longer than the limit of {Words.Whole(NetworkLimits.Line)} characters.");
        var options = new JsonDocumentOptions { CommentHandling = Lenient.CommentHandling, AllowTrailingCommas = true };
        return JsonDocument.Parse(json.AsMemory(start..position.Offset), options);
    }

    private readonly record struct Position(int Offset, JsonReaderState State);
}
