using System.Globalization;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks;

/// <summary>One edge to a row, as SNAP, networkx, Gephi and spreadsheets write them. A row with one name is a node.</summary>
internal static class EdgeListReader
{
    private const int MostTitleLines = 10;

    public static string Read(InputFile file, string text, NetworkOptions options, NetworkBuilder builder)
    {
        // Lines are blanked, not removed, so that errors give true line numbers.
        string[] lines = text.Split('\n');
        char? declared = lines[0].Trim('"') is ['s', 'e', 'p', '=', (',' or ';' or '\t' or '|') and var letter] ? letter : null;
        int skipped = Math.Max(options.SkipLines, declared is null ? 0 : 1);
        for (int line = 0; line < lines.Length; line++)
            if (line < skipped || IsPlainComment(lines[line].AsSpan().Trim(), options.Comments))
                lines[line] = "";
        char delimiter = options.Delimiter ?? declared ?? DelimiterGuess.Of(file, lines);
        var rows = Rows(file, string.Join('\n', lines), delimiter).ToList();

        var (columns, header) = TakeHeader(file, rows, options, builder);
        if (options.Comments is null)
            DropTightComments(file, rows, columns, hasHeader: header is not null && delimiter != ' ');
        if (header is null && options.Header is null)
            TakeUnnamedHeader(file, rows, columns, builder);
        DropTotal(rows, columns, builder);
        if (options.SourceColumn == 0)
            EdgeListDoubts.CheckShape(file, rows, columns, spacesGuessed: delimiter == ' ' && options.Delimiter is null, isNamed: header is { } named && EdgeListColumns.NamedBy(named) is not null);

        foreach (var row in rows.Where(row => header is not { } names || !row.Fields.SequenceEqual(names.Fields)))
        {
            string from = Name(file, row, columns.Source), to = Name(file, row, columns.Target);
            if (from.Length + to.Length == 0)
                throw file.Error(row.Line, $"columns {columns.Source + 1} and {columns.Target + 1} are both empty. Set \"sourceColumn\" and \"targetColumn\" if the names are elsewhere.");
            if (from.Length > 0 && to.Length > 0 && !(delimiter == ' ' && to == "#"))
                builder.Edge(from, to);
            else
                builder.Node(from.Length > 0 ? from : to);
        }
        if (rows.Exists(row => row.Fields.Length > 2))
            builder.Remarks.Add("ignored weights and other columns");
        return $"a {NetworkOptions.NameOf(delimiter)}-separated edge list";
    }

    private static bool IsPlainComment(ReadOnlySpan<char> line, bool? comments) => comments switch
    {
        true => line is ['#' or '%', ..],
        false => false,
        null => line is ['#' or '%'] or ['#' or '%', ' ' or '\t' or '#' or '%' or '!' or '-' or '=', ..] or ['/', '/', ' ', ..] or ['`', '`', '`', ..],
    };

    private static bool IsMarked(Row row) => !row.StartsQuoted && row[0] is ['#' or '%', ..];

    /// <summary>Removes a header in the usual words, or one that the user declared, with any title above it.</summary>
    private static (EdgeListColumns Columns, Row? Header) TakeHeader(InputFile file, List<Row> rows, NetworkOptions options, NetworkBuilder builder)
    {
        if ((options.SourceColumn == 0) != (options.TargetColumn == 0) || (options.SourceColumn > 0 && options.SourceColumn == options.TargetColumn))
            throw file.Error("set both \"sourceColumn\" and \"targetColumn\", to different columns.");

        // A sheet's table may start right of column A.
        int margin = rows.Skip(rows.Count / 2).Select(row => Array.FindIndex(row.Fields, field => field.Length > 0)).DefaultIfEmpty().Min();
        var top = rows.Take(MostTitleLines).TakeWhile(row => !new EdgeListColumns(margin, margin + 1).AreNumbered(row) || row.Fields.Length == 1).ToList();
        int at = options.Header == false ? -1 : top.FindLastIndex(row => EdgeListColumns.NamedBy(row) is not null);
        if (at < 0 && options.Header == true && rows.Count > 0)
            at = 0;
        if (at > 0)
            at = top.FindIndex(row => row.Fields.SequenceEqual(top[at].Fields));
        Row? header = at < 0 ? null : rows[at];
        Skip(rows, at + 1, builder);
        var columns = options.SourceColumn > 0
            ? new EdgeListColumns(options.SourceColumn - 1, options.TargetColumn - 1)
            : (header is { } row ? EdgeListColumns.NamedBy(row) : null) ?? new EdgeListColumns(margin, margin + 1);
        if (options.SourceColumn > 0 && rows.Count > 0 && rows.TrueForAll(row => row.Fields.Length <= Math.Max(columns.Source, columns.Target)))
            throw file.Error($"no row has a column {Math.Max(options.SourceColumn, options.TargetColumn)}. Check \"sourceColumn\" and \"targetColumn\".");
        return (columns, header);
    }

    /// <summary>"#word" may start a comment or a hashtag.</summary>
    private static void DropTightComments(InputFile file, List<Row> rows, EdgeListColumns columns, bool hasHeader)
    {
        if (!rows.Exists(IsMarked))
            return;
        var plain = rows.FindAll(row => !IsMarked(row));
        bool numbered = plain.Count > 0 && plain.Skip(plain.Count > 1 ? 1 : 0).All(columns.AreNumbered);
        var widths = plain.Select(row => row.Fields.Length).DefaultIfEmpty(2).ToHashSet();
        rows.RemoveAll(row => IsMarked(row) && (numbered || !widths.Contains(row.Fields.Length)));
        if (!hasHeader && !plain.Exists(row => row[columns.Target] is ['#' or '%', _, ..]) && rows.FindIndex(IsMarked) is >= 0 and var doubtful)
            throw file.Error(rows[doubtful].Line, $"{Words.Quote(rows[doubtful][0])} could start a comment or be a node's name. Set \"comments\" to true or false.");
    }

    /// <summary>Words above numbers are a title or a header, whatever they say.</summary>
    private static void TakeUnnamedHeader(InputFile file, List<Row> rows, EdgeListColumns columns, NetworkBuilder builder)
    {
        int worded = rows.FindIndex(columns.AreNumbered);
        bool IsWeight(Row row) => EdgeListColumns.IsNumber(row[2].Replace(',', '.'));
        if (worded is > 0 and <= MostTitleLines && rows.Skip(worded).All(columns.AreNumbered) && EdgeListDoubts.AreStrangers(rows, worded, columns))
            Skip(rows, worded, builder);
        else if (rows.Count > 1 && columns == new EdgeListColumns(0, 1) && rows[0][2].Length > 0 && !IsWeight(rows[0]) && rows.Skip(1).All(IsWeight) && EdgeListDoubts.AreStrangers(rows, 1, columns))
            Skip(rows, 1, builder);
        else
            EdgeListDoubts.CheckFirstRow(file, rows, columns);
    }

    /// <summary>A spreadsheet's sum of the weights would otherwise be an isolated node.</summary>
    private static void DropTotal(List<Row> rows, EdgeListColumns columns, NetworkBuilder builder)
    {
        if (rows is not [_, .., var last] || last[0].ToLowerInvariant().TrimEnd(':') is not ("total" or "totals" or "sum" or "grand total") || (last[columns.Source].Length > 0 && last[columns.Target].Length > 0))
            return;
        rows.RemoveAt(rows.Count - 1);
        builder.Remarks.Add("skipped a total row");
    }

    private static void Skip(List<Row> rows, int count, NetworkBuilder builder)
    {
        if (count > 0)
            builder.Remarks.Add($"skipped {Words.Count(count, "header or title line")}");
        rows.RemoveRange(0, count);
    }

    private static string Name(InputFile file, Row row, int column)
    {
        string name = row[column];
        if (name.Contains('\n', StringComparison.Ordinal))
            throw file.Error(row.Line, "a name runs over several lines. Is a quote missing?");

        // NumPy and pandas write the id 7 as 7.0 or 7.000e+00.
        return name.Contains('.', StringComparison.Ordinal) && decimal.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) && decimal.IsInteger(number)
            ? number.ToString("F0", CultureInfo.InvariantCulture)
            : name;
    }
}
