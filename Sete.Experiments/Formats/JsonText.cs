using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sete.Experiments.Formats;

/// <summary>Writes JSON for people to read: whatever fits on a line stays on one.</summary>
internal static class JsonText
{
    private const int Width = 120;

    // These files are never pasted into HTML unescaped, so names may keep their letters.
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Format(JsonNode node) => Format(node, "") + "\n";

    public static string OneLine(JsonNode node) => node.ToJsonString(Options);

    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray List(IEnumerable<string> items) => List(items.Select(item => (JsonNode?)item));

    public static JsonArray List(IEnumerable<double> items) => List(items.Select(item => (JsonNode?)(item + 0.0)));

    private static string Format(JsonNode? node, string indent)
    {
        string inner = indent + "  ";
        string[] parts = node switch
        {
            JsonObject members => [.. members.Select(member => $"{OneLine(member.Key)}: {Format(member.Value, inner)}")],
            JsonArray items => [.. items.Select(item => Format(item, inner))],
            _ => [],
        };
        if (parts.Length == 0)
            return node?.ToJsonString(Options) ?? "null";
        var (open, close, pad) = node is JsonObject ? ('{', '}', " ") : ('[', ']', "");
        bool fits = parts.Sum(part => part.Length + 2L) + indent.Length < Width && !parts.Any(part => part.Contains('\n', StringComparison.Ordinal));
        return fits || (node is JsonArray numbers && numbers.All(item => item?.GetValueKind() == JsonValueKind.Number))
            ? $"{open}{pad}{string.Join(", ", parts)}{pad}{close}"
            : $"{open}\n{inner}{string.Join(",\n" + inner, parts)}\n{indent}{close}";
    }
}
