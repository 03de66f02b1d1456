using System.Collections.Immutable;
using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>A config's "variables": named lists of numbers. A cell takes a value of each one that its expressions use.</summary>
internal sealed class Variables
{
    public const string Key = "variables";

    /// <summary>The largest number that any parameter takes.</summary>
    private const double Largest = 1e12;

    private readonly Dictionary<string, Declared> declared = [];
    private readonly HashSet<string> used = [];

    public Variables(JsonItem? members)
    {
        foreach (var member in members?.Object().Children ?? [])
            declared[CheckedName(member)] = new Declared(member, ValuesOf(member));
    }

    public static Parameter Value { get; } = Parameter.Number("value", "A number, or a list to sweep.", "", -Largest, Largest);

    /// <summary>The variables in those values of a parameter. Text is never an expression.</summary>
    public IEnumerable<string> In(Parameter parameter, JsonItem value)
    {
        if (parameter.IsText || parameter.TakesNames || parameter.Choices.Count > 0 || declared.Count == 0)
            return [];
        string[] names = [.. Expression.NamesIn(value.Text).Where(declared.ContainsKey), .. value.Children.SelectMany(part => In(parameter, part))];
        used.UnionWith(names);
        return names;
    }

    /// <summary>Every way to give a value to those of the names that the scope lacks.</summary>
    public IEnumerable<Bindings> Extend(Bindings scope, IEnumerable<string> names)
    {
        var open = declared.Where(variable => names.Contains(variable.Key) && !scope.Numbers.ContainsKey(variable.Key)).Select(variable => variable.Value).ToList();
        if (open.Aggregate(1.0, (product, variable) => product * variable.Values.Length) > Limits.Cells)
            throw open[0].Item.Error($"the variables of one cell have more combinations than the limit of {Words.Whole(Limits.Cells)} cells. Shorten a list.");

        IEnumerable<Bindings> scopes = [scope];
        foreach (var variable in open)
            scopes = scopes.SelectMany(_ => variable.Values, (partial, value) => partial.With(value));
        return scopes;
    }

    /// <summary>Call it once every expression has been looked at.</summary>
    public void RequireUsed()
    {
        if (declared.Keys.Except(used).FirstOrDefault() is { } idle)
            throw declared[idle].Item.Error($"no expression uses this variable. Use it, as in \"k\": \"{idle}\", or remove it.");
    }

    private static ParameterValue[] ValuesOf(JsonItem member)
    {
        var values = new List<ParameterValue>();
        var seen = new HashSet<double>();
        foreach (var item in member.OneOrMany)
        {
            double number = (double)Value.Read(item, ParameterValues.NoVariables);
            if (!seen.Add(number))
                throw item.Error($"{item.Description} repeats an earlier value. List each once.");
            values.Add(new ParameterValue(ParameterValue.VariablePrefix + member.Key, ParameterValue.Spelling(item), number));
        }
        return [.. values];
    }

    private string CheckedName(JsonItem member)
    {
        string name = member.Key;
        if (!Expression.NamesIn(name).SequenceEqual([name]))
            throw member.Error("a variable's name is a letter, and then letters, digits or _.");
        if (name is "N" or "A" or "T" || Expression.IsFunction(name))
            throw member.Error($"{name} already has a meaning in an expression. Choose another name.");

        // Spreadsheets, and sete's own reader, take two such columns for one.
        if (declared.Keys.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } twin)
            throw member.Error($"it differs from {twin} only in case. Choose another name.");
        return name;
    }

    private sealed record Declared(JsonItem Item, ParameterValue[] Values);
}

/// <summary>What the names in an expression stand for, so far: N, A and T, and the variables that a cell has taken.</summary>
internal sealed record Bindings(ImmutableSortedDictionary<string, double> Numbers, ImmutableList<ParameterValue> Taken)
{
    public static Bindings None { get; } = new(ImmutableSortedDictionary.Create<string, double>(StringComparer.Ordinal), []);

    public IReadOnlyDictionary<string, double> Sizes => Numbers.RemoveRange(Taken.Select(value => ParameterValue.Symbol(value.Name)));

    public Bindings With(string size, int value) => this with { Numbers = Numbers.Add(size, value) };

    public Bindings With(ParameterValue variable) => new(Numbers.Add(ParameterValue.Symbol(variable.Name), variable.Number!.Value), Taken.Add(variable));

    /// <summary>In one order, however they were taken.</summary>
    public IEnumerable<ParameterValue> ValuesOf(IEnumerable<string> names) =>
        Taken.Where(value => names.Contains(ParameterValue.Symbol(value.Name))).OrderBy(value => value.Name, StringComparer.Ordinal);
}
