using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>A config that has passed every check.</summary>
internal sealed class Experiment
{
    public Experiment(Config config, Kinds? kinds = null)
    {
        Config = config;
        Kinds = kinds ?? Kinds.BuiltIn;
        Name = StudyName.Read(config["name"]);
        int seeds = ConfigKeys.Seeds.Whole(config["seeds"], ParameterValues.NoVariables);
        int firstSeed = ConfigKeys.FirstSeed.Whole(config["firstSeed"], ParameterValues.NoVariables);
        Seeds = [.. Enumerable.Range(firstSeed, seeds)];

        var variables = new Variables(config.Optional(Variables.Key));
        var grid = new CellGrid(config, Kinds, variables);
        RequireWithinLimits(grid.Count(), seeds);
        Cells = [.. grid.Cells().Take(Limits.Cells + 1)];
        RequireWithinLimits(Cells.Count, seeds);
        variables.RequireUsed();

        var referenceFile = ReferenceFile(config["reference"]);
        Reference = referenceFile is null ? null : ReferenceTable.Read(referenceFile, KnownDifferences());

        var files = grid.Planner.Files.ToList();
        Inputs = [.. config.Layers.Concat(files.Select(file => file.Source)).Append(referenceFile).OfType<InputFile>().Concat(Kinds.Files).Distinct()];
        Notices = [.. files.Select(file => file.Network.Summary), .. Idle(grid)];
        Warnings = [.. files.SelectMany(file => file.Network.Warnings)];
        Manifest = new Manifest(Resolved(grid, referenceFile), [.. Cells.Select(cell => cell.Info)])
        {
            Notices = [.. files.Select(file => file.AsSeenFrom(config.File, file.Network.Summary))],
            Warnings = [.. files.SelectMany(file => file.Network.Warnings.Select(warning => file.AsSeenFrom(config.File, warning)))],
        };
    }

    public Config Config { get; }

    public Kinds Kinds { get; }

    public string Name { get; }

    public IReadOnlyList<Cell> Cells { get; }

    public IReadOnlyList<int> Seeds { get; }

    public ReferenceTable? Reference { get; }

    public Manifest Manifest { get; }

    /// <summary>Every file that was read.</summary>
    public IReadOnlyList<InputFile> Inputs { get; }

    /// <summary>What the user should hear before the runs start.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>Doubts about the files that were read.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private static InputFile? ReferenceFile(JsonItem source) => source.Kind switch
    {
        JsonValueKind.False => null,
        JsonValueKind.String => source.AsFile(),
        _ => throw source.Expected("a path in quotes, or false"),
    };

    private static string[] Unused(Family[] topologies)
    {
        if (topologies.All(family => family.Entry == FileTopologies.Game))
            return ["players", "actions", "payoffs"];
        return topologies.All(family => family.ReadsFile) ? ["players"] : [];
    }

    /// <summary>A line for each key that is set and changes nothing.</summary>
    private IEnumerable<string> Idle(CellGrid grid)
    {
        foreach (string key in Unused(grid.Topologies.Families).Where(Config.Sets))
            yield return $"\"{key}\" has no effect here: every topology is a file that brings its own.";
        foreach (string key in grid.Paying.Contains(true) ? [] : ((string[])["paymentRule", "deviations"]).Where(Config.Sets))
            yield return $"\"{key}\" has no effect here: \"payments\" is false.";
    }

    private void RequireWithinLimits(double cells, int seeds)
    {
        if (cells <= Limits.Cells && cells * seeds <= Limits.Runs)
            return;
        string size = $"{(Config.Optional(Variables.Key) is null ? "" : "at least ")}{Words.Count(cells, "cell")} with {Words.Count(seeds, "seed")} make {Words.Count(cells * seeds, "run")}.";
        string limits = $"The limits are {Words.Whole(Limits.Cells)} cells and {Words.Whole(Limits.Runs)} runs.";
        throw Config.File.Error($"{size} {limits} Reduce \"seeds\" or shorten a list.");
    }

    private KnownDifference[] KnownDifferences() => [.. Config.Optional("knownDifferences")?.OneOrMany.Select(KnownDifference.Read) ?? []];

    private JsonObject Resolved(CellGrid grid, InputFile? reference)
    {
        JsonNode? Value(string key) => key switch
        {
            "$schema" or "extends" => null,
            "version" => ConfigKeys.Version,
            "description" => Config.Optional(key)?.String(),
            "topologies" => grid.Topologies.Resolved(Config.File),
            "payoffs" => grid.Payoffs.Resolved(Config.File),
            "algorithms" => grid.Algorithms.Resolved(Config.File),
            "paymentRule" => grid.PaymentRules.Resolved(Config.File),
            "start" => grid.Starts.Resolved(Config.File),
            "minority" => grid.Minorities.Resolved(Config.File),
            "save" when grid.Saved.Length > 0 => JsonText.List(grid.Saved),
            "save" => null,
            "spread" => ConfigKeys.Spread.Choice(Config[key]),
            "figures" => JsonText.List(Config[key].OneOrMany.Select(ConfigKeys.Figures.Choice)),
            "reference" when reference is not null => reference.SeenFrom(Config.File),
            "knownDifferences" when reference is null => null,
            _ => Config.Optional(key)?.ToNode(),
        };
        var members = ConfigKeys.All.Select(key => KeyValuePair.Create(key, Value(key)));
        return new JsonObject(members.Where(member => member.Value is not null));
    }
}
