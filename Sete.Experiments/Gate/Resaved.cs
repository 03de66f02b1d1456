using System.Globalization;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>What pandas, R or a spreadsheet does to a table that it reads and writes again. None of it is a change.</summary>
internal static class Resaved
{
    /// <summary>More than any table holds, and fewer than the 16th, which pandas' parser gets wrong.</summary>
    private const int Digits = 14;

    /// <summary>pandas reads these as missing, even as names, and writes a blank. R writes a blank as NA.</summary>
    private static readonly HashSet<string> Missing =
        ["NA", "N/A", "n/a", "#N/A", "#NA", "<NA>", "NULL", "null", "None", "NaN", "nan", "-NaN", "-nan"];

    /// <summary>One spelling for all that a field can become. They guess a type for labels too, so 007 may come back as 7.0.</summary>
    public static string Plain(string field)
    {
        if (Missing.Contains(field))
            return "";
        if (field.ToLowerInvariant() is ("true" or "false") and var truth)
            return truth;
        bool isLongId = field.Trim('0').Length > Digits && field.All(char.IsAsciiDigit);
        return !isLongId && Number(field) is { } number ? Words.Number(number, Digits) : field;
    }

    public static CellKey Plain(CellKey cell) => cell with
    {
        Topology = Plain(cell.Topology),
        Payoffs = Plain(cell.Payoffs),
        Algorithm = Plain(cell.Algorithm),
        PaymentRule = Plain(cell.PaymentRule),
    };

    /// <summary>A spreadsheet may have written a decimal comma.</summary>
    public static double? Number(string field)
    {
        string text = field is "inf" or "-inf" ? field + "inity" : field.Replace(',', '.');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
    }

    /// <summary>By default pandas and R put the rows' numbers first, under no name, which pandas then reads as "Unnamed: 0".</summary>
    public static bool IsRowNumbers(string column) => column.Length == 0 || column.StartsWith("unnamed:", StringComparison.Ordinal);
}
