using System.Text.RegularExpressions;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Finds what separates a table's columns from its first lines, or says why it cannot.</summary>
internal static partial class Delimiters
{
    // From the least likely to be part of a name.
    private const string Candidates = "\t;|, ";

    // Bounds on the work.
    private const int MostLines = 300, LongestLine = 2000;

    public static char Find(NetworkSource source, IEnumerable<string> lines)
    {
        string[] sample = Sample(lines);
        if (sample.Most(HeadAndColon().IsMatch) || HasListsAfterColons(sample, source.Options))
            return ':';
        var readings = Candidates.Select(delimiter => Read(source.File, sample, delimiter)).ToList();
        int most = readings.Max(reading => reading.Rows.Length);
        if (2 * most <= sample.Length && sample.Most(InnerColon().IsMatch))
            return ':';
        var fitting = readings.FindAll(reading => 2 * reading.Rows.Length > most || reading.KeepsWhole(sample));
        var chosen = fitting.Find(reading => reading.NamesEnds)
            ?? fitting.Where(reading => 2 * reading.Numbered > most).MaxBy(reading => reading.Numbered);
        return chosen?.Delimiter ?? fitting switch
        {
            [] => ' ',
            [{ Delimiter: '\t' or ' ' } first, ..] => first.Delimiter,
            _ => OneOfMarks(source.File, fitting, sample.Length),
        };
    }

    // The commas of a tuple, of networkx's attributes and of a closing comment separate no columns.
    private static string[] Sample(IEnumerable<string> lines)
    {
        var filled = lines.Where(line => !string.IsNullOrWhiteSpace(line)).Select(line => line[..Math.Min(line.Length, LongestLine)]);
        var plain = filled.Where(line => line.TrimStart() is not ['#' or '%', ..]).Take(MostLines);
        string[] sample = [.. plain.Select(line => Tuple().Replace(Attributes().Replace(line, ""), "tuple"))];
        return sample.Length > 0 ? sample : [.. filled.Take(MostLines)];
    }

    /// <summary>As in "1:2,3". Unlike the prefixes of ids such as GO:123, the names before the colons differ, and recur after them.</summary>
    private static bool HasListsAfterColons(string[] sample, NetworkOptions options)
    {
        var halves = sample.Select(line => line.Split(':', StringSplitOptions.TrimEntries)).Where(parts => parts.Length == 2).ToList();
        var heads = halves.Select(parts => parts[0]).Where(head => !head.AsSpan().ContainsAny("\t;|,\"")).ToHashSet();
        bool recur = halves.SelectMany(parts => parts[1].Split([.. Candidates]).Append(parts[1].Split(',')[0])).Any(heads.Contains);
        return 2 * heads.Count > sample.Length && heads.Count == halves.Count && (recur || options.Format == "adjacency-list");
    }

    // Each line is parsed alone, so a stray quote does no harm.
    private static Reading Read(InputFile file, string[] sample, char delimiter)
    {
        var split = sample.Where(line => delimiter == ' ' || line.Contains(delimiter, StringComparison.Ordinal));
        return new Reading(delimiter, [.. split.SelectMany(line => Rows(file, line, delimiter)).Where(row => row.Fields.Length > 1)]);
    }

    /// <summary>Of several marks, the delimiter is the one on every line, or else the one that leaves no other inside the names.</summary>
    private static char OneOfMarks(InputFile file, List<Reading> fitting, int lines)
    {
        var marks = fitting.FindAll(reading => reading.Delimiter != ' ');
        var clean = marks.FindAll(reading => reading.Rows.Length == lines) is [var onEveryLine]
            ? onEveryLine
            : marks.Find(reading => marks.TrueForAll(other => other == reading || !reading.NamesHold(other.Delimiter)));
        if (clean is { SplitsDecimals: false })
            return clean.Delimiter;
        string choices = string.Join(" or ", fitting.Select(reading => NetworkOptions.NameOf(reading.Delimiter)));
        throw file.Error($"the columns could be separated by {choices}. Set \"delimiter\" to the right one.");
    }

    [GeneratedRegex(@"\A\s*[^\s,;:|""]+ ?:(\s[^:]*|)\z")]
    private static partial Regex HeadAndColon();

    [GeneratedRegex(@"\S:(?!//)\S")]
    private static partial Regex InnerColon();

    [GeneratedRegex(@"(?<=\A|[\s,;|])\([^(),]*,[^()]*\)(?=\z|[\s,;|])")]
    private static partial Regex Tuple();

    [GeneratedRegex(@"( [{#]|(?<=[,;|\t])\{['""]).*")]
    private static partial Regex Attributes();

    /// <summary>The lines that a delimiter splits.</summary>
    private sealed record Reading(char Delimiter, Row[] Rows)
    {
        public bool NamesEnds => Rows.Take(Heading.MostTitleLines).Any(row => Titles.UsualEnds(row) is not null);

        public int Numbered => Rows.Count(new Ends(0, 1).AreNumbered);

        /// <summary>As commas would in "a b 0,5".</summary>
        public bool SplitsDecimals =>
            Delimiter == ',' && Rows.All(row => row[0].Count(' ') >= 2 && char.IsAsciiDigit(row[0][^1]) && row[1].All(char.IsAsciiDigit));

        /// <summary>Whether a line with spaces is one cell of another, as a name alone on its line in an adjacency list is.</summary>
        public bool KeepsWhole(string[] sample) =>
            Rows.SelectMany(row => row.Fields).Intersect(sample.Select(line => line.Trim()).Where(line => line.Contains(' '))).Any();

        /// <summary>Whether the mark is in the first two cells of half of the rows, other than as a decimal comma.</summary>
        public bool NamesHold(char mark)
        {
            bool Holds(string cell) => cell.Contains(mark, StringComparison.Ordinal) && Cells.Tie(cell) is null;
            return 2 * Rows.Count(row => Holds(row[0]) || Holds(row[1])) >= Rows.Length;
        }
    }
}
