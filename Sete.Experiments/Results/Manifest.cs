using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sete.Experiments.Results;

/// <summary>What a results folder says of itself: the resolved config and its cells.</summary>
internal sealed class Manifest(JsonObject config, IReadOnlyList<CellInfo> cells)
{
    public const string FileName = "manifest.json";

    /// <summary>More than any config may ask for.</summary>
    private const int MostSeeds = 10_000_000;

    /// <summary>Every release writes these, even with no rows. Format version 1 does not list its tables.</summary>
    public static IReadOnlyList<string> AlwaysDerived { get; } = ["summary.csv", "effects.csv", "leads.csv"];

    public JsonObject Config { get; } = config;

    public IReadOnlyList<CellInfo> Cells { get; } = cells;

    /// <summary>The format of the folder that it was read from.</summary>
    public int Version { get; init; } = ManifestFormat.Version;

    /// <summary>The <see cref="Numerics"/> that its runs came from; null in format version 1.</summary>
    public string? NumericalVersion { get; init; }

    /// <summary>Each stored table's <see cref="ContentDigest"/>, by file name; null in format version 1, and until it is stored.</summary>
    public IReadOnlyDictionary<string, string>? Digests { get; init; }

    /// <summary>The names of its CSV files. Until it is stored, only those that the config alone decides on.</summary>
    public IEnumerable<string> Tables => SavedResults.TablesPromisedBy(this).Concat(AlwaysDerived).Union(Digests?.Keys ?? []);

    /// <summary>A line on each file that was read.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The doubts about those files.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<SweptParameter> Swept => field ??= SweptParameter.AllOf(Coordinates);

    public bool SavesPlayers => Saves("players");

    public bool SavesCurves => Saves("curves");

    public bool HasReference => Config["reference"]?.GetValueKind() == JsonValueKind.String;

    public bool FindsOptimum => Config["optimum"]?.GetValueKind() == JsonValueKind.True;

    public bool Compares => Config["compare"]?.GetValueKind() == JsonValueKind.True;

    /// <summary>Null if the config gives them by an expression.</summary>
    public IReadOnlyList<int>? Seeds => (Whole("firstSeed"), Whole("seeds")) is ({ } first, { } count and <= MostSeeds)
        ? [.. Enumerable.Range(0, count).Select(offset => first + offset)]
        : null;

    /// <summary>The values of "figures".</summary>
    public IEnumerable<string> Figures => Config["figures"]!.AsArray().Select(kind => (string)kind!);

    public string Name => (string)Config["name"]!;

    public string? Description => (string?)Config["description"];

    public bool ShowsStandardError => (string?)Config["spread"] == "se";

    public IEnumerable<CellCoordinates> Coordinates => Cells.Select(cell => cell.Coordinates);

    public ILookup<(string Topology, int Players, int Actions), CellCoordinates> OnGraphs =>
        field ??= Coordinates.ToLookup(cell => (cell.Game.Topology.Label, cell.Game.Players, cell.Game.Actions));

    private Dictionary<CellKey, CellInfo> ByKey => field ??= Cells.DistinctBy(cell => cell.Key).ToDictionary(cell => cell.Key);

    /// <summary>The cell with those labels, or null.</summary>
    public CellInfo? Find(CellKey key) => ByKey.GetValueOrDefault(key);

    public Settings SettingsOf(CellCoordinates cell) => ByKey[cell.Key].Settings;

    public bool Draws(string figure) => Figures.Contains("all") || Figures.Contains(figure);

    private int? Whole(string key) =>
        Config[key] is JsonValue value && value.TryGetValue(out double number) && number >= 0 ? (int)number : null;

    private bool Saves(string what) => Config["save"]?.AsArray().Any(kind => (string?)kind == what) == true;
}
