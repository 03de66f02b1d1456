using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Turns cells into nodes' ids, and knows which cells name no node.</summary>
internal sealed class NodeNames
{
    private readonly Table table;
    private readonly bool skipsMissing, naIsName, idsAreNumbers;
    private long missing, kept;

    /// <param name="table">The rows.</param>
    /// <param name="known">A column of nodes, to show what their names are like.</param>
    public NodeNames(Table table, Column known)
    {
        this.table = table;
        idsAreNumbers = known.Most(Cells.IsNumber);

        // Among two-letter codes, NA is Namibia or North America.
        bool areCodes = known.Most(name => name is [>= 'A' and <= 'Z', >= 'A' and <= 'Z']);
        skipsMissing = table.Options.Missing != false;
        naIsName = table.Options.Missing is null && !idsAreNumbers && (table.From.QuotesNa || areCodes);
    }

    /// <summary>The id in a cell, or null if it has none.</summary>
    public string? Of(Row row, int column)
    {
        string cell = row[column];
        if (cell.Length == 0)
            return null;
        if (cell.Contains('\n', StringComparison.Ordinal))
            throw table.File.Error(row.Line, "a name runs over several lines. Is a quote missing?");
        if (skipsMissing || cell == Cells.Uncalculated)
            Cells.Intact(table.File, row.Line, cell);
        if (cell == "NA" && naIsName)
        {
            kept++;
            return cell;
        }
        if (!skipsMissing || !(Cells.IsMissing(cell) || (idsAreNumbers && cell is "None" or "null" or "." or "-")))
            return Cells.NodeId(cell);
        missing++;
        return null;
    }

    public void Report(ReadingNotes notes)
    {
        if (missing > 0)
            notes.Remark($"took {Words.Count(missing, "cell")} such as NA for no node");
        if (kept > 0)
            notes.Warn("NA was read as a node's name. If it stands for no node, set \"missing\": true.");
    }
}
