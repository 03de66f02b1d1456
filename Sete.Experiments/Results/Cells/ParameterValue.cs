using System.Text.Json;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A parameter's value in one cell.</summary>
/// <param name="Name">The parameter.</param>
/// <param name="Written">As the config gives it, such as "3/N".</param>
/// <param name="Number">What that comes to in this cell; null for a word, a path or a list.</param>
internal sealed record ParameterValue(string Name, string Written, double? Number)
{
    /// <summary>Starts the name of a variable's value, which stands among the parameters of each position that uses it.</summary>
    public const string VariablePrefix = "variable.";

    public bool IsVariable => Name.StartsWith(VariablePrefix, StringComparison.Ordinal);

    /// <summary>A name as the config has it.</summary>
    public static string Symbol(string name) => name.Replace(VariablePrefix, "", StringComparison.Ordinal);

    /// <summary>Such as "k=4".</summary>
    public override string ToString() => Words.Printable($"{Symbol(Name)}={Written}");

    /// <summary>One spelling for the ways in which JSON can write a value.</summary>
    public static string Spelling(JsonItem value) => value.Kind switch
    {
        JsonValueKind.Array => $"[{string.Join(',', value.Children.Select(Spelling))}]",
        JsonValueKind.Number when Rational.TryParse(value.Text, out double number) => Words.Number(number, 12),
        JsonValueKind.True or JsonValueKind.False => Words.Boolean(value.Boolean()),
        _ => value.Text.Replace(" ", "", StringComparison.Ordinal),
    };
}
