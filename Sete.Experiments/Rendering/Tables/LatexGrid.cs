namespace Sete.Experiments.Rendering;

/// <summary>A table's columns and rows in LaTeX, made to fit the text of the standard article class at 10, 11 or 12 points.</summary>
internal sealed class LatexGrid
{
    // Widths are in ems of the table's own size.
    private const double HalfPage = 23.5, NarrowestLabel = 6, WidestHeader = 7.5;
    private const int MostNumberColumns = 4;

    private static readonly Style Roomy = new(@"\footnotesize", Page: 38.5, Gap: 0.9, PlusMinus: " ± ");
    private static readonly Style Tight = new(@"\scriptsize", Page: 42, Gap: 0.7, PlusMinus: "±");

    private readonly TextTable table;
    private readonly Style style;
    private readonly double[] natural, widths;

    private LatexGrid(TextTable table, Style style)
    {
        this.table = table;
        this.style = style;
        natural = [.. table.Header.Select((_, column) => Natural(column))];
        double[] labels = natural[..table.LabelColumns], numbers = natural[table.LabelColumns..];
        double rigid = numbers.Sum() + style.Gap * (natural.Length - 1);
        double narrowest = rigid + labels.Sum(width => Math.Min(width, NarrowestLabel));
        widths = [.. ColumnWidths.Fit(labels, style.Page - rigid, NarrowestLabel / 2), .. numbers];

        bool headingsFitHalf = table.Sections.All(section => LatexText.Width(section.Key, isBold: true) <= HalfPage);
        FitsPage = narrowest <= style.Page && numbers.Length <= MostNumberColumns;
        FitsHalfPage = rigid + labels.Sum() <= HalfPage && headingsFitHalf;
    }

    public bool FitsPage { get; }

    /// <summary>Whether one column of a two-column page holds it.</summary>
    public bool FitsHalfPage { get; }

    public string Size => $@"{style.Size}\setlength{{\tabcolsep}}{{{Ems(style.Gap / 2)}}}";

    public string Columns => $"@{{}}{string.Concat(widths.Select(Alignment))}@{{}}";

    public string Head => $"\\toprule\n{Line(table.Header.Select(Header))}\\midrule\n";

    private bool WrapsLabels => !widths.SequenceEqual(natural);

    /// <summary>Smaller type is used where the table needs it, or where it saves the labels from wrapping.</summary>
    public static LatexGrid Of(TextTable table)
    {
        var roomy = new LatexGrid(table, Roomy);
        if (roomy is { FitsPage: true, WrapsLabels: false })
            return roomy;
        var tight = new LatexGrid(table, Tight);
        return roomy.FitsPage && tight.WrapsLabels ? roomy : tight;
    }

    public string Body(IEnumerable<TextTable.Row> rows) => string.Join("\\addlinespace\n", rows
        .GroupBy(row => row.Section)
        .Select(section => Heading(section.Key) + string.Concat(section.Select(row => Line(row.Cells.Select(Cell))))));

    /// <summary>About how many lines a row takes, with its heading if it has one.</summary>
    public double Lines(TextTable.Row row, bool startsSection)
    {
        // Ragged lines are not full.
        static double Wrapped(double natural, double width) => natural <= width ? 1 : Math.Ceiling(1.3 * natural / width);
        double heading = startsSection ? 0.5 + Wrapped(LatexText.Width(row.Section, isBold: true), style.Page) : 0;
        return heading + row.Cells.Select((cell, column) => Wrapped(LatexText.Width(Spaced(cell)), widths[column])).Max();
    }

    private static string Line(IEnumerable<string> cells) => $"{string.Join(" & ", cells)}\\\\\n";

    private static string Ems(double width) => $"{Words.Fixed(width, 2)}em";

    private bool IsLabel(int column) => column < table.LabelColumns;

    private string Spaced(TextTable.Entry entry) =>
        entry.Text.Replace(Roomy.PlusMinus, style.PlusMinus, StringComparison.Ordinal);

    private bool Wraps(int column) => widths[column] < natural[column];

    private string Alignment(double width, int column) => Wraps(column) ? $"p{{{Ems(width)}}}" : IsLabel(column) ? "l" : "r";

    private double Natural(int column)
    {
        double header = LatexText.Width(table.Header[column]);
        double cells = table.Rows
            .Select(row => row.Cells[column])
            .Select(cell => LatexText.Width(Spaced(cell), cell.IsMarked))
            .DefaultIfEmpty(0)
            .Max();
        return Math.Max(cells, IsLabel(column) ? header : Math.Min(header, WidestHeader));
    }

    private string Header(string name, int column)
    {
        if (IsLabel(column))
            return Cell(name, column);
        double width = widths[column];
        return LatexText.Width(name) <= width
            ? LatexText.Escape(name)
            : $@"\parbox[b]{{{Ems(width)}}}{{\raggedleft {LatexText.Breakable(name, width)}\strut}}";
    }

    private string Cell(TextTable.Entry entry, int column)
    {
        if (Wraps(column))
            return $@"\raggedright {LatexText.Breakable(entry.Text, widths[column])}";
        string text = IsLabel(column) ? LatexText.Escape(entry.Text) : LatexText.Numbers(Spaced(entry));
        return entry.IsMarked ? $"\\textbf{{\\boldmath {text}}}" : text;
    }

    private string Heading(string name)
    {
        if (name.Length == 0)
            return "";
        bool fits = LatexText.Width(name, isBold: true) <= style.Page;
        string column = fits ? "l" : $"p{{{Ems(style.Page)}}}";
        string text = fits
            ? $@"\textbf{{{LatexText.Escape(name)}}}"
            : $@"\raggedright\textbf{{{LatexText.Breakable(name, style.Page / 2)}}}";
        return $"\\multicolumn{{{widths.Length}}}{{@{{}}{column}@{{}}}}{{{text}}}\\\\*\n";
    }

    /// <summary>A size of type, the page's width in it, the gap between columns, and how a ± is spaced.</summary>
    private sealed record Style(string Size, double Page, double Gap, string PlusMinus);
}
