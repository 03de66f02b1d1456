using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>One entry of "topologies", "payoffs" or "algorithms": a kind, whose parameters may be lists.</summary>
internal sealed class Family
{
    private const int LongestLabel = 200;

    private readonly JsonItem[] written;

    public Family(JsonItem item, IReadOnlyList<Entry> catalogue)
    {
        Item = item;
        var kind = item.IsObject ? item.Required("kind") : item.Kind == JsonValueKind.String ? item : throw item.Expected("a kind in quotes, or an object with a \"kind\"");
        Entry = catalogue.FirstOrDefault(entry => entry.Kind == kind.String())
            ?? throw kind.Error($"unknown kind {kind.Description}. {Words.Allowed(kind.Text, catalogue.Select(entry => entry.Kind))}");
        string[] keys = ["kind", "label", .. Entry.Parameters.Select(parameter => parameter.Name)];
        if (item.Children.FirstOrDefault(member => !keys.Contains(member.Key)) is { } unknown)
            throw unknown.Error($"unknown key for {Entry.Kind}. {Words.Allowed(unknown.Key, keys)}");
        written = [.. Entry.Parameters.Select(parameter =>
            item[parameter.Name] ?? (parameter == FileTopologies.Path ? throw item.Error($"the kind {Entry.Kind} needs a \"path\".") : parameter.DefaultIn(item)))];

        // A default label shows every parameter that was given, so turning a value into a list renames no existing row.
        string label = item["label"] is { } own ? Checked(own) : Entry.Parameters.Contains(FileTopologies.Path) ? "{path}" : Entry.Kind;
        Template = label + string.Concat(Entry.Parameters
            .Where((parameter, p) => parameter.IsSweep(written[p]) || (item["label"] is null && item[parameter.Name] is not null && Entry != FileTopologies.Network))
            .Where(parameter => !label.Contains($"{{{parameter.Name}}}", StringComparison.Ordinal))
            .Select(parameter => $" {parameter.Name}={{{parameter.Name}}}"));
    }

    public JsonItem Item { get; }

    public Entry Entry { get; }

    /// <summary>The label, with {name} for each parameter's value.</summary>
    public string Template { get; }

    public double Count => Choices.Aggregate(1.0, (product, values) => product * values.Count);

    /// <summary>The parameters that take more than one value.</summary>
    public IEnumerable<Parameter> Swept => Entry.Parameters.Zip(Choices).Where(pair => pair.Second.Count > 1).Select(pair => pair.First);

    private IEnumerable<IReadOnlyList<JsonItem>> Choices => Entry.Parameters.Select((parameter, p) => parameter.IsSweep(written[p]) ? written[p].Children : [written[p]]);

    public IEnumerable<Variant> Variants() => Choices
        .Aggregate((IEnumerable<JsonItem[]>)[[]], (partial, values) => partial.SelectMany(_ => values, (JsonItem[] chosen, JsonItem value) => (JsonItem[])[.. chosen, value]))
        .Select(values => new Variant(this, values));

    /// <summary>The entry with every default spelled out, and paths as the given config would write them.</summary>
    public JsonObject Resolved(InputFile root)
    {
        var json = new JsonObject { ["kind"] = Entry.Kind, ["label"] = Template };
        JsonNode Rebased(JsonItem path) => path.IsList ? JsonText.List(path.Children.Select(Rebased)) : InputFile.Named(path.String(), path.Place.File).SeenFrom(root);
        foreach (var (parameter, value) in Entry.Parameters.Zip(written))
            json[parameter.Name] = parameter == FileTopologies.Path ? Rebased(value) : value.ToNode();
        return json;
    }

    private static string Checked(JsonItem label) => label.String().Length is > 0 and <= LongestLabel && label.Text == Words.Printable(label.Text).Trim()
        ? label.Text
        : throw label.Expected($"1 to {LongestLabel} characters on one line, with no space at either end");
}
