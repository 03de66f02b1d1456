namespace Sete.Experiments.Rendering;

/// <summary>A <see cref="TextTable"/> to \input, in the paper's style. Each of its parts has a caption and a label of its own.</summary>
internal static class LatexTable
{
    /// <summary>A float cannot break across pages, and LaTeX holds back only a few of them at once.</summary>
    private const int LinesInAFloat = 44, FloatsAtOnce = 10;

    /// <summary>Long tables, which go on over as many pages as they need.</summary>
    public static string OneColumn(TextTable table, string label)
    {
        var parts = Parts(table);
        string Part(TextTable part, int index)
        {
            var grid = LatexGrid.Of(part);
            return $"{{{grid.Size}\n\\begin{{longtable}}{{{grid.Columns}}}\n{Caption(table, label, index, parts.Count)}\\\\\n"
                + $"{grid.Head}\\endfirsthead\n{grid.Head}\\endhead\n\\bottomrule\n\\endfoot\n{grid.Body(part.Rows)}\\end{{longtable}}}}\n";
        }
        return Preamble(table, "booktabs,longtable") + string.Concat(parts.Select(Part));
    }

    /// <summary>Floats, since longtable does not work on a page of two columns.</summary>
    public static string TwoColumns(TextTable table, string label)
    {
        var floats = (
            from part in Parts(table)
            let grid = LatexGrid.Of(part)
            from rows in Pages(part, grid)
            select (Grid: grid, Rows: rows)).ToList();
        string Float(LatexGrid grid, List<TextTable.Row> rows, int index)
        {
            string environment = grid.FitsHalfPage ? "table" : "table*";
            string flush = index > 0 && index % FloatsAtOnce == 0 ? "\\clearpage\n" : "";
            return $"{flush}\\begin{{{environment}}}[tp]\n\\centering\n{Caption(table, label, index, floats.Count)}\n\\smallskip{grid.Size}\n"
                + $"\\begin{{tabular}}{{{grid.Columns}}}\n{grid.Head}{grid.Body(rows)}\\bottomrule\n\\end{{tabular}}\n\\end{{{environment}}}\n";
        }
        return Preamble(table, "booktabs") + string.Concat(floats.Select((part, index) => Float(part.Grid, part.Rows, index)));
    }

    private static List<TextTable> Parts(TextTable table) => table.Split(part => LatexGrid.Of(part).FitsPage);

    private static string Preamble(TextTable table, string packages)
    {
        var texts = table.Rows
            .SelectMany(row => row.Cells.Select(cell => cell.Text).Append(row.Section))
            .Concat(table.Header);
        bool isLatin = texts.All(text => text.All(letter => letter <= 'ſ'));
        return $"% Needs \\usepackage{{{packages}}}.\n"
            + (isLatin ? "" : "% Some labels have letters that pdflatex may lack. Use lualatex or xelatex, with a font that has them.\n");
    }

    private static string Caption(TextTable table, string label, int index, int count)
    {
        string part = count > 1 ? $" Part {index + 1} of {count}." : "";
        string suffix = index > 0 ? $"-{index + 1}" : "";
        return $"\\caption{{{LatexText.Breakable(table.Caption + part, width: 20)}}}\\label{{tab:{label}{suffix}}}";
    }

    private static List<List<TextTable.Row>> Pages(TextTable table, LatexGrid grid)
    {
        List<List<TextTable.Row>> pages = [[]];
        double lines = 0;
        foreach (var row in table.Sections.SelectMany(section => section))
        {
            double Height() => grid.Lines(row, startsSection: pages[^1].LastOrDefault()?.Section != row.Section);
            if (pages[^1].Count > 0 && lines + Height() > LinesInAFloat)
            {
                pages.Add([]);
                lines = 0;
            }
            lines += Height();
            pages[^1].Add(row);
        }
        return pages;
    }
}
