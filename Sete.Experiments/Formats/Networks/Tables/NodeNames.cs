using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Turns cells into nodes' ids, and knows which cells name no node.</summary>
/// <param name="table">The rows.</param>
/// <param name="ends">Two columns of nodes, to show what their names are like.</param>
internal sealed class NodeNames(Table table, Ends ends)
{
    private readonly bool idsAreNumbers = table[ends.Source].Most(Cells.IsNumber);
    private readonly bool allAreNumbers = table[ends.Source].Most(Cells.IsNumber) && table[ends.Target].Most(Cells.IsNumber);

    // Among two-letter codes, NA is Namibia or North America.
    private readonly bool areCodes = table[ends.Source].Most(name => name is [>= 'A' and <= 'Z', >= 'A' and <= 'Z']);
    private long missing;
    private string? doubt;

    /// <summary>The id in a cell, or null if it has none.</summary>
    public string? Of(Row row, int column)
    {
        string cell = row[column];
        if (!cell.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return cell.Length > 0 ? cell : null;
        if (cell.Contains('\n', StringComparison.Ordinal))
            throw table.File.Error(row.Line, "a name runs over several lines. Is a quote missing?");
        if (table.Options.Missing != false || cell == Cells.Uncalculated)
            Cells.RequireIntact(table.File, row.Line, cell);
        if (Cells.IsMissing(cell) || (idsAreNumbers && cell is "None" or "null" or "." or "-"))
            return UnlessMissing(row, cell);
        if (allAreNumbers && table.Options.Missing is null && !Cells.IsNumber(cell))
            doubt ??= $"{row.Cited()} has words among numbered edges. Remove them, or keep them with \"missing\": false.";
        return Cells.NodeId(cell);
    }

    private string? UnlessMissing(Row row, string cell)
    {
        // R quotes a name and never a missing value. Among words, any of these could be a name, and #N/A is a look-up that failed.
        bool isMissing = table.Options.Missing ?? (idsAreNumbers || cell != "NA" || !(table.From.QuotesNa || areCodes));
        if (table.Options.Missing is null && (!idsAreNumbers || cell == "#N/A"))
        {
            string reading = isMissing ? "no node. If it is a node's name" : "a node's name. If it stands for no node";
            doubt ??= $"{cell} on line {row.Line} was read as {reading}, set \"missing\": {Words.Boolean(!isMissing)}.";
        }
        missing += isMissing ? 1 : 0;
        return isMissing ? null : cell;
    }

    public void Report(ReadingNotes notes)
    {
        if (missing > 0)
            notes.Remark($"took {Words.Count(missing, "cell")} such as NA for no node");
        if (doubt is not null)
            notes.Warn(doubt);
    }
}
