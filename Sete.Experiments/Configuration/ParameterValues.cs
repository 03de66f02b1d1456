using System.Text.Json;
using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Reads config values strictly against a <see cref="Parameter"/>.</summary>
internal static class ParameterValues
{
    public static IReadOnlyDictionary<string, double> NoVariables { get; } = new Dictionary<string, double>();

    /// <summary>The default, as if it had been written in that object.</summary>
    public static JsonItem DefaultIn(this Parameter parameter, JsonItem parent)
    {
        var place = parent.Place.Member(parameter.Name);
        if (parameter.Rank > 0)
            return JsonReader.Parse(parameter.Default, place with { File = null });
        bool isNumber = !parameter.IsText && Rational.TryParse(parameter.Default, out _) && !parameter.Default.Contains('/', StringComparison.Ordinal);
        return new JsonItem(isNumber ? JsonValueKind.Number : JsonValueKind.String, parameter.Default, [], place);
    }

    /// <summary>Whether the item is a list of the parameter's values, rather than one of them.</summary>
    public static bool IsSweep(this Parameter parameter, JsonItem item) => item.Depth > parameter.Rank;

    /// <summary>One value as a label shows it.</summary>
    public static string Written(this Parameter parameter, JsonItem item)
    {
        if (parameter == FileTopologies.Path)
            return item.AsFile().Stem;
        return parameter == Minorities.Algorithm && !item.IsList ? item.Text : ParameterValue.Spelling(item);
    }

    /// <summary>A double, a string, or nested arrays of doubles.</summary>
    public static object Read(this Parameter parameter, JsonItem item, IReadOnlyDictionary<string, double> variables) =>
        parameter.Rank > 0 ? item.List().Select(part => (parameter with { Rank = parameter.Rank - 1 }).Read(part, variables)).ToArray()
        : parameter.IsText || (parameter.TakesNames && item.Kind == JsonValueKind.String) ? item.String()
        : parameter.Choices.Count > 0 ? parameter.Choice(item)
        : parameter.Number(item, variables);

    public static string Choice(this Parameter parameter, JsonItem item)
    {
        string text = item.Kind is JsonValueKind.True or JsonValueKind.False ? Words.Boolean(item.Boolean()) : item.Text;
        return parameter.Choices.Contains(text) ? text : throw item.Error($"{item.Description} is not a choice. {Words.Allowed(text, parameter.Choices)}");
    }

    public static int Whole(this Parameter parameter, JsonItem item, IReadOnlyDictionary<string, double> variables) => (int)parameter.Number(item, variables);

    public static string Range(this Parameter parameter) =>
        parameter.IsText ? "text"
        : parameter.TakesNames ? $"a name, or {(parameter with { TakesNames = false }).Range()}"
        : parameter.Choices.Count > 0 ? string.Join(", ", parameter.Choices)
        : !parameter.IsWhole ? $"a number from {Words.Number(parameter.Least, 9)} to {Words.Number(parameter.Most, 9)}"
        : parameter.Least == -int.MaxValue ? "a whole number"
        : parameter.Most == int.MaxValue ? $"a whole number from {Words.Whole(parameter.Least)}"
        : $"a whole number from {Words.Whole(parameter.Least)} to {Words.Whole(parameter.Most)}";

    /// <summary>A value that <see cref="Read"/> gave, in one canonical spelling.</summary>
    public static string Format(object value) => value switch
    {
        double number => Words.Number(number, 12),
        object[] parts => $"[{string.Join(',', parts.Select(Format))}]",

        // Settings are words with spaces between, so a text must not hold any.
        _ => Uri.EscapeDataString((string)value),
    };

    private static double Number(this Parameter parameter, JsonItem item, IReadOnlyDictionary<string, double> variables)
    {
        if (item.Kind is not (JsonValueKind.Number or JsonValueKind.String))
            throw item.Expected(parameter.Range());
        double value;
        try
        {
            value = Expression.Evaluate(item.Text, variables);
        }
        catch (FormatException error)
        {
            throw item.Error($"expected {parameter.Range()}, not {item.Description}: {error.Message}");
        }
        if (value >= parameter.Least && value <= parameter.Most && (!parameter.IsWhole || double.IsInteger(value)))
            return value;
        var used = variables.Where(variable => Expression.NamesIn(item.Text).Contains(variable.Key)).Select(variable => $" at {variable.Key} = {Words.Number(variable.Value, 12)}");
        throw item.Error(item.Kind == JsonValueKind.Number
            ? $"expected {parameter.Range()}{(value > int.MaxValue && parameter.Most == int.MaxValue ? $" to {Words.Whole(int.MaxValue)}" : "")}, not {item.Description}."
            : $"expected {parameter.Range()}, but {item.Description} is {Words.Number(value)}{string.Concat(used)}.");
    }
}
