using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>
/// A version 1 manifest keeps a cell's labels and not its coordinates. This expands the stored config again, and finds the
/// position that has each label.
/// </summary>
internal sealed class Version1Positions(JsonItem config)
{
    private readonly Dictionary<Axis, ILookup<string, Position>> known = [];

    public Position? Of(Axis axis, JsonItem cell, string suffix)
    {
        if (axis == Axis.Start || axis == Axis.Minority)
            return null;
        if (axis == Axis.PaymentRule)
            return new Position(AxisEntry.PapersRule, []);
        var stored = cell.Required("key").Required(axis.Name);
        string label = stored.String().EndsWith(suffix, StringComparison.Ordinal) ? stored.Text[..^suffix.Length] : stored.Text;
        if (axis == Axis.Payoffs && new Settings(cell.Required("settings").String())["payoffs"]?.Value == AxisEntry.OwnPayoffs.Kind)
            return new Position(AxisEntry.OwnPayoffs, []);

        if (!known.TryGetValue(axis, out var positions))
            known[axis] = positions = Expand(config.Required(axis.ConfigKey)).ToLookup(position => position.Label);

        // A label that the config does not explain, such as one of a file that was reached by another name, stands alone.
        var found = positions[label].FirstOrDefault() ?? new Position(new AxisEntry(-1, "", label, []), []);
        return new Position(found.Entry, [.. found.Values.Select(value => value with { Number = NumberIn(cell, axis, value.Name) })]);
    }

    private static double? NumberIn(JsonItem cell, Axis axis, string parameter) => cell.Required("swept").List()
        .Where(swept => swept.Required("axis").String() == axis.Name)
        .FirstOrDefault(swept => swept.Required("parameter").String() == parameter)?.Required("value").Number();

    private static IEnumerable<Position> Expand(JsonItem entries) => entries.List().SelectMany(Positions);

    private static IEnumerable<Position> Positions(JsonItem item, int index)
    {
        string template = item.Required("label").String();
        var swept = new List<string>();
        IEnumerable<ParameterValue[]> combinations = [[]];
        foreach (var parameter in item.Children.Where(member => member.Key is not ("kind" or "label")))
        {
            var values = ValuesOf(parameter);
            if (values.Length == 1)
            {
                template = template.Replace(AxisEntry.Slot(parameter.Key), values[0].Written, StringComparison.Ordinal);
                continue;
            }
            swept.Add(parameter.Key);
            combinations = combinations.SelectMany(_ => values, (ParameterValue[] chosen, ParameterValue value) => (ParameterValue[])[.. chosen, value]);
        }
        var entry = new AxisEntry(index, item.Required("kind").String(), template, swept) { Tuned = swept };
        return combinations.Select(values => new Position(entry, values));
    }

    private static ParameterValue[] ValuesOf(JsonItem parameter)
    {
        int rank = parameter.Key switch
        {
            "sizes" => 1,
            "probabilities" => 2,
            _ => 0,
        };
        var items = parameter.Depth > rank ? parameter.Children : [parameter];
        string Written(JsonItem value) => parameter.Key == "path" ? InputFile.Named(value.String()).Stem : ParameterValue.Spelling(value);
        return [.. items.Select(value => new ParameterValue(parameter.Key, Written(value), null))];
    }
}
