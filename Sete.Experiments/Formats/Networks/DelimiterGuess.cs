using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks;

/// <summary>Finds what separates an edge list's columns from its first lines, or says why it cannot.</summary>
internal static class DelimiterGuess
{
    private const string Candidates = "\t;|, ";

    public static char Of(InputFile file, IEnumerable<string> lines)
    {
        // networkx appends attributes as {'a': 1, 'b': 2}, whose commas separate no columns. Each line is parsed alone, so a stray quote does no harm.
        string[] sample = [.. lines.Where(line => line.Trim() is not ("" or ['#' or '%', ..]))
            .Take(300).Select(line => line.Split(" {")[0].Split(" #")[0])];
        if (sample.Length == 0)
            sample = [.. lines.Where(line => line.Trim().Length > 0).Take(300)];
        var readings = Candidates.Select(delimiter => new Reading(delimiter, [.. sample.SelectMany(line => Rows(file, line, delimiter)).Where(row => row.Fields.Length > 1)])).ToList();
        int most = readings.Max(reading => reading.Rows.Length);
        var plausible = readings.Where(reading => 2 * reading.Rows.Length > most).ToList();
        if (plausible.Count == 0)
            return ' ';

        var decided = plausible.Find(reading => reading.Rows.Take(10).Any(row => EdgeListColumns.NamedBy(row) is not null))
            ?? plausible.OrderByDescending(reading => reading.Numbered).FirstOrDefault(reading => 2 * reading.Numbered > most);
        if (decided is not null || plausible[0].Delimiter is '\t' or ' ')
            return (decided ?? plausible[0]).Delimiter;

        // Of several marks, the delimiter is the one that leaves no other inside the names.
        var marks = plausible.Where(reading => reading.Delimiter != ' ').ToList();
        var clean = marks.Find(reading => marks.All(other => other == reading || 2 * reading.Rows.Count(row => (row[0] + row[1]).Contains(other.Delimiter, StringComparison.Ordinal)) < reading.Rows.Length));
        if (clean is null || clean.Rows.All(row => clean.Delimiter == ',' && row[0].Count(' ') >= 2 && char.IsAsciiDigit(row[0][^1]) && row[1].All(char.IsAsciiDigit)))
            throw file.Error($"the columns could be separated by {string.Join(" or ", plausible.Select(reading => NetworkOptions.NameOf(reading.Delimiter)))}. Set \"delimiter\" to the right one.");
        return clean.Delimiter;
    }

    private sealed record Reading(char Delimiter, Row[] Rows)
    {
        public int Numbered => Rows.Count(new EdgeListColumns(0, 1).AreNumbered);
    }
}
