using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Experiments.Analysis;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>A config that has passed every check.</summary>
internal sealed class Experiment
{
    public Experiment(Config config)
    {
        Config = config;
        Name = FolderName(config["name"]);
        int seeds = ConfigKeys.Seeds.Whole(config["seeds"], ParameterValues.NoVariables);
        Seeds = [.. Enumerable.Range(ConfigKeys.FirstSeed.Whole(config["firstSeed"], ParameterValues.NoVariables), seeds)];

        var grid = new CellGrid(config);
        double cells = grid.Count();
        if (cells > Limits.Cells || cells * seeds > Limits.Runs)
            throw config.File.Error($"{Words.Count(cells, "cell")} with {Words.Count(seeds, "seed")} make {Words.Count(cells * seeds, "run")}. "
                + $"The limits are {Words.Whole(Limits.Cells)} cells and {Words.Whole(Limits.Runs)} runs. Reduce \"seeds\" or shorten a list.");
        Cells = grid.Cells();

        var source = config["reference"];
        var referenceFile = source.Kind == JsonValueKind.False ? null
            : InputFile.Named(source.Kind == JsonValueKind.String ? source.Text : throw source.Expected("a path in quotes, or false"), source.Place.File);
        Reference = referenceFile is null ? null : ReferenceTable.Read(referenceFile, [.. config.Optional("knownDifferences")?.OneOrMany.Select(KnownDifference.Read) ?? []]);
        Manifest = new Manifest(Resolved(grid, referenceFile), [.. Cells.Select(cell => cell.Info)]);

        var files = grid.Topologies.Where(family => family.Entry.Parameters.Contains(FileTopologies.Path)).SelectMany(family => family.Variants()).Select(variant => variant.File);
        Inputs = [.. config.Layers.Concat(files).Append(referenceFile).OfType<InputFile>().Distinct()];
        Notices = [.. grid.Planner.Notices, .. Unused(grid).Where(config.Sets).Select(key => $"\"{key}\" has no effect here: every topology is a file that brings its own.")];
    }

    public Config Config { get; }

    public string Name { get; }

    public IReadOnlyList<Cell> Cells { get; }

    public IReadOnlyList<int> Seeds { get; }

    public ReferenceTable? Reference { get; }

    public Manifest Manifest { get; }

    /// <summary>Every file that was read.</summary>
    public IReadOnlyList<InputFile> Inputs { get; }

    /// <summary>What the user should hear before the runs start.</summary>
    public IReadOnlyList<string> Notices { get; }

    private static string FolderName(JsonItem name) =>
        name.String() is { Length: > 0 and <= 80 } text && text.Trim('.', ' ').Length > 0 && text == Words.Printable(text) && text.IndexOfAny(['/', '\\', .. Path.GetInvalidFileNameChars()]) < 0
            ? text
            : throw name.Expected("a name that can be a folder's: at most 80 characters and no slashes");

    private static string[] Unused(CellGrid grid) =>
        grid.Topologies.All(family => family.Entry == FileTopologies.Game) ? ["players", "actions", "payoffs"]
        : grid.Topologies.All(family => family.Entry.Parameters.Contains(FileTopologies.Path)) ? ["players"]
        : [];

    private JsonObject Resolved(CellGrid grid, InputFile? reference)
    {
        JsonNode Entries(Family[] families) => JsonText.List(families.Select(family => family.Resolved(Config.File)));
        JsonNode? Value(string key) => key switch
        {
            "$schema" or "extends" => null,
            "version" => ConfigKeys.Version,
            "description" => Config.Optional(key)?.String(),
            "topologies" => Entries(grid.Topologies),
            "payoffs" => Entries(grid.Payoffs),
            "algorithms" => Entries(grid.Algorithms),
            "spread" => ConfigKeys.Spread.Choice(Config[key]),
            "figures" => JsonText.List(Config[key].OneOrMany.Select(ConfigKeys.Figures.Choice)),
            "reference" when reference is not null => reference.SeenFrom(Config.File),
            "knownDifferences" when reference is null => null,
            _ => Config.Optional(key)?.ToNode(),
        };
        return new JsonObject(ConfigKeys.All.Select(key => KeyValuePair.Create(key, Value(key))).Where(member => member.Value is not null));
    }
}
