using Sete.Experiments.Formats;
using Sete.Experiments.Results;
using Record = Sete.Experiments.Formats.CsvTable.Record;

namespace Sete.Experiments.Gate;

/// <summary>
/// Holds a stored CSV file to a recomputed table, in every row and column, whatever they mean. It reads both in step, and
/// keeps only the rows that have not met their twin, so the size of the tables does not matter.
/// </summary>
internal sealed class TableComparison
{
    private const int LongestShown = 40;

    /// <summary>With the cell, these tell a table's rows apart.</summary>
    private static readonly string[] PlaceColumns = ["metric", "statistic", "concept", "group", "against", "step", "seed", "player", "from", "to"];

    private readonly InputFile file;
    private readonly TableContent table;
    private readonly List<string> header;
    private readonly StoredCsv stored;
    private readonly string[] shared;
    private readonly Dictionary<RowKey, Queue<Record>> onlyStored = [], onlyRecomputed = [];
    private readonly Dictionary<(CellKey? Cell, string What), (Finding Worst, int Count)> found = [];

    private TableComparison(InputFile file, TableContent table)
    {
        this.file = file;
        this.table = table;
        header = [.. table.Header.Select(CsvTable.Name)];
        stored = new StoredCsv(file, table.Header);
        shared = [.. header.Intersect(stored.Columns)];
    }

    private bool IsRuns => table.FileName == RunRow.Table.FileName;

    /// <summary>For each cell and column, the row that moved most.</summary>
    /// <param name="file">The baseline's table.</param>
    /// <param name="table">The recomputed one.</param>
    /// <param name="notRecomputed">Further rows that the file must have once, with any values.</param>
    public static List<Finding> Of(InputFile file, TableContent table, IEnumerable<RowKey>? notRecomputed = null)
    {
        var comparison = new TableComparison(file, table);
        comparison.CompareHeaders();
        comparison.CompareRows([.. notRecomputed ?? []]);
        return [.. comparison.found.Values.Select(entry => Counted(entry.Worst, entry.Count))];
    }

    private static Finding Counted(Finding worst, int count) =>
        count == 1 ? worst : worst with { Change = $"{worst.Change}, and {Words.Count(count - 1, "more row")}" };

    private static RowKey KeyOf(Record row)
    {
        var cell = CellOf(row);
        var columns = cell is null ? PlaceColumns.Concat(["topology", "players", "actions"]) : PlaceColumns;
        var places =
            from column in columns
            let field = Resaved.Plain(row.Text(column))
            where field.Length > 0
            select column == "metric" ? field : $"{column} {field}";
        return new RowKey(cell, string.Join(", ", places));
    }

    private static CellKey? CellOf(Record row)
    {
        try
        {
            return row.Columns.Contains("algorithm") ? CellKey.Read(row) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string Shown(string field) => field.Length == 0 ? "none" : Words.Cut(field, LongestShown);

    private static Record? TakeTwin(Dictionary<RowKey, Queue<Record>> rows, RowKey key)
    {
        if (!rows.TryGetValue(key, out var twins))
            return null;
        if (twins.Count == 1)
            rows.Remove(key);
        return twins.Dequeue();
    }

    private static void Hold(Dictionary<RowKey, Queue<Record>> rows, RowKey key, Record row)
    {
        rows.TryAdd(key, []);
        rows[key].Enqueue(row);
    }

    private void CompareHeaders()
    {
        foreach (string column in header.Except(stored.Columns))
            AddOfShape(null, $"column {column}", "missing", "present");
        foreach (string column in stored.Columns.SkipWhile(Resaved.IsRowNumbers).Except(header))
            AddOfShape(null, $"column {column}", "present", "missing");
        foreach (string column in shared.Where(name => stored.Columns.Count(other => other == name) > 1))
            AddOfShape(null, $"column {column}", "repeated", "once");
    }

    private void CompareRows(HashSet<RowKey> notRecomputed)
    {
        bool hasSameHeader = header.SequenceEqual(stored.Columns);
        using var before = stored.Rows().Where(row => notRecomputed.Count == 0 || !notRecomputed.Remove(KeyOf(row))).GetEnumerator();
        using var now = table.Rows.Select(ToRecord).GetEnumerator();
        while (true)
        {
            bool hasBefore = before.MoveNext(), hasNow = now.MoveNext();
            if (!hasBefore && !hasNow)
                break;
            if (hasBefore && hasNow && hasSameHeader && before.Current.Row.Fields.SequenceEqual(now.Current.Row.Fields))
                continue;
            if (hasBefore)
                MeetStored(before.Current);
            if (hasNow)
                MeetRecomputed(now.Current);
        }

        foreach (var (key, rows) in onlyStored)
            foreach (var row in rows)
                AddOfShape(key.Cell, "row", "stray or repeated", "missing", $"line {row.Row.Line}: {key.Place}");
        foreach (var key in onlyRecomputed.Keys.Concat(notRecomputed))
            AddOfShape(key.Cell, "row", "missing", "present", key.Place);
    }

    private Record ToRecord(object?[] row)
    {
        string[] fields = Array.ConvertAll(row, field => CsvTable.Field(field, table.Digits));
        return new Record(file, new DelimitedText.Row(0, fields, false), header);
    }

    private void MeetStored(Record row)
    {
        var key = KeyOf(row);
        if (row.Row.Fields.Length != stored.Columns.Count)
        {
            string fields = Words.Count(row.Row.Fields.Length, "field");
            AddOfShape(key.Cell, "row", fields, $"{stored.Columns.Count}", $"line {row.Row.Line}");
        }
        if (TakeTwin(onlyRecomputed, key) is { } twin)
            CompareFields(KeyOf(twin), row, twin);
        else
            Hold(onlyStored, key, row);
    }

    private void MeetRecomputed(Record row)
    {
        var key = KeyOf(row);
        if (TakeTwin(onlyStored, key) is { } twin)
            CompareFields(key, twin, row);
        else
            Hold(onlyRecomputed, key, row);
    }

    private void CompareFields(RowKey key, Record storedRow, Record recomputed)
    {
        foreach (string column in shared)
        {
            string before = storedRow.Text(column), now = recomputed.Text(column);
            if (before == now || Resaved.Plain(before) == Resaved.Plain(now))
                continue;
            double? change = Resaved.Number(now) - Resaved.Number(before);
            string amount = change is { } moved ? Finding.Signed(moved) : "changed";
            string what = IsRuns ? column : $"{table.FileName} {column}";
            string where = key.Place.Length > 0 ? $" at {key.Place}" : "";
            Add(new Finding(key.Cell, what, Shown(before), Shown(now), amount + where, Math.Abs(change ?? double.MaxValue)));
        }
    }

    /// <summary>A row or column too many or too few outranks any number.</summary>
    private void AddOfShape(CellKey? cell, string part, string before, string now, string where = "") =>
        Add(new Finding(cell, $"{table.FileName} {part}", before, now, where, double.MaxValue));

    private void Add(Finding finding)
    {
        var (worst, count) = found.GetValueOrDefault((finding.Cell, finding.What), (finding, 0));
        found[(finding.Cell, finding.What)] = (finding.Size > worst.Size ? finding : worst, count + 1);
    }

    /// <summary>A row's cell, if it has one, and what tells it from that cell's other rows.</summary>
    public sealed record RowKey(CellKey? Cell, string Place)
    {
        private readonly CellKey? plain = Cell is null ? null : Resaved.Plain(Cell);

        public static RowKey OfRun(CellKey cell, int seed) => new(cell, $"seed {seed}");

        public bool Equals(RowKey? other) => other is not null && plain == other.plain && Place == other.Place;

        public override int GetHashCode() => HashCode.Combine(plain, Place);
    }
}
