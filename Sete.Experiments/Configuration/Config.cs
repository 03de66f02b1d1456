using System.Text.Json;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>A config with its bases, its overrides and its defaults applied. A later layer replaces a key's whole value.</summary>
internal sealed class Config
{
    private readonly Dictionary<string, JsonItem> values = [];
    private readonly HashSet<string> given = [];

    private Config(InputFile file) => File = file;

    public static IEnumerable<InputFile> BuiltIns =>
        InputFile.BuiltIns.Where(file => file.Extension == ".json" && file.Path == file.Stem + ".json" && !file.Stem.EndsWith(".schema", StringComparison.Ordinal));

    public InputFile File { get; }

    /// <summary>The config files that were read, this one first.</summary>
    public List<InputFile> Layers { get; } = [];

    public JsonItem this[string key] => values[key];

    /// <param name="name">A path, or the name of a built-in config.</param>
    /// <param name="overrides">Each is KEY=VALUE.</param>
    public static Config Load(string name, IEnumerable<string> overrides)
    {
        var config = new Config(Find(name, null) ?? throw new InputException(
            $"{name}: no such file, and no built-in config has that name. {Words.Allowed(name, BuiltIns.Select(file => file.Stem))}"));
        var root = config.Add(config.File);
        config.AddDefaults(root);
        foreach (string assignment in overrides)
        {
            var value = Override.Apply(assignment, config.values.GetValueOrDefault);
            config.values[value.Key] = value;
            config.given.Add(value.Key);
        }
        return config.values.ContainsKey("topologies")
            ? config
            : throw config.File.Error("the key \"topologies\" is missing. Try \"topologies\": [\"ring\"], or see `sete list`.");
    }

    public JsonItem? Optional(string key) => values.GetValueOrDefault(key);

    /// <summary>Whether this config or the command line sets the key, rather than a base or a default.</summary>
    public bool Sets(string key) => given.Contains(key);

    private static InputFile? Find(string name, InputFile? within)
    {
        var file = InputFile.Named(name, within);
        return file.Exists ? file : BuiltIns.FirstOrDefault(builtIn => builtIn.Stem == name);
    }

    private JsonItem Add(InputFile file)
    {
        Layers.Add(file);
        var layer = ConfigLayer.Load(file);
        foreach (var member in layer.Children.Where(member => file == File || member.Key is not ("name" or "description")))
            if (values.TryAdd(member.Key, member) && file == File)
                given.Add(member.Key);
        if (layer["extends"] is { } extends)
        {
            var parent = Find(extends.String(), file) ?? throw extends.Error($"{extends.Description} is neither a file nor a built-in config.");
            if (Layers.Exists(earlier => earlier.Identity == parent.Identity) || Layers.Count > 50)
                throw extends.Error($"the configs extend each other in a circle: {string.Join(" -> ", Layers.Append(parent).Take(8))}.");
            Add(parent);
        }
        return layer;
    }

    private void AddDefaults(JsonItem root)
    {
        var nowhere = root with { Place = new JsonPlace(null, File.ToString()) };
        var defaults = ConfigKeys.Listed.Concat(ConfigKeys.Single).Select(parameter => parameter.DefaultIn(nowhere))
            .Concat(JsonReader.Parse(ConfigKeys.OtherDefaults, nowhere.Place).Children)
            .Append(new JsonItem(JsonValueKind.String, File.Stem, [], nowhere.Place.Member("name")));
        foreach (var item in defaults)
            values.TryAdd(item.Key, item);
    }
}
