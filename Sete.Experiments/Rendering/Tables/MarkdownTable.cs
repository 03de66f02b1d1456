namespace Sete.Experiments.Rendering;

/// <summary>A <see cref="TextTable"/> in GitHub's Markdown.</summary>
internal static class MarkdownTable
{
    public static string Text(TextTable table)
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        static string Cell(TextTable.Entry entry) => entry.IsMarked ? $"**{Escape(entry.Text)}**" : Escape(entry.Text);
        string Heading(string name) =>
            name.Length == 0
                ? ""
                : Line(table.Header.Select((_, column) => column == 0 ? Cell(new(name, IsMarked: true)) : ""));
        string rule = Line(table.Header.Select((_, column) => column < table.LabelColumns ? "---" : "---:"));
        var body = table.Sections.SelectMany(
            section => section.Select(row => Line(row.Cells.Select(Cell))).Prepend(Heading(section.Key)));
        return $"{Escape(table.Caption)}\n\n{Line(table.Header.Select(Escape))}{rule}{string.Concat(body)}";
    }

    public static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' or '#' or '!' => $"\\{letter}",
        _ => $"{letter}",
    }));
}
