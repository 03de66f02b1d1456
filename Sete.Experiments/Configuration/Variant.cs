using System.Text.Json;
using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>One member of a <see cref="Family"/>: a kind with one value, perhaps an expression, for each parameter.</summary>
internal sealed class Variant(Family family, JsonItem[] values)
{
    public Family Family { get; } = family;

    public string Label => field ??= LabelWithout(null);

    /// <summary>The file of a kind that reads one.</summary>
    public InputFile File => InputFile.Named(values[0].String(), values[0].Place.File);

    /// <summary>Evaluates the parameters for one cell.</summary>
    public Bound Bind(IReadOnlyDictionary<string, double> variables)
    {
        var read = Family.Entry.Parameters.Zip(values).ToDictionary(pair => pair.First.Name, pair => pair.First.Read(pair.Second, variables));
        var numbers = Family.Swept.Where(parameter => read[parameter.Name] is double);
        return new Bound(
            Family.Entry,
            new Arguments(read),
            $"{Family.Entry.Kind}({string.Join(',', Family.Entry.Parameters.Select(parameter => $"{parameter.Name}={ParameterValues.Format(read[parameter.Name])}"))})",
            [.. numbers.Select(parameter => (parameter.Name, (double)read[parameter.Name], LabelWithout(parameter)))]);
    }

    private static string Shown(JsonItem value) => value.Kind switch
    {
        JsonValueKind.Array => $"[{string.Join(',', value.Children.Select(Shown))}]",
        JsonValueKind.Number when Rational.TryParse(value.Text, out double number) => Words.Number(number, 12),
        JsonValueKind.True or JsonValueKind.False => Words.Boolean(value.Boolean()),
        _ => value.Text.Replace(" ", "", StringComparison.Ordinal),
    };

    /// <summary>The label that all values of one parameter share.</summary>
    private string LabelWithout(Parameter? omitted)
    {
        string label = Family.Template;
        foreach (var (parameter, value) in Family.Entry.Parameters.Zip(values))
        {
            string slot = $"{{{parameter.Name}}}";
            label = parameter == omitted
                ? label.Replace($" {parameter.Name}={slot}", "", StringComparison.Ordinal).Replace(slot, parameter.Name, StringComparison.Ordinal)
                : label.Replace(slot, parameter == FileTopologies.Path ? File.Stem : Shown(value), StringComparison.Ordinal);
        }
        return Words.Printable(label).Trim();
    }

    /// <param name="Entry">The kind.</param>
    /// <param name="Arguments">Its parameters' values.</param>
    /// <param name="Identity">Both in one canonical spelling, free of labels and expressions.</param>
    /// <param name="Swept">Each swept number, with the label that its values share.</param>
    public sealed record Bound(Entry Entry, Arguments Arguments, string Identity, (string Parameter, double Value, string Family)[] Swept)
    {
        public T Create<T>() => ((Entry<T>)Entry).Create(Arguments);
    }
}
