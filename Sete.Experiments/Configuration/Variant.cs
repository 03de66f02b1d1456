using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>One member of a <see cref="Family"/>: a kind with one value, perhaps an expression, for each parameter.</summary>
/// <param name="family">Its entry.</param>
/// <param name="values">A value for each of the kind's parameters.</param>
/// <param name="columns">The parameters that any entry of its axis sweeps. Its position holds those.</param>
internal sealed class Variant(Family family, JsonItem[] values, IReadOnlySet<string> columns)
{
    public Family Family { get; } = family;

    public string Label => field ??= PositionWith(_ => null, []).Label;

    /// <summary>The file of a kind that reads one.</summary>
    public InputFile File => values[0].AsFile();

    /// <summary>The variables in its values.</summary>
    public IReadOnlyList<string> Uses => field ??= [.. Family.Entry.Parameters.Zip(values, Family.Variables.In).SelectMany(names => names)];

    public JsonItem ValueOf(Parameter parameter) => Family.Entry.Parameters.Zip(values).Single(pair => pair.First == parameter).Second;

    /// <summary>The same with no rewiring, which is all that reading its file depends on.</summary>
    public Variant Unwired() => new(
        Family, [.. Family.Entry.Parameters.Zip(values, (parameter, value) => parameter == Rewire.Parameter ? parameter.DefaultIn(Family.Item) : value)], columns);

    /// <summary>Evaluates the parameters for one cell. Its position holds the variables that it uses, and any others that are named.</summary>
    public Bound Bind(Bindings scope, params IEnumerable<string> others)
    {
        var variables = scope.Numbers;
        var entry = Family.Entry;
        var read = entry.Parameters.Zip(values).ToDictionary(pair => pair.First.Name, pair => pair.First.Read(pair.Second, variables));
        var assignments = entry.Parameters
            .Where(parameter => parameter != Rewire.Parameter && !Family.Omits(parameter, read[parameter.Name], variables))
            .Select(parameter => $"{parameter.Name}={ParameterValues.Format(read[parameter.Name])}");
        string identity = $"{entry.Kind}({string.Join(',', assignments)})";
        return new Bound(this, new Arguments(read), identity, PositionWith(name => read[name] as double?, scope.ValuesOf(Uses.Concat(others))), scope);
    }

    private Position PositionWith(Func<string, double?> numberOf, IEnumerable<ParameterValue> variables) => new(Family.AxisEntry, [..
        from pair in Family.Entry.Parameters.Zip(values)
        let name = pair.First.Name
        where columns.Contains(name)
        select new ParameterValue(name, pair.First.Written(pair.Second), numberOf(name)), .. variables]);

    /// <summary>A variant in one cell.</summary>
    /// <param name="Variant">The variant.</param>
    /// <param name="Arguments">Its parameters' values.</param>
    /// <param name="Identity">Its kind and values in one canonical spelling, free of labels and expressions.</param>
    /// <param name="Position">Its place on its axis.</param>
    /// <param name="Scope">What it was evaluated in.</param>
    public sealed record Bound(Variant Variant, Arguments Arguments, string Identity, Position Position, Bindings Scope)
    {
        /// <summary>For a user's class, the word of a cell's settings that names its file's content.</summary>
        public string? CodeSetting => Family.Entry.Code is { } code ? $"{Family.Axis.Name}{Settings.Setting.CodeSuffix}={code}" : null;

        private Family Family => Variant.Family;

        public T Create<T>() => ((Entry<T>)Family.Entry).Create(Arguments);

        /// <summary>Makes one before any run starts, and asks it something. If it refuses its values, the config is at fault.</summary>
        public TAnswer Check<T, TAnswer>(Func<T, TAnswer> ask)
        {
            try
            {
                return ask(Create<T>());
            }
            catch (Exception error) when (Family.Entry.Code is not null)
            {
                throw Error(UserAssembly.Explain(error));
            }
        }

        public InputException Error(string message) => Family.Item.Error(message);
    }
}
