using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>A --set KEY=VALUE. The key may reach inside an entry, as in topologies.0.probability.</summary>
internal static partial class Override
{
    private static readonly JsonPlace CommandLine = new(null, "--set");

    /// <summary>The new value of the top-level key.</summary>
    public static JsonItem Apply(string assignment, Func<string, JsonItem?> current)
    {
        if (assignment.Split('=', 2) is not [var key, var text] || key.Split(['.', ':', '[', ']'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is not [var top, .. var rest])
            throw CommandLine.Error($"expected KEY=VALUE, such as players=16,64, not {Words.Quote(assignment)}.");
        string[] settable = [.. ConfigKeys.All.Except(["$schema", "version", "extends"])];
        if (!settable.Contains(top))
            throw CommandLine.Member(top).Error($"unknown key. {Words.Allowed(top, settable)}");
        var value = Replace(current(top), CommandLine.Member(top), rest, text.Trim());
        ConfigLayer.RefuseHoles(value);
        return value;
    }

    private static JsonItem Replace(JsonItem? item, JsonPlace place, string[] path, string text)
    {
        if (path is not [var step, .. var rest])
            return Value(text, place);
        if (item is not null && int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int index))
        {
            var items = item.OneOrMany;
            if (index >= items.Count)
                throw place.Error($"there is no entry {index}; they count from 0 to {items.Count - 1}.");
            var entry = Replace(items[index], item.IsList ? ItemOf(place, index) : place, rest, text);
            return item.IsList ? item with { Children = [.. items.Select((old, i) => i == index ? entry : old)] } : entry;
        }

        if (item is null && place.Key == Variables.Key)
            item = new JsonItem(JsonValueKind.Object, "", [], place);

        // "pga" is short for { "kind": "pga" }.
        if (item is { Kind: JsonValueKind.String })
            item = new JsonItem(JsonValueKind.Object, "", [item with { Place = item.Place.Member("kind") }], item.Place);
        return item is { IsObject: true }
            ? item with { Children = [.. item.Children.Where(member => member.Key != step), Replace(item[step], place.Member(step), rest, text)] }
            : throw place.Error($"it has no part called {Words.Quote(step)}. Pick a list's entry by its number, as in topologies.0.probability.");
    }

    private static JsonPlace ItemOf(JsonPlace list, int index) => list with { Parent = list.Path, Key = null, Index = index };

    /// <summary>JSON, or bare words and expressions with commas between them.</summary>
    private static JsonItem Value(string text, JsonPlace place)
    {
        if (text.Length == 0)
            throw place.Error("the value is empty.");
        if (text[0] is '[' or '{' or '"')
            return JsonReader.Parse(text, place);
        if (place.Key is "name" or "description" or "label" or "path")
            return new JsonItem(JsonValueKind.String, text, [], place);
        string[] parts = [.. SplitOutsideBrackets(text)];
        return parts.Length > 1 ? new JsonItem(JsonValueKind.Array, "", [.. parts.Select((part, i) => Value(part.Trim(), ItemOf(place, i)))], place)
            : JsonScalar().IsMatch(text) ? JsonReader.Parse(text, place)
            : new JsonItem(JsonValueKind.String, text, [], place);
    }

    private static IEnumerable<string> SplitOutsideBrackets(string text)
    {
        int start = 0;
        for (int i = 0, depth = 0; i < text.Length; i++)
        {
            depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
            if (text[i] != ',' || depth != 0)
                continue;
            yield return text[start..i];
            start = i + 1;
        }
        yield return text[start..];
    }

    [GeneratedRegex(@"^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$")]
    private static partial Regex JsonScalar();
}
