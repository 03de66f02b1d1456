using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Sete.Experiments.Formats.Networks.Packing;

/// <summary>One sheet of an Excel workbook as tab-separated text, with a line for each row.</summary>
internal static partial class Workbook
{
    public static bool Is(byte[] bytes)
    {
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            return true;
        if (!Archive.IsZip(bytes))
            return false;
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return zip.Entries.Any(entry => entry.FullName.Replace('\\', '/') is "xl/workbook.xml" or "xl/workbook.bin");
    }

    public static string Text(InputFile file, byte[] bytes, Pick? wanted, ReadingNotes notes)
    {
        CheckSize(file, bytes);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        var sheets = new List<Sheet>();
        do
        {
            bool isShown = reader.VisibleState is not ("hidden" or "veryhidden");
            sheets.Add(new Sheet(reader.Name ?? "", isShown && reader.FieldCount > 0 && reader.RowCount > 0));
        }
        while (reader.NextResult());

        int chosen = wanted?.Among(file, [.. sheets.Select(sheet => sheet.Name)], "sheet") ?? Guess(file, sheets);
        int others = sheets.Where((sheet, at) => sheet.IsFilled && at != chosen).Count();
        notes.Remark($"read the sheet {Words.Quote(sheets[chosen].Name)}{(others > 0 ? $" and not the other {others}" : "")}");
        reader.Reset();
        for (int sheet = 0; sheet < chosen; sheet++)
            reader.NextResult();
        return Rows(file, reader, BrokenCells.Of(bytes, sheets[chosen].Name));
    }

    private static void CheckSize(InputFile file, byte[] bytes)
    {
        if (!Archive.IsZip(bytes))
            return;
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > NetworkLimits.Bytes)
            throw TextFile.TooLarge(file, NetworkLimits.Bytes);
    }

    private static int Guess(InputFile file, List<Sheet> sheets)
    {
        var filled = sheets.FindAll(sheet => sheet.IsFilled);
        if (filled.Count == 0)
            throw file.Error("every sheet is empty or hidden.");
        var data = filled.Count == 1 ? filled : filled.FindAll(sheet => !Companion().IsMatch(sheet.Name));
        if (data is [var only])
            return sheets.IndexOf(only);
        string names = Words.Allowed("", filled.Select(sheet => sheet.Name));
        throw file.Error($"the workbook has {Words.Count(filled.Count, "sheet")}. Set \"sheet\" to the network's. {names}");
    }

    private static string Rows(InputFile file, IExcelDataReader reader, Dictionary<string, string> broken)
    {
        if ((long)reader.RowCount * reader.FieldCount > NetworkLimits.Bytes)
            throw file.Error($"the sheet spans more than {Words.Whole(NetworkLimits.Bytes)} cells. Copy its table to a new sheet.");
        var text = new StringBuilder();

        // A cell that is merged downwards holds for all its rows, as pandas writes an index of two levels.
        var merges = (reader.MergeCells ?? []).ToLookup(range => (range.FromRow, range.FromColumn), range => range.ToRow);
        var above = new (object? Value, int LastRow)[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0, written = 0; column < reader.FieldCount; column++)
            {
                string? error = broken.Count > 0 ? broken.GetValueOrDefault(BrokenCells.Address(row, column)) : null;
                if ((error ?? reader.GetValue(column)) is { } own)
                    above[column] = (own, merges[(row, column)].FirstOrDefault(row));
                if (above[column] is not ({ } value, var lastRow) || lastRow < row)
                    continue;
                text.Append('\t', column - written).Append(Shown(value));
                written = column;
                if (text.Length > NetworkLimits.Bytes)
                    throw TextFile.TooLarge(file, NetworkLimits.Bytes);
            }
            text.Append('\n');
        }
        return text.ToString();
    }

    private static string Shown(object value) => value switch
    {
        string words => Quoted(Words.Printable(words).Replace('\u00A0', ' ').Replace('\u202F', ' ')),
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Quoted(string words) =>
        words.Contains('"', StringComparison.Ordinal) ? $"\"{words.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : words;

    // Sheets that go with a network, among them all of NodeXL's but Edges.
    [GeneratedRegex(
        @"\A\s*(nodes?( ?list)?|vertices|elements|.*attributes?|read ?me|notes?|info|about|legend|metadata|"
        + @"codebook|groups?( .*)?|overall metrics)\s*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Companion();

    private sealed record Sheet(string Name, bool IsFilled);
}
