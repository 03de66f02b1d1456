using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Turns a file's lines into a table: drops comments, finds the delimiter and keeps Python's tuples and dicts whole.</summary>
internal static class TableText
{
    private const int MostPreambleLines = 1000;

    public static Table Parse(NetworkSource source)
    {
        var options = source.Options;
        string[] top = [.. source.Lines().Take(2), "", ""];
        char? declared = top[0].Trim('"') is ['s', 'e', 'p', '=', (',' or ';' or '\t' or '|') and var letter] ? letter : null;
        bool isSigned = options.Comments != false && top[0].StartsWith('#') && top[1].StartsWith("# GMT ", StringComparison.Ordinal);
        int skipped = Math.Max(options.SkipLines, declared is not null || isSigned ? 1 : 0);

        // Lines are blanked, not removed, so that errors give true line numbers.
        var lines = source.Lines().Select((line, at) => at < skipped || IsComment(line, options.Comments) ? "" : line);
        char delimiter = source.IsSheet ? '\t' : options.Delimiter ?? declared ?? Delimiters.Find(source, lines);
        var preamble = source.Lines().Skip(skipped).Select(line => line.Trim()).Where(line => line.Length > 0)
            .TakeWhile(line => options.Comments != false && line is ['#' or '%', ..])
            .Take(MostPreambleLines);
        var origin = new Table.Origin(source.File, options, delimiter, new Preamble([.. preamble]))
        {
            QuotesNa = source.Text.Contains("\"NA\"", StringComparison.Ordinal),
            IsSheet = source.IsSheet,
            IsSignedByNetworkx = isSigned,
        };
        var rows = Rows(source.File, () => new LinesReader(lines), delimiter).Select(row => Regrouped(row, delimiter));
        return new Table(origin, rows).WithoutAsides();
    }

    private static bool IsComment(string line, bool? comments) => IsRule(line) || comments switch
    {
        true => line.AsSpan().Trim() is ['#' or '%', ..],
        false => false,
        null => line.AsSpan().Trim() is ['#' or '%'] or ['#' or '%', ' ' or '\t' or '#' or '%' or '!' or '-' or '=', ..]
            or ['/', '/', ' ', ..] or ['`', '`', '`', ..],
    };

    /// <summary>The line under a Markdown table's header.</summary>
    private static bool IsRule(string line) => !line.AsSpan().ContainsAnyExcept("|-:+ ") && line.Contains("---", StringComparison.Ordinal);

    /// <summary>Joins what the delimiter split inside "(0, 1)" or "{'a': 1, 'b': 2}", and drops a comment at the end of a line.</summary>
    private static Row Regrouped(Row row, char delimiter)
    {
        string[] parts = row.Fields;
        if (!Array.Exists(parts, part => part is ['(' or '{' or '#', ..]))
            return row;
        var cells = new List<string>();
        for (int at = 0; at < parts.Length; at++)
        {
            bool followsNumber = at > 1 && parts[at] is ['#', ..] && Cells.IsNumber(parts[at - 1]);
            if (delimiter == ' ' && at > 0 && (parts[at] == "#" || followsNumber))
                break;
            int last = EndOfGroup(parts, at, delimiter);
            cells.Add(string.Join(delimiter == ',' ? ", " : " ", parts[at..(last + 1)]));
            at = last;
        }
        return row with { Fields = [.. cells] };
    }

    private static int EndOfGroup(string[] parts, int first, char delimiter)
    {
        const int LongestTuple = 20;
        if (first > 0 && parts[first] is ['{', '\'' or '"', ..] && parts[^1] is [.., '}'])
            return parts.Length - 1;
        if (parts[first] is not ['(', ..] || delimiter is not (' ' or ','))
            return first;
        for (int last = first, depth = 0; last < Math.Min(parts.Length, first + LongestTuple); last++)
        {
            depth += parts[last].Count('(') - parts[last].Count(')');
            if (depth > 0)
                continue;
            bool isTuple = parts[last] is [.., ')'] && (delimiter == ',' || parts[first..last].Any(part => part is [.., ',']));
            return isTuple ? last : first;
        }
        return first;
    }
}
