using Spectre.Console;

namespace Sete.Experiments.Rendering;

/// <summary>A <see cref="TextTable"/> as lines for a terminal. Labels and headers wrap at words, and a number is never split.</summary>
internal static class PlainTable
{
    private const int Gap = 2, NarrowestLabel = 12, WidestHeader = 24;

    public static List<string> Lines(TextTable table, int width)
    {
        var parts = Decorated(table).Split(part => Total(Widths(part, width)) <= width);
        var caption = table.Caption.Length == 0 ? [] : Wrap(Words.Printable(table.Caption), width);
        return [.. caption, .. parts.SelectMany(part => Part(part, width).Append(""))];
    }

    public static List<string> Wrap(string text, int width) => Words.Wrap(text, width, line => Columns(line));

    /// <summary>How wide a terminal shows the text. Most needs no table of Unicode's widths, which is slow to load.</summary>
    private static int Columns(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? text.GetCellWidth() : text.Length;

    /// <summary>With a star after each marked number, and rows indented under their headings.</summary>
    private static TextTable Decorated(TextTable table)
    {
        bool hasMarks = table.Rows.Any(row => row.Cells.Any(cell => cell.IsMarked));
        string Text(TextTable.Entry entry, int column)
        {
            string mark = !hasMarks || column < table.LabelColumns ? "" : entry.IsMarked ? "*" : " ";
            return Words.Printable(entry.Text) + mark;
        }
        TextTable.Row Row(TextTable.Row row) =>
            new(
                [.. row.Cells.Select((entry, column) => new TextTable.Entry(Text(entry, column)))],
                Words.Printable(row.Section));
        return table with { Header = [.. table.Header.Select((name, column) => Text(name, column))], Rows = [.. table.Rows.Select(Row)] };
    }

    private static int Total(int[] widths) => widths.Sum(width => width + Gap);

    private static int[] Widths(TextTable table, int room)
    {
        IEnumerable<string> Texts(int column) => table.Rows.Select(row => row.Cells[column].Text);
        static int Widest(IEnumerable<string> texts) => texts.Select(Columns).DefaultIfEmpty(0).Max();
        int Natural(int column) => Widest([table.Header[column], .. Texts(column)]);
        int[] natural = [.. table.Header.Select((_, column) => Natural(column))];
        if (Total(natural) <= room)
            return natural;

        int Number(int column) => Widest([.. Wrap(table.Header[column], WidestHeader), .. Texts(column)]);
        int[] numbers = [.. Enumerable.Range(table.LabelColumns, natural.Length - table.LabelColumns).Select(Number)];
        double[] wanted = [.. natural.Take(table.LabelColumns).Select(width => (double)width)];
        double[] allowed = ColumnWidths.Fit(wanted, room - Total(numbers) - Gap * table.LabelColumns, NarrowestLabel);
        int Label(double width, int column) =>
            Widest(Texts(column).Append(table.Header[column]).SelectMany(text => Wrap(text, (int)width)));
        return [.. allowed.Select(Label), .. numbers];
    }

    private static IEnumerable<string> Part(TextTable table, int room)
    {
        int[] widths = Widths(table, room);
        string indent = table.Rows.Any(row => row.Section.Length > 0) ? new string(' ', Gap) : "";
        string Pad(string text, int column)
        {
            string space = new(' ', Math.Max(0, widths[column] - Columns(text)));
            return column < table.LabelColumns ? text + space : space + text;
        }
        IEnumerable<string> Row(IEnumerable<string> texts)
        {
            var cells = texts.Select((text, column) => Wrap(text, widths[column])).ToList();
            string Line(int line) =>
                string.Join(new string(' ', Gap), cells.Select((cell, column) => Pad(cell.ElementAtOrDefault(line) ?? "", column)));
            return Enumerable.Range(0, cells.Max(cell => cell.Count)).Select(line => (indent + Line(line)).TrimEnd());
        }
        var body =
            from section in table.Sections
            let heading = section.Key.Length == 0 ? [] : Wrap(section.Key, room)
            from line in heading.Concat(section.SelectMany(row => Row(row.Cells.Select(cell => cell.Text))))
            select line;
        return Row(table.Header).Concat(body);
    }
}
