using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A number that a config sweeps, as one cell has it.</summary>
/// <param name="Axis">Whose parameter it is: topology, payoffs or algorithm.</param>
/// <param name="Parameter">Its name.</param>
/// <param name="Value">Its value in this cell.</param>
/// <param name="Family">The label that all its values share.</param>
internal sealed record SweptValue(string Axis, string Parameter, double Value, string Family);

/// <summary>What a results folder remembers of a cell.</summary>
/// <param name="Key">Its labels.</param>
/// <param name="Settings">Everything that determines its runs but the seed, as words of the form key=value.</param>
/// <param name="Swept">The swept numbers.</param>
internal sealed record CellInfo(CellKey Key, string Settings, IReadOnlyList<SweptValue> Swept)
{
    public string Setting(string key) => Settings.Split(' ').FirstOrDefault(word => word.StartsWith(key + "=", StringComparison.Ordinal))?[(key.Length + 1)..] ?? "";
}

/// <summary>manifest.json: the folder's format version, the resolved config and its cells.</summary>
internal sealed record Manifest(JsonObject Config, IReadOnlyList<CellInfo> Cells)
{
    public const string FileName = "manifest.json";
    private const int FormatVersion = 1;

    public string Name => (string)Config["name"]!;

    public string? Description => (string?)Config["description"];

    public bool ShowsStandardError => (string?)Config["spread"] == "se";

    public static Manifest Read(InputFile file)
    {
        var root = JsonReader.Read(file);
        root.Required("formatVersion");
        root.RequireVersion("formatVersion", FormatVersion);
        var config = root.Required("config");
        foreach (var text in config.Required("figures").List().Concat([config.Required("name"), config.Required("spread"), config["description"] ?? config.Required("name")]))
            text.String();
        return new Manifest(config.ToNode().AsObject(), [.. root.Required("cells").List().Select(ReadCell)]);
    }

    public bool Draws(string figure) => Config["figures"]!.AsArray().Any(kind => (string?)kind == "all" || (string?)kind == figure);

    public string ToJson() => JsonText.Format(new JsonObject
    {
        ["formatVersion"] = FormatVersion,
        ["config"] = Config.DeepClone(),
        ["cells"] = JsonSerializer.SerializeToNode(Cells, JsonSerializerOptions.Web),
    });

    private static CellInfo ReadCell(JsonItem cell)
    {
        var key = cell.Required("key");
        int Whole(string name) => (int)key.Required(name).Number();
        return new CellInfo(
            new CellKey(
                key.Required("topology").String(), Whole("players"), Whole("actions"), key.Required("algorithm").String(),
                key.Required("payments").Boolean(), Whole("steps"), key.Required("payoffs").String()),
            cell.Required("settings").String(),
            [.. cell.Required("swept").List().Select(swept => new SweptValue(
                swept.Required("axis").String(), swept.Required("parameter").String(), swept.Required("value").Number(), swept.Required("family").String()))]);
    }
}
