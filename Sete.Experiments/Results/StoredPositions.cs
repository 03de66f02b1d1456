using System.Text.Json.Nodes;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>How a manifest keeps coordinates: each axis's entries once, and for each cell an entry's number and its values.</summary>
internal sealed class StoredPositions(JsonItem entries)
{
    private readonly Dictionary<Axis, ILookup<int, AxisEntry>> known =
        Axis.All.ToDictionary(axis => axis, axis => (entries.Object()[axis.Name]?.List() ?? []).Select(ReadEntry).ToLookup(entry => entry.Index));

    public static JsonObject Entries(IEnumerable<CellCoordinates> cells)
    {
        var json = new JsonObject();
        foreach (var axis in Axis.All)
            json[axis.Name] = JsonText.List(cells.Select(cell => axis.Of(cell)?.Entry).OfType<AxisEntry>().Distinct().Select(ToJson));
        return json;
    }

    public static JsonObject Coordinates(CellCoordinates cell)
    {
        var json = new JsonObject();
        foreach (var axis in Axis.All)
            if (axis.Of(cell) is { } position)
                json[axis.Name] = ToJson(position);
        return json;
    }

    public Position? Of(Axis axis, JsonItem coordinates)
    {
        if (coordinates.Object()[axis.Name] is not { } stored)
            return null;
        var index = stored.Required("entry");
        var entry = known[axis][(int)index.Number()].FirstOrDefault() ?? throw index.Expected($"the number of an entry of {axis.Name}");
        return new Position(entry, [.. stored["values"]?.Object().Children.Select(ReadValue) ?? []]);
    }

    private static JsonObject ToJson(AxisEntry entry) => new()
    {
        ["entry"] = entry.Index,
        ["kind"] = entry.Kind,
        ["label"] = entry.Template,
        ["swept"] = JsonText.List(entry.Swept),
        ["tuned"] = JsonText.List(entry.Tuned),
    };

    private static JsonObject ToJson(Position position)
    {
        var json = new JsonObject { ["entry"] = position.Entry.Index };
        if (position.Values.Count > 0)
            json["values"] = new JsonObject(position.Values.Select(value => KeyValuePair.Create(value.Name, (JsonNode?)ToJson(value))));
        return json;
    }

    private static JsonObject ToJson(ParameterValue value)
    {
        var json = new JsonObject { ["written"] = value.Written };
        if (value.Number is { } number)
            json["number"] = number + 0.0;
        return json;
    }

    /// <summary>Format version 2 tuned every swept parameter of a learner.</summary>
    private static AxisEntry ReadEntry(JsonItem item) =>
        new((int)item.Required("entry").Number(), item.Required("kind").String(), item.Required("label").String(), Names(item.Required("swept")))
        {
            Tuned = Names(item["tuned"] ?? item.Required("swept")),
        };

    private static string[] Names(JsonItem list) => [.. list.List().Select(name => name.String())];

    private static ParameterValue ReadValue(JsonItem item) => new(item.Key, item.Required("written").String(), item["number"]?.Number());
}
