using System.Text.Json.Nodes;
using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>A JSON Schema for editors, generated from the catalogues. The loader, not this, decides what is valid.</summary>
internal static class ConfigSchema
{
    public const string FileName = "sete.schema.json";

    public static string Text(Kinds kinds)
    {
        var properties = new Dictionary<string, JsonObject>
        {
            ["$schema"] = Typed("string", "Where editors find this schema."),
            ["version"] = new() { ["description"] = "The config format's version.", ["const"] = ConfigKeys.Version },
            ["extends"] = Typed("string", "A config to build on: a path, or a built-in name."),
            ["name"] = Typed("string", "The results folder's name. By default, the file's."),
            ["description"] = Typed("string", "A line for the report."),
            ["payments"] = OneOrMany(new JsonObject { ["type"] = "boolean" }, "With payments, without, or both."),
            [Variables.Key] = new()
            {
                ["description"] = "Names that any expression may use, each with a number or a list to sweep.",
                ["type"] = "object",
                ["additionalProperties"] = Sweepable(Variables.Value),
            },
            ["compare"] = Typed("boolean", "Also bound each game's Nash and correlated equilibria."),
            ["optimum"] = Typed("boolean", "Also find each game's optimal welfare, or a bound."),
            ["reference"] = new() { ["description"] = "A CSV file of values to compare with, or false.", ["anyOf"] = new JsonArray(Typed("string", "A path."), new JsonObject { ["const"] = false }) },
            ["knownDifferences"] = OneOrMany(
                Closed(["reason"], [("topology", Typed("string", "A label.")), ("players", OneOrMany(Value(ConfigKeys.Players), "Player counts.")), ("reason", Typed("string", "Why."))]),
                "Reference rows that are expected to differ."),
        };
        foreach (var axis in Axis.All)
            properties[axis.ConfigKey] = OneOrMany(Entries(kinds[axis]), $"{axis.Title}.");
        properties[Axis.Minority.ConfigKey] = OneOrMany(Minority(), Minorities.Entry.Summary);
        properties[ConfigKeys.Save.Name] = OneOrMany(Value(ConfigKeys.Save), ConfigKeys.Save.Summary, fewest: 0);
        foreach (var parameter in ConfigKeys.Listed)
            properties[parameter.Name] = Sweepable(parameter);
        foreach (var parameter in ConfigKeys.Single)
            properties[parameter.Name] = Described(Value(parameter), Summary(parameter));

        var schema = Closed([], ConfigKeys.All.Select(key => (key, properties[key])));
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Sete config");
        schema["anyOf"] = new JsonArray(new JsonObject { ["required"] = new JsonArray("topologies") }, new JsonObject { ["required"] = new JsonArray("extends") });
        return JsonText.Format(schema);
    }

    private static JsonObject Entries(IReadOnlyList<Entry> catalogue) => new()
    {
        ["anyOf"] = JsonText.List(catalogue
            .Select(entry => Closed(
                ["kind", .. Required(entry)],
                [
                    ("kind", new JsonObject { ["const"] = entry.Kind, ["description"] = entry.Summary }),
                    ("label", Typed("string", "Its name in tables; {parameter} stands for a value.")),
                    .. entry.Parameters.Select(parameter => (parameter.Name, Sweepable(parameter))),
                ]))
            .Prepend(new JsonObject { ["enum"] = JsonText.List(catalogue.Where(entry => !Required(entry).Any()).Select(entry => entry.Kind)) })),
    };

    private static JsonObject Minority()
    {
        JsonObject Of(Parameter parameter) =>
            parameter == Minorities.Algorithm ? new() { ["$ref"] = $"#/properties/{Axis.Algorithm.ConfigKey}" } : Sweepable(parameter);
        return Closed([], [("label", Typed("string", "Its name in tables.")), .. Minorities.Entry.Parameters.Select(parameter => (parameter.Name, Of(parameter)))]);
    }

    private static IEnumerable<string> Required(Entry entry) =>
        entry.Parameters.Where(parameter => parameter.IsRequired || parameter == FileTopologies.Path).Select(parameter => parameter.Name);

    private static JsonObject Value(Parameter parameter) =>
        parameter.Rank > 0 ? new() { ["type"] = "array", ["minItems"] = 1, ["items"] = Value(parameter with { Rank = parameter.Rank - 1 }) }
        : parameter.IsText ? new() { ["type"] = "string" }
        : parameter.Choices.Count > 0 ? new() { ["enum"] = JsonText.List(parameter.Choices.Select(choice => bool.TryParse(choice, out bool flag) ? flag : (JsonNode)choice)) }
        : new() { ["type"] = new JsonArray(parameter.IsWhole ? "integer" : "number", "string"), ["minimum"] = parameter.Least, ["maximum"] = parameter.Most };

    private static string Summary(Parameter parameter) => parameter.Default.Length == 0 ? parameter.Summary : $"{parameter.Summary} Default: {parameter.Default}.";

    private static JsonObject Sweepable(Parameter parameter) => OneOrMany(Value(parameter), Summary(parameter));

    private static JsonObject OneOrMany(JsonObject one, string description, int fewest = 1) => new()
    {
        ["description"] = description,
        ["anyOf"] = new JsonArray(one, new JsonObject { ["type"] = "array", ["minItems"] = fewest, ["items"] = one.DeepClone() }),
    };

    private static JsonObject Typed(string type, string description) => Described(new JsonObject { ["type"] = type }, description);

    private static JsonObject Described(JsonObject schema, string description)
    {
        schema.Insert(0, "description", description);
        return schema;
    }

    private static JsonObject Closed(string[] required, IEnumerable<(string Key, JsonObject Schema)> properties) => new()
    {
        ["type"] = "object",
        ["required"] = JsonText.List(required),
        ["additionalProperties"] = false,
        ["properties"] = new JsonObject(properties.Select(property => KeyValuePair.Create(property.Key, (JsonNode?)property.Schema))),
    };
}
