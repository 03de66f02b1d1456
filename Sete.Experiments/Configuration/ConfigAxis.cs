using System.Text.Json.Nodes;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>The entries that a config lists under one key, such as "algorithms".</summary>
internal sealed class ConfigAxis(Axis axis, IReadOnlyList<JsonItem> entries, Kinds kinds, Variables variables)
{
    public Family[] Families { get; } = [.. entries.Select((entry, index) => new Family(axis, entry, index, kinds[axis], variables))];

    /// <summary>How many variants there are, found without listing them.</summary>
    public double Count => Families.Sum(family => family.Count);

    public Variant[] Variants => field ??= Expand();

    public JsonArray Resolved(InputFile root) => JsonText.List(Families.Select(family => family.Resolved(root)));

    private Variant[] Expand()
    {
        var columns = Families.SelectMany(family => family.AxisEntry.Swept).ToHashSet();
        Variant[] variants = [.. Families.SelectMany(family => family.Variants(columns))];
        var labels = new HashSet<string>();
        if (Array.Find(variants, variant => !labels.Add(variant.Label)) is not { } clash)
            return variants;
        throw clash.Family.Item.Error($"the label {Words.Quote(clash.Label)} is used twice. Give each entry its own \"label\", and list no value twice.");
    }
}
