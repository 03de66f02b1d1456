using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>One entry of an axis in a config: a kind, whose parameters may be lists.</summary>
internal sealed class Family
{
    private const int LongestLabel = 200;

    private readonly Setting[] settings;
    private readonly string template;

    public Family(Axis axis, JsonItem item, int index, IReadOnlyList<Entry> catalogue, Variables variables)
    {
        Axis = axis;
        Variables = variables;
        Item = item;
        Entry = Find(item, catalogue);
        RefuseUnknownKeys();
        settings = [.. Entry.Parameters.Select(parameter => new Setting(parameter, ValueOf(parameter)))];
        template = Template();

        string label = settings.Where(setting => !setting.IsSwept).Aggregate(template, (text, setting) => setting.Fill(text));
        string[] swept = [.. settings.Where(setting => setting.IsSwept).Select(setting => setting.Parameter.Name)];
        string[] tuned = [.. Entry.Parameters.Where(parameter => parameter.IsTuning).Select(parameter => parameter.Name).Intersect(swept)];

        // A label may have a slot for a variable, as for a parameter.
        string[] slotted = [.. settings.SelectMany(setting => variables.In(setting.Parameter, setting.Given))
            .Except(swept)
            .Where(name => label.Contains(AxisEntry.Slot(name), StringComparison.Ordinal))];
        foreach (string name in slotted)
            label = label.Replace(AxisEntry.Slot(name), AxisEntry.Slot(ParameterValue.VariablePrefix + name), StringComparison.Ordinal);
        AxisEntry = new AxisEntry(index, Entry.Kind, label, [.. swept, .. slotted.Select(name => ParameterValue.VariablePrefix + name)]) { Tuned = tuned };
    }

    public Axis Axis { get; }

    public JsonItem Item { get; }

    public Variables Variables { get; }

    public Entry Entry { get; }

    /// <summary>The entry as a results folder remembers it.</summary>
    public AxisEntry AxisEntry { get; }

    public bool ReadsFile => Entry.Parameters.Contains(FileTopologies.Path);

    public double Count => settings.Aggregate(1.0, (product, setting) => product * setting.Values.Count);

    /// <param name="columns">The parameters that any entry of the axis sweeps.</param>
    public IEnumerable<Variant> Variants(IReadOnlySet<string> columns)
    {
        IEnumerable<JsonItem[]> combinations = [[]];
        foreach (var setting in settings)
            combinations = combinations.SelectMany(_ => setting.Values, (JsonItem[] chosen, JsonItem value) => (JsonItem[])[.. chosen, value]);
        return combinations.Select(values => new Variant(this, values, columns));
    }

    /// <summary>Whether a value that was read is the default of a parameter that settings then leave out.</summary>
    public bool Omits(Parameter parameter, object value, IReadOnlyDictionary<string, double> variables) =>
        parameter.IsOmittedAtDefault
        && ParameterValues.Format(value) == ParameterValues.Format(parameter.Read(parameter.DefaultIn(Item), variables));

    /// <summary>The entry with its defaults spelled out, and paths as the given config would write them.</summary>
    public JsonObject Resolved(InputFile root)
    {
        JsonNode Rebased(JsonItem path) => path.IsList ? JsonText.List(path.Children.Select(Rebased)) : path.AsFile().SeenFrom(root);
        var json = new JsonObject { ["kind"] = Entry.Kind, ["label"] = template };
        foreach (var (parameter, value) in settings.Where(setting => !setting.IsOmitted))
            json[parameter.Name] = parameter == FileTopologies.Path ? Rebased(value) : value.ToNode();
        return json;
    }

    private static Entry Find(JsonItem item, IReadOnlyList<Entry> catalogue)
    {
        var kind = item.Kind switch
        {
            JsonValueKind.Object => item.Required("kind"),
            JsonValueKind.String => item,
            _ => throw item.Expected("a kind in quotes, or an object with a \"kind\""),
        };
        if (catalogue.FirstOrDefault(entry => entry.Kind == kind.String()) is { } known)
            return known;
        string allowed = Words.Allowed(kind.Text, catalogue.Select(entry => entry.Kind));
        throw kind.Error($"unknown kind {kind.Description}. {allowed} For a class of your own, add --with FILE.cs.");
    }

    private static string Checked(JsonItem label)
    {
        bool isPlain = label.String().Length is > 0 and <= LongestLabel && label.Text == Words.Printable(label.Text).Trim();
        return isPlain ? label.Text : throw label.Expected($"1 to {LongestLabel} characters on one line, with no space at either end");
    }

    private void RefuseUnknownKeys()
    {
        string[] keys = ["kind", "label", .. Entry.Parameters.Select(parameter => parameter.Name)];
        if (Item.Children.FirstOrDefault(member => !keys.Contains(member.Key)) is { } unknown)
            throw unknown.Error($"unknown key for {Entry.Kind}. {Words.Allowed(unknown.Key, keys)}");
    }

    private JsonItem ValueOf(Parameter parameter)
    {
        if (Item[parameter.Name] is { } given)
            return parameter == FileTopologies.Path ? PathPattern.Expand(given) : given;
        if (parameter == FileTopologies.Path || parameter.IsRequired)
            throw Item.Error($"the kind {Entry.Kind} needs a \"{parameter.Name}\".");
        return parameter.DefaultIn(Item);
    }

    /// <summary>The label, with {name} for each parameter's value.</summary>
    private string Template()
    {
        var own = Item["label"];
        string fallback = ReadsFile ? AxisEntry.Slot(FileTopologies.Path.Name) : Entry.Kind;
        string label = own is null ? fallback : Checked(own);

        // A default label shows every parameter that was given, so turning a value into a list renames no existing row.
        // A file's options only say how to read it.
        bool Names(Setting setting) => own is null && (Entry != FileTopologies.Network || setting.Parameter == Rewire.Parameter);
        var shown = settings
            .Where(setting => setting.IsList || (Names(setting) && IsGiven(setting)))
            .Select(setting => setting.Parameter.Name)
            .Where(name => !label.Contains(AxisEntry.Slot(name), StringComparison.Ordinal));
        return label + string.Concat(shown.Select(name => $" {name}={AxisEntry.Slot(name)}"));
    }

    /// <summary>Spelling out the default payment rule must rename no row, so there a default counts as not given.</summary>
    private bool IsGiven(Setting setting)
    {
        bool isDefaultRule = Axis == Axis.PaymentRule && setting.IsDefault;
        return Item[setting.Parameter.Name] is not null && !isDefaultRule && !setting.IsOmitted;
    }

    /// <summary>A parameter, and what the config or its default gives for it.</summary>
    private sealed record Setting(Parameter Parameter, JsonItem Given)
    {
        public bool IsList => Parameter.IsSweep(Given);

        public IReadOnlyList<JsonItem> Values => IsList ? Given.Children : [Given];

        public bool IsSwept => Values.Count > 1;

        public bool IsDefault => Parameter.Written(Given) == Parameter.Default;

        public bool IsOmitted => Parameter.IsOmittedAtDefault && IsDefault;

        public string Fill(string label) => label.Replace(AxisEntry.Slot(Parameter.Name), Parameter.Written(Values[0]), StringComparison.Ordinal);
    }
}
