namespace Sete.Experiments.Reporting;

/// <summary>A table of plain text, which each output format escapes in its own way.</summary>
/// <param name="Caption">What it shows.</param>
/// <param name="Header">The columns' names.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="LabelColumns">How many columns on the left hold words; the rest hold numbers.</param>
internal sealed record TextTable(string Caption, string[] Header, IReadOnlyList<TextTable.Row> Rows, int LabelColumns = 1)
{
    /// <summary>The rows under each heading; the heading is empty in a table that has none.</summary>
    public IEnumerable<IGrouping<string, Row>> Sections => Rows.GroupBy(row => row.Section);

    /// <summary>The same table in parts that fit a page's width.</summary>
    public IEnumerable<TextTable> Split(int columns) => Enumerable.Range(LabelColumns, Header.Length - LabelColumns).Chunk(columns)
        .Select(part => Enumerable.Range(0, LabelColumns).Concat(part).ToArray())
        .Select(kept => this with
        {
            Header = [.. kept.Select(column => Header[column])],
            Rows = [.. Rows.Select(row => row with { Cells = [.. kept.Select(column => row.Cells[column])] })],
        });

    public sealed record Row(Entry[] Cells, string Section = "");

    public readonly record struct Entry(string Text, bool IsMarked = false)
    {
        public static implicit operator Entry(string text) => new(text);
    }
}
