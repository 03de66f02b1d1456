namespace Sete.Experiments.Reporting;

/// <summary>A <see cref="TextTable"/> as longtables to \input, in the paper's style.</summary>
internal static class LatexTable
{
    private const int ColumnsPerPage = 4, LongestUnwrapped = 24;

    public static string Text(TextTable table) => "% Needs \\usepackage{booktabs,longtable}.\n" + string.Concat(table.Split(ColumnsPerPage).Select(Part));

    private static string Part(TextTable table)
    {
        static string Line(IEnumerable<string> cells) => $"{string.Join(" & ", cells)}\\\\\n";
        static string Cell(TextTable.Entry entry, int column)
        {
            string text = column > 0 && entry.Text is ['-', .. var rest] ? "$-$" + Escape(rest) : Escape(entry.Text);
            return entry.IsMarked ? $"\\textbf{{\\boldmath {text}}}" : text;
        }
        string labels = table.Rows.Any(row => row.Cells[0].Text.Length > LongestUnwrapped) ? @"p{0.22\textwidth}" : "l";
        string head = $"\\toprule\n{Line(table.Header.Select(Escape))}\\midrule\n";
        var sections = table.Sections.Select(section =>
            $"\\multicolumn{{{table.Header.Length}}}{{l}}{{\\textbf{{{Escape(section.Key)}}}}}\\\\*\n{string.Concat(section.Select(row => Line(row.Cells.Select(Cell))))}");
        return $"{{\\footnotesize\n\\begin{{longtable}}{{{labels}{new string('r', table.Header.Length - 1)}}}\n\\caption{{{Escape(table.Caption)}}}\\\\\n{head}\\endfirsthead\n{head}\\endhead\n"
            + $"\\bottomrule\n\\endfoot\n{string.Join("\\addlinespace\n", sections)}\\end{{longtable}}}}\n";
    }

    // Brackets and stars are braced, since \\ would take them as its own arguments at the start of a row.
    private static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '±' => @"$\pm$",
        '[' or ']' or '*' => $"{{{letter}}}",
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        _ => $"{letter}",
    }));
}
