namespace Sete.Experiments.Rendering;

/// <summary>What a terminal shows of a report: the findings and warnings, and tables in the room that those leave.</summary>
internal sealed class Synopsis
{
    /// <summary>With the few lines around it, this makes about 60.</summary>
    private const int MostLines = 52;

    private const int MostWarningLines = 16, MostFindingLines = 28, FewestTableRows = 4;

    private readonly int width;
    private int room = MostLines;

    /// <param name="report">The report, once it is written.</param>
    /// <param name="width">The width at which lines will wrap.</param>
    public Synopsis(Report report, int width)
    {
        this.width = width;
        Warnings = Leading([.. report.Warnings], MostWarningLines, "warning");
        Findings = Leading([.. report.Findings.Select(claim => claim.ToString())], MostFindingLines, "finding");

        // The table that answers the experiment may be cut short. The others are shown whole or not at all.
        var tables = report.Sections.SelectMany(section => section.Brief).Where(table => table.Rows.Count > 0).ToList();
        AddLeadingRows(tables[0]);
        tables.Skip(1).ToList().ForEach(table => AddIfWhole(table));
    }

    public List<string> Warnings { get; }

    public List<string> Findings { get; }

    public List<TextTable> Tables { get; } = [];

    /// <summary>As many as fit in those lines, and then a count of the rest.</summary>
    private List<string> Leading(List<string> texts, int mostLines, string noun)
    {
        var shown = new List<string>();
        int lines = 0;
        foreach (string text in texts)
        {
            int own = PlainTable.Wrap(text, width).Count;
            if (shown.Count > 0 && lines + own > mostLines)
            {
                shown.Add($"The report has {Words.Count(texts.Count - shown.Count, $"more {noun}")}.");
                lines++;
                break;
            }
            shown.Add(text);
            lines += own;
        }
        room -= lines;
        return shown;
    }

    private void AddLeadingRows(TextTable table)
    {
        int all = table.Rows.Count;
        for (int rows = Math.Min(all, room); rows >= Math.Min(all, FewestTableRows); rows--)
            if (AddIfWhole(table.Cut(rows)))
                return;
    }

    private bool AddIfWhole(TextTable table)
    {
        int lines = table.Rows.Count > room ? int.MaxValue : PlainTable.Lines(table, width).Count;
        if (lines > room)
            return false;
        Tables.Add(table);
        room -= lines;
        return true;
    }
}
