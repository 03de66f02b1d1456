using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Sete.Engine.Catalogues;
using Sete.Engine.Learning;

namespace Sete.Experiments.Configuration;

/// <summary>A constructor's parameter as a config's, and the way from a config's value back to the constructor's type.</summary>
internal sealed record UserParameter(Parameter Parameter, Func<Arguments, object> Read)
{
    private const double Largest = 1e30;

    // Expressions keep twelve digits.
    private const double LargestWhole = 1e12;

    /// <exception cref="NotSupportedException">No config can give it. The message goes on from the parameter's name.</exception>
    public static UserParameter Of(ParameterInfo info, string summary)
    {
        string name = info.Name!;
        if (name is "kind" or "label")
            throw new NotSupportedException("has a name that every entry of a config uses already. Rename it.");

        // A config has no null, so a default of null is none.
        object? fallback = info.HasDefaultValue ? info.DefaultValue : null;
        var type = Nullable.GetUnderlyingType(info.ParameterType) ?? info.ParameterType;
        var bare = new Parameter(name, summary, "") { IsRequired = fallback is null };
        var typed = type.IsEnum ? OfEnum(bare, type, fallback) : OfPlainType(bare, type, fallback);
        bool isNumeric = typed.Parameter is { IsText: false, Choices: [] };
        return typed with { Parameter = typed.Parameter with { IsTuning = isNumeric && !info.IsDefined(typeof(NotTuningAttribute)) } };
    }

    private static UserParameter OfPlainType(Parameter bare, Type type, object? fallback)
    {
        string name = bare.Name;
        if (type == typeof(double))
            return new(Number(bare, fallback), arguments => arguments.Number(name));
        if (type == typeof(float))
            return new(Number(bare, fallback), arguments => (float)arguments.Number(name));
        if (type == typeof(int))
            return new(Whole(bare, fallback, int.MaxValue), arguments => arguments.Whole(name));
        if (type == typeof(long))
            return new(Whole(bare, fallback, LargestWhole), arguments => (long)arguments.Number(name));
        if (type == typeof(bool))
            return new(bare with { Choices = ["false", "true"], Default = Words.Boolean(fallback is true) }, arguments => arguments.Text(name) == "true");
        if (type == typeof(string))
            return new(bare with { IsText = true, Default = (string?)fallback ?? "" }, arguments => arguments.Text(name));
        if (type == typeof(double[]))
            return new(Number(bare, null) with { Rank = 1 }, arguments => arguments.Vector(name));
        if (type == typeof(int[]))
            return new(Whole(bare, null, int.MaxValue) with { Rank = 1 }, arguments => Array.ConvertAll(arguments.Vector(name), value => (int)value));
        if (type == typeof(double[][]))
            return new(Number(bare, null) with { Rank = 2 }, arguments => arguments.Matrix(name));
        throw new NotSupportedException($"is a {type.Name}. A config can give double, float, int, long, bool, string, an enum, double[], int[] or double[][].");
    }

    private static UserParameter OfEnum(Parameter bare, Type type, object? fallback)
    {
        static string Word(string member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member);
        var members = Enum.GetNames(type).DistinctBy(Word).ToDictionary(Word, member => Enum.Parse(type, member));
        string chosen = fallback is null ? "" : Word(Enum.ToObject(type, fallback).ToString()!);
        return new(bare with { Choices = [.. members.Keys], Default = chosen }, arguments => members[arguments.Text(bare.Name)]);
    }

    private static Parameter Whole(Parameter bare, object? fallback, double most) => Number(bare, fallback, most) with { IsWhole = true };

    private static Parameter Number(Parameter bare, object? fallback, double most = Largest)
    {
        if (!(Math.Abs(Convert.ToDouble(fallback, CultureInfo.InvariantCulture)) <= most))
            throw new NotSupportedException($"has a default that no config can give. Use a number of at most {Words.Number(most)} in size.");
        return bare with { Least = -most, Most = most, Default = Convert.ToString(fallback, CultureInfo.InvariantCulture) ?? "" };
    }
}
