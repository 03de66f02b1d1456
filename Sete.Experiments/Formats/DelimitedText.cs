using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Sete.Experiments.Formats;

/// <summary>Splits text into rows of trimmed fields. Empty rows are dropped, and so are empty fields at the end of a row.</summary>
internal static class DelimitedText
{
    private const int LongestField = 1 << 24;

    /// <summary>A space as the delimiter stands for any run of white space.</summary>
    public static IEnumerable<Row> Rows(InputFile file, string text, char delimiter) => Rows(file, () => new StringReader(text), delimiter);

    /// <summary>The same, for text that is opened anew each time that the rows are gone through.</summary>
    public static IEnumerable<Row> Rows(InputFile file, Func<TextReader> text, char delimiter) =>
        (delimiter == ' ' ? SpaceRows(text) : CsvRows(file, text, delimiter)).Where(row => row.Fields.Length > 0);

    private static IEnumerable<Row> CsvRows(InputFile file, Func<TextReader> text, char delimiter)
    {
        using var parser = new CsvParser(text(), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            BadDataFound = null,
            IgnoreBlankLines = false,
            MaxFieldSize = LongestField,
        });
        for (int line = 1; Advance(file, parser, line); line = parser.RawRow + 1)
        {
            string raw = parser.RawRecord;
            if (parser.RawRow > line && raw.Count('"') % 2 == 1)
                throw file.Error(line, "a quote opens here and never closes.");
            string[] fields = [.. parser.Record!.Select(field => field.Trim())];
            yield return new Row(line, fields[..(Array.FindLastIndex(fields, field => field.Length > 0) + 1)], raw.AsSpan().TrimStart() is ['"', ..]);
        }
    }

    private static bool Advance(InputFile file, CsvParser parser, int line)
    {
        try
        {
            return parser.Read();
        }
        catch (MaxFieldSizeException)
        {
            throw file.Error(line, $"a field has over {Words.Whole(LongestField)} characters. Is a quote missing?");
        }
    }

    private static IEnumerable<Row> SpaceRows(Func<TextReader> text)
    {
        using var reader = text();
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            var fields = new List<string>();
            for (var rest = line.AsSpan().Trim(); !rest.IsEmpty; rest = rest.TrimStart())
            {
                int close = rest[0] == '"' ? rest[1..].IndexOf('"') : -1, end = close >= 0 ? close + 2 : 0;
                while (close < 0 && end < rest.Length && !char.IsWhiteSpace(rest[end]))
                    end++;
                fields.Add((close >= 0 ? rest.Slice(1, close) : rest[..end]).ToString());
                rest = rest[end..];
            }
            yield return new Row(number, [.. fields], line.AsSpan().TrimStart() is ['"', ..]);
        }
    }

    public readonly record struct Row(int Line, string[] Fields, bool StartsQuoted)
    {
        public string this[int column] => column < Fields.Length ? Fields[column] : "";

        /// <summary>The row as the subject of a message.</summary>
        public string Cited() => $"line {Line}, {Words.Quote(string.Join(' ', Fields))},";
    }
}
