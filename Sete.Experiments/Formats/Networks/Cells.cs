using System.Globalization;
using System.Text.RegularExpressions;

namespace Sete.Experiments.Formats.Networks;

/// <summary>What one cell's text can stand for.</summary>
internal static partial class Cells
{
    /// <summary>Stands in a workbook's table for a formula that has no result.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    public static bool IsNumber(string cell) =>
        cell is [>= '0' and <= '9' or '-' or '+' or '.', ..] && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>The whole number that a cell spells, as 7, 7.0 or 7e+00 do.</summary>
    public static long? Whole(string cell) =>
        long.TryParse(NodeId(cell), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number) ? number : null;

    public static bool IsFraction(string cell) => cell.Contains('.', StringComparison.Ordinal) && IsNumber(cell) && Whole(cell) is null;

    public static bool IsDate(string cell) => Date().IsMatch(cell);

    /// <summary>How R, pandas, Excel and databases write that there is no value.</summary>
    public static bool IsMissing(string cell) => cell is "NA" or "NaN" or "nan" or "N/A" or "n/a" or "#N/A" or "<NA>" or "NULL" or @"\N";

    public static bool IsSheetError(string cell) =>
        cell is "#N/A" or "#REF!" or "#VALUE!" or "#DIV/0!" or "#NAME?" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!" or Uncalculated;

    /// <summary>Refuses a cell whose value a spreadsheet has lost. #N/A says that there is none.</summary>
    public static void RequireIntact(InputFile file, int line, string cell)
    {
        if (cell == Uncalculated)
            throw file.Error(line, "a formula here was never calculated. Open the workbook in a spreadsheet, and save it.");
        if (cell != "#N/A" && IsSheetError(cell))
            throw file.Error(line, $"{cell} is a spreadsheet's error, where a node or a tie should be.");
    }

    public static bool IsFilled(string cell) => cell.Length > 0 && !IsMissing(cell);

    /// <summary>A word that is neither a number nor a missing one.</summary>
    public static bool IsText(string cell) => IsFilled(cell) && !IsNumber(cell);

    /// <summary>Whether it reads like "Source: survey" or like a sentence. Few names have five words.</summary>
    public static bool IsProse(string cell) =>
        cell.Contains(": ", StringComparison.Ordinal) || cell.EndsWith(':') || cell.Count(' ') >= 4;

    public static bool IsTotal(string cell) =>
        cell.Length < 16 && cell.ToLowerInvariant().TrimEnd(':') is "total" or "totals" or "sum" or "grand total";

    /// <summary>NumPy and pandas write the id 7 as 7.0 or 7.000e+00, and R writes 100000 as 1e+05.</summary>
    public static string NodeId(string cell)
    {
        bool mayBeSpelled = cell.Contains('.', StringComparison.Ordinal) || cell is [_, 'e' or 'E', '+', _, _];
        if (mayBeSpelled && decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) && decimal.IsInteger(number))
            return number.ToString("F0", CultureInfo.InvariantCulture);
        return cell;
    }

    /// <summary>The strength of the tie in a matrix's cell: 0 for none, and null if the cell is no tie at all.</summary>
    public static double? Tie(string cell)
    {
        if (cell is "" or "0")
            return 0;
        if (Rational.TryParse(cell, out double value))
            return value;
        if (IsMissing(cell))
            return 0;
        return cell.Length > 40 ? null : cell.ToLowerInvariant() switch
        {
            "true" or "yes" or "x" or "wahr" or "vrai" => 1,
            "false" or "no" or "falsch" or "faux" or "-" or "–" or "—" or "." or "na" or "null" or "none" or "inf" => 0,
            _ => DecimalComma(cell),
        };
    }

    /// <summary>A weight that is to be used, or null if the cell has none.</summary>
    public static double? Weight(InputFile file, int line, string? cell, bool commasAreDecimal = false)
    {
        if (string.IsNullOrEmpty(cell) || IsMissing(cell))
            return null;
        if (!commasAreDecimal && cell.Contains(',', StringComparison.Ordinal) && MayBeThousands(cell))
            throw file.Error(line, $"the comma in the weight {Words.Quote(cell)} could mark decimals or thousands. Write it with a point or with none.");
        RequireIntact(file, line, cell);
        bool isInfinite = cell.Equals("inf", StringComparison.OrdinalIgnoreCase);
        return Tie(cell) is { } weight && !isInfinite
            ? weight
            : throw file.Error(line, $"expected a weight, {Rational.Description}, but found {Words.Quote(cell)}.");
    }

    /// <summary>As 1,250 and 1.250 are.</summary>
    public static bool MayBeThousands(string cell) => Thousands().IsMatch(cell);

    private static double? DecimalComma(string cell) =>
        cell.Count(',') == 1 && Rational.TryParse(cell.Replace(',', '.'), out double value) ? value : null;

    [GeneratedRegex(@"\A-?[1-9]\d{0,2}[,.]\d{3}\z")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"\A(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?/\d\d?/\d\d(\d\d)?|\d\d?\.\d\d?\.\d{4}|\d\d?:\d\d(:\d\d)?)([ T]|\z)")]
    private static partial Regex Date();
}
