using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks;

/// <summary>Tables that would parse as an edge list but may mean something else. Each refusal names the option that settles it.</summary>
internal static class EdgeListDoubts
{
    private const string SayColumns = "If its rows are edges, set \"sourceColumn\" and \"targetColumn\".";

    /// <summary>Whether the first rows are about other names than those below them. A wordy title may share one by chance.</summary>
    public static bool AreStrangers(List<Row> rows, int count, EdgeListColumns columns) => rows.Take(count).All(row =>
    {
        bool isWordy = row.Fields.Length > Math.Max(2, rows[^1].Fields.Length) && row[2] is not ['{' or '#', ..] && !EdgeListColumns.IsNumber(row[2]);
        return new[] { row[columns.Source], row[columns.Target] }.Count(name => name.Length > 0 && rows.Skip(count).Any(other => columns.Mention(other, name))) <= (isWordy ? 1 : 0);
    });

    public static void CheckFirstRow(InputFile file, List<Row> rows, EdgeListColumns columns)
    {
        if (rows.Count < 4)
            return;
        var names = rows.Skip(1).SelectMany(row => new[] { row[columns.Source], row[columns.Target] }).Where(name => name.Length > 0);
        bool suspect = columns.AreNumbered(rows[0])
            ? rows[0][columns.Target] == $"{rows.Count - 1}" && rows[0][columns.Source] == $"{names.Distinct().Count()}" && AreStrangers(rows, 1, new EdgeListColumns(columns.Target, columns.Target))
            : AreStrangers(rows, 1, columns) && names.Distinct().Count() < names.Count();
        if (suspect)
            throw file.Error(rows[0].Line, $"{Words.Quote(string.Join(' ', rows[0].Fields))} could be a title, a header or a pair of counts, or else part of the network. Set \"header\" to true to skip it, or to false to keep it.");
    }

    public static void CheckShape(InputFile file, List<Row> rows, EdgeListColumns columns, bool spacesGuessed, bool isNamed)
    {
        if (rows.Count > 3 && !columns.AreNumbered(rows[^1]) && rows.SkipLast(1).All(columns.AreNumbered))
            throw file.Error(rows[^1].Line, $"{Words.Quote(string.Join(' ', rows[^1].Fields))} follows numbered edges, like a footer. Remove it. {SayColumns}");
        if (isNamed)
            return;
        if (rows.Count > 2 && rows.TakeLast(rows.Count - 1).All(row => row.Fields.Length >= rows.Count && row.Fields.Length <= rows.Count + 1 && row.Fields.Skip(1).All(EdgeListColumns.IsNumber))
            && 2 * rows.Count(row => row[1] is "0" or "1" or "0.0" or "1.0") > rows.Count + (rows.Count < 5 ? 2 : 0))
            throw file.Error($"this looks like an adjacency matrix, not a list of edges. Save it as an edge list or Matrix Market. {SayColumns}");
        if (!spacesGuessed)
            return;

        static IEnumerable<string> Cells(Row row) => row.Fields.TakeWhile((field, column) => column < 2 || field is not ['{' or '#', ..]);
        var edges = rows.FindAll(row => row.Fields.Length > 1);
        int Width(Row row) => columns.AreNumbered(row) ? Math.Max(3, Cells(row).Count()) : 2 + Cells(row).Skip(2).Count(field => !EdgeListColumns.IsNumber(field));
        int odd = edges.FindIndex(row => columns.AreNumbered(row) == columns.AreNumbered(edges[0]) && Width(row) != Width(edges[0]));
        if (odd > 0)
            throw file.Error(edges[odd].Line, $"this line has {Cells(edges[odd]).Count()} words and line {edges[0].Line} has {Cells(edges[0]).Count()}, as with a title, names with spaces or an adjacency list. "
                + "Set \"skipLines\" or quote the names; or set \"delimiter\" to \"space\" to take the first two words of each line.");
    }
}
