using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Rows that are no part of any table: comments that could be hashtags, and totals and notes at its foot.</summary>
internal sealed class Asides(Table table)
{
    private readonly HashSet<string> mentioned = [.. table.Sample.SkipLast(1).SelectMany(row => row.Fields.Skip(table.Margin + 1))];
    private readonly HashSet<int> widths = [.. table.Sample.Where(row => !IsMarked(row)).Select(row => row.Fields.Length)];
    private readonly bool isNumbered = table.Sample.Where(row => !IsMarked(row)).Most(table.Leading.AreNumbered);
    private readonly bool isMatrix = table.Width > 3 && table.Sample.Most(row => row.Fields.Count(Cells.IsNumber) >= table.Width - 1);
    private readonly bool hasHashtags = table[table.Margin + 1].Values.Any(name => name is ['#' or '%', _, ..]);
    private Row? doubtful;
    private int footers;

    /// <summary>Whether a row starts with # or % and no space, which may mark a comment or a hashtag.</summary>
    public static bool IsMarked(Row row) => !row.StartsQuoted && row[0] is ['#' or '%', ..] && !Cells.IsSheetError(row[0]);

    public IEnumerable<Row> Without(IEnumerable<Row> rows)
    {
        var held = new List<Row>();
        foreach (var row in rows.Where(row => !IsMarked(row) || !IsComment(row)))
        {
            held.Add(row);
            if (IsTotal(row) || IsNote(row))
                continue;
            foreach (var above in held)
                yield return above;
            held.Clear();
        }
        footers = held.Count <= Heading.MostTitleLines ? held.Count : 0;
        foreach (var row in held.Skip(footers))
            yield return row;
        if (footers > 0 && !isMatrix && !held.TrueForAll(IsTotal))
            doubtful ??= held[^1];
    }

    /// <summary>To be called once the rows have been read.</summary>
    public void Report(ReadingNotes notes)
    {
        if (footers > 0)
            notes.Remark($"skipped {Words.Count(footers, "line")} of totals or notes");
        if (doubtful is { } row && table.Options.Comments is null)
            notes.Warn($"{row.Cited()} was skipped as a comment. If it is part of the network, set \"comments\": false.");
    }

    /// <summary>It is one unless it is a header, another row names it, or it is like the others in a table of hashtags.</summary>
    private bool IsComment(Row row)
    {
        bool mayBeHeader = row.Line == table.Sample[0].Line && table.Options.Header != false;
        bool isDeclared = table.Options.Header == true && widths.Contains(row.Fields.Length);
        bool isHeader = mayBeHeader && (isDeclared || row[0].Length == 1 || Heading.IsStated(table, row));
        if (table.Options.Comments is not null || isHeader || mentioned.Contains(row[0]))
            return false;
        if (isNumbered || row.Fields.Length == 1 || (widths.Count > 0 && !widths.Contains(row.Fields.Length) && !hasHashtags))
            return true;
        bool isUnderHeader = row.Line > table.Sample[0].Line && Titles.UsualEnds(table.Sample[0]) is not null;
        if (hasHashtags || (isUnderHeader && table.Delimiter != ' '))
            return false;
        if (!Titles.Pairs(row).Any(pair => pair.Stem.Length > 0))
            doubtful ??= row;
        return true;
    }

    /// <summary>"Total", or pandas' "All" in a matrix, with nothing but numbers after it.</summary>
    private bool IsTotal(Row row) => (Cells.IsTotal(row[table.Margin]) || (row[table.Margin] == "All" && isMatrix))
        && row.Fields.Skip(table.Margin + 1).All(cell => Cells.Tie(cell) is not null);

    /// <summary>A sentence in one cell, or words under a table of numbers, that no other row names.</summary>
    private bool IsNote(Row row)
    {
        string first = row[table.Margin];
        if (Cells.Tie(first) is not null || Cells.IsSheetError(first) || mentioned.Contains(first) || table.Options.Comments == false)
            return false;
        var rest = row.Fields.Skip(table.Margin + 1);
        return isNumbered || isMatrix ? !rest.Any() || rest.Most(Cells.IsText) : !rest.Any() && Cells.IsProse(first);
    }
}
