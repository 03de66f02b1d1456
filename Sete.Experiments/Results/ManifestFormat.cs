using System.Text.Json.Nodes;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>manifest.json, whose version is the whole folder's.</summary>
internal static class ManifestFormat
{
    public const int Version = 3;

    /// <summary>Where a stored cell lies on an axis. The suffix is what the cell's label has beyond that position's.</summary>
    private delegate Position? PositionReader(Axis axis, JsonItem cell, string suffix);

    public static string Text(Manifest manifest, IReadOnlyDictionary<string, string> digests) => JsonText.Format(new JsonObject
    {
        ["formatVersion"] = Version,
        ["numericalVersion"] = Numerics.Of(manifest.FindsOptimum || manifest.Compares),
        ["tables"] = new JsonObject(digests.Select(table => KeyValuePair.Create(table.Key, (JsonNode?)table.Value))),
        ["config"] = manifest.Config.DeepClone(),
        ["notices"] = JsonText.List(manifest.Notices),
        ["warnings"] = JsonText.List(manifest.Warnings),
        ["entries"] = StoredPositions.Entries(manifest.Coordinates),
        ["cells"] = JsonText.List(manifest.Cells.Select(ToJson)),
    });

    public static Manifest Read(InputFile file)
    {
        var root = JsonReader.ReadStored(file);
        root.RequireVersion("formatVersion", Version);
        int version = (int)root.Required("formatVersion").Number();
        var config = Checked(root.Required("config"));
        var positions = Positions(root, version);
        var cells = root.Required("cells").List().Select(cell => ReadCell(cell, config, positions));
        return new Manifest(config.ToNode().AsObject(), [.. cells])
        {
            Version = version,
            NumericalVersion = root["numericalVersion"]?.String(),
            Digests = root["tables"]?.Object().Children.ToDictionary(TableName, table => table.String()),
            Notices = Lines(root["notices"]),
            Warnings = Lines(root["warnings"]),
        };
    }

    private static PositionReader Positions(JsonItem root, int version)
    {
        if (version == 1)
            return new Version1Positions(root.Required("config")).Of;
        var stored = new StoredPositions(root.Required("entries"));
        return (axis, cell, _) => stored.Of(axis, cell.Required("coordinates"));
    }

    private static string TableName(JsonItem table) =>
        table.Key == Slug.Of(Path.GetFileNameWithoutExtension(table.Key)) + ".csv" ? table.Key : throw table.Error("this is no table's name.");

    private static string[] Lines(JsonItem? list) => [.. list?.List().Select(line => line.String()) ?? []];

    /// <summary>Refuses a config whose values that reports use are not text.</summary>
    private static JsonItem Checked(JsonItem config)
    {
        config.Required("name").String();
        config.Required("spread").String();
        config["description"]?.String();
        Lines(config.Required("figures"));
        Lines(config["save"]);
        return config;
    }

    private static JsonObject ToJson(CellInfo cell) => new()
    {
        ["key"] = ToJson(cell.Key),
        ["settings"] = cell.Settings.Text,
        ["swept"] = JsonText.List(SweptNumbers(cell.Coordinates)),
        ["coordinates"] = StoredPositions.Coordinates(cell.Coordinates),
    };

    private static JsonObject ToJson(CellKey key) => new()
    {
        ["topology"] = key.Topology,
        ["players"] = key.Players,
        ["actions"] = key.Actions,
        ["algorithm"] = key.Algorithm,
        ["payments"] = key.Payments,
        ["steps"] = key.Steps,
        ["payoffs"] = key.Payoffs,
        ["paymentRule"] = key.PaymentRule,
        ["start"] = key.Start,
        ["minority"] = key.Minority,
    };

    /// <summary>For programs that were written against version 1. The coordinates say all of this.</summary>
    private static IEnumerable<JsonObject> SweptNumbers(CellCoordinates cell) =>
        from axis in Axis.All
        from value in axis.Of(cell)?.Swept ?? []
        where value is { Number: not null, IsVariable: false }
        select new JsonObject
        {
            ["axis"] = axis.Name,
            ["parameter"] = value.Name,
            ["value"] = value.Number,
            ["family"] = axis.Of(cell)!.Without(value.Name).Label + axis.Suffix(cell),
        };

    private static CellInfo ReadCell(JsonItem cell, JsonItem config, PositionReader positions)
    {
        var key = cell.Required("key");
        var settings = new Settings(cell.Required("settings").String());
        int Whole(string name) => (int)key.Required(name).Number();
        Choice Chosen(string name, string fallback) => Choice.Of(name, settings[name]?.Value ?? "", config.Required(name).IsList, fallback);
        Position On(Axis axis, string suffix = "") => positions(axis, cell, suffix) ?? throw cell.Error($"this cell has no {axis.Name}.");

        var rescaling = Chosen("rescaling", "global");
        var strategy = Chosen("measuredStrategy", "learned");
        var plan = Chosen("paymentPlan", "exact");
        var payoffs = On(Axis.Payoffs, rescaling.Suffix);
        var game = new GameCoordinates(On(Axis.Topology), Whole("players"), Whole("actions"), payoffs, rescaling, Whole("steps"))
        {
            Start = positions(Axis.Start, cell, "") ?? new Position(AxisEntry.UniformStart, []),
            Minority = positions(Axis.Minority, cell, ""),
        };
        var algorithm = On(Axis.Algorithm, strategy.Suffix + plan.Suffix);
        var rule = key.Required("payments").Boolean() ? On(Axis.PaymentRule) : null;
        return new CellInfo(new CellCoordinates(game, algorithm, strategy, plan, rule), settings);
    }
}
