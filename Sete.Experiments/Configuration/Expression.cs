using System.Globalization;
using System.Text.RegularExpressions;

namespace Sete.Experiments.Configuration;

/// <summary>Arithmetic in a config, such as "3/N" or "T^(-2/3)".</summary>
internal sealed partial class Expression
{
    private const int Longest = 200;

    private static readonly Dictionary<string, (int Arity, Func<double[], double> Apply)> Functions = new()
    {
        ["sqrt"] = (1, x => Math.Sqrt(x[0])),
        ["log"] = (1, x => Math.Log(x[0])),
        ["log2"] = (1, x => Math.Log2(x[0])),
        ["exp"] = (1, x => Math.Exp(x[0])),
        ["floor"] = (1, x => Math.Floor(Settled(x[0]))),
        ["ceil"] = (1, x => Math.Ceiling(Settled(x[0]))),
        ["round"] = (1, x => Math.Round(Settled(x[0]), MidpointRounding.AwayFromZero)),
        ["min"] = (2, x => Math.Min(x[0], x[1])),
        ["max"] = (2, x => Math.Max(x[0], x[1])),
    };

    private readonly string text;
    private readonly IReadOnlyDictionary<string, double> variables;
    private int position;

    private Expression(string text, IReadOnlyDictionary<string, double> variables) => (this.text, this.variables) = (text, variables);

    private char Next
    {
        get
        {
            while (position < text.Length && char.IsWhiteSpace(text[position]))
                position++;
            return position < text.Length ? text[position] : '\0';
        }
    }

    /// <exception cref="FormatException">The text is no expression, or has no finite value.</exception>
    public static double Evaluate(string text, IReadOnlyDictionary<string, double> variables)
    {
        if (text.Length > Longest)
            throw new FormatException($"it is longer than {Longest} characters.");
        var parser = new Expression(text, variables);
        double value = parser.Sum();
        return parser.Next == '\0' && parser.position == text.Length ? Settled(value) : throw parser.Unexpected();
    }

    /// <summary>The names of variables and functions in a text. The e of 1e5 is none.</summary>
    public static IEnumerable<string> NamesIn(string text) => Name().Matches(text).Select(name => name.Value);

    public static bool IsFunction(string name) => Functions.ContainsKey(name);

    [GeneratedRegex(@"(?<![\w.])[A-Za-z][A-Za-z0-9_]*")]
    private static partial Regex Name();

    // Libraries differ in the last bit of a power or a logarithm. Twelve digits are the same everywhere.
    private static double Settled(double value) => Words.Rounded(value, 12);

    private static double Finite(double value) => double.IsFinite(value) ? value : throw new FormatException("it has no finite value.");

    private FormatException Unexpected() =>
        new(position == text.Length ? "it ends too early." : $"{Words.Quote(text[position..])} was not expected there. Use numbers with a decimal point, + - * / ^ and brackets.");

    private bool Skip(char symbol)
    {
        bool found = Next == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private double Sum()
    {
        double value = Product();
        while (Next is '+' or '-')
            value = Finite(text[position++] == '+' ? value + Product() : value - Product());
        return value;
    }

    private double Product()
    {
        double value = Power();
        while (Next is '*' or '/')
            value = Finite(text[position++] == '*' ? value * Power() : value / Power());
        return value;
    }

    private double Power()
    {
        if (Next is '+' or '-')
            return text[position++] == '-' ? -Power() : Power();
        double value = Atom();
        return Finite(Skip('^') ? Math.Pow(value, Power()) : value);
    }

    private double Atom()
    {
        if (Skip('('))
            return Closed(Sum());
        int start = position;
        if (char.IsAsciiLetter(Next))
        {
            while (position < text.Length && (char.IsAsciiLetterOrDigit(text[position]) || text[position] == '_'))
                position++;
            return Named(text[start..position]);
        }
        while (position < text.Length && (text[position] is (>= '0' and <= '9') or '.' or 'e' or 'E' || (text[position] is '+' or '-' && text[position - 1] is 'e' or 'E')))
            position++;
        if (double.TryParse(text.AsSpan(start..position), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            return number;
        position = start;
        throw Unexpected();
    }

    private double Named(string name)
    {
        if (variables.TryGetValue(name, out double value))
            return value;
        if (!Functions.TryGetValue(name, out var function))
            throw new FormatException($"{Words.Quote(name)} means nothing here. {Words.Allowed(name, variables.Keys.Concat(Functions.Keys))}");
        var arguments = new double[function.Arity];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = Skip(i == 0 ? '(' : ',') ? Sum() : throw Unexpected();
        return Closed(function.Apply(arguments));
    }

    private double Closed(double value) => Skip(')') ? value : throw Unexpected();
}
