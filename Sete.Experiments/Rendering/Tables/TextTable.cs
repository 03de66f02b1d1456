using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>A table of plain text, which each output format escapes in its own way.</summary>
/// <param name="Caption">What it shows.</param>
/// <param name="Header">The columns' names.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="LabelColumns">How many columns on the left hold words; the rest hold numbers.</param>
internal sealed record TextTable(string Caption, string[] Header, IReadOnlyList<TextTable.Row> Rows, int LabelColumns = 1)
{
    /// <summary>The rows under each heading; the heading is empty in a table that has none.</summary>
    public IEnumerable<IGrouping<string, Row>> Sections => Rows.GroupBy(row => row.Section);

    /// <summary>Its first rows, in the order in which they are shown, with a caption that says if there are more.</summary>
    public TextTable Cut(int count) => Rows.Count <= count ? this : this with
    {
        Caption = $"{Caption} These are the first {count} of {Words.Whole(Rows.Count)} rows.",
        Rows = [.. Sections.SelectMany(section => section).Take(count)],
    };

    /// <summary>The same table in the fewest parts that fit, each with all the labels. A part has at least one column of numbers.</summary>
    public List<TextTable> Split(Func<TextTable, bool> fits)
    {
        int numbers = Header.Length - LabelColumns;
        List<TextTable> parts = [this];
        for (int count = 2; count <= numbers && !parts.TrueForAll(part => fits(part)); count++)
            parts = [.. Enumerable.Range(LabelColumns, numbers).Chunk((numbers + count - 1) / count).Select(Keep)];
        return parts;
    }

    /// <summary>Its labels, and only those columns of numbers.</summary>
    public TextTable Keep(int[] numbers)
    {
        int[] kept = [.. Enumerable.Range(0, LabelColumns), .. numbers];
        return this with
        {
            Header = [.. kept.Select(column => Header[column])],
            Rows = [.. Rows.Select(row => row with { Cells = [.. kept.Select(column => row.Cells[column])] })],
        };
    }

    public sealed record Row(Entry[] Cells, string Section = "");

    public readonly record struct Entry(string Text, bool IsMarked = false)
    {
        public static implicit operator Entry(string text) => new(text);

        /// <summary>Marked if it is clear within its family, and settled.</summary>
        public static Entry Of(Contrast change, bool isUnsettled = false) => new(Digits.Interval(change), !isUnsettled && change.Sign != 0);
    }
}
