using System.Globalization;
using System.Text;
using System.Text.Unicode;
using CsvHelper;
using CsvHelper.Configuration;

namespace Sete.Experiments.Formats;

/// <summary>
/// Reads a table that sete wrote: row by row, at any size, and with every character as it was. One that a spreadsheet saved
/// with another delimiter or encoding is read as a user's file is.
/// </summary>
internal sealed class StoredCsv
{
    /// <summary>No spreadsheet saved a file larger than this, so its encoding needs no check.</summary>
    private const int LargestResaved = 32 << 20;

    private readonly InputFile file;
    private readonly string[] expected;
    private readonly bool isAsWritten, hasCrLf;

    /// <param name="file">The table.</param>
    /// <param name="columns">The header that it was written with.</param>
    public StoredCsv(InputFile file, IEnumerable<string> columns)
    {
        this.file = file;
        expected = [.. columns.Select(CsvTable.Name)];

        // Opening a pipe would wait for ever.
        if (SizeOnDisk() == 0)
            throw file.Error("the file is empty. Run the config again to restore it.");
        using var parser = Parser();
        string[] header = parser.Read() ? [.. parser.Record!.Select(CsvTable.Name)] : [];
        isAsWritten = header.Intersect(expected).Count() > 1 && IsUtf8();
        hasCrLf = parser.RawRecord.EndsWith("\r\n", StringComparison.Ordinal);
        Columns = isAsWritten ? [.. header] : CsvTable.Read(file, expected).FirstOrDefault().Columns ?? [.. expected];
    }

    /// <summary>As <see cref="CsvTable.Name"/> spells them.</summary>
    public List<string> Columns { get; }

    /// <summary>The rows of a table that must have all those columns.</summary>
    public static IEnumerable<CsvTable.Record> Read(InputFile file, IEnumerable<string> columns)
    {
        var table = new StoredCsv(file, columns);
        if (table.expected.Except(table.Columns).ToArray() is { Length: > 0 } lacking)
            throw file.Error($"the header lacks {string.Join(", ", lacking)}. It needs the columns {string.Join(", ", table.expected)}.");
        if (table.expected.FirstOrDefault(name => table.Columns.Count(other => other == name) > 1) is { } repeated)
            throw file.Error(1, $"the column {repeated} is there twice.");
        foreach (var row in table.Rows())
        {
            if (row.Row.Fields.Length != table.Columns.Count)
                throw file.Error(row.Row.Line, $"{Words.Count(row.Row.Fields.Length, "field")}, but the header has {table.Columns.Count}.");
            yield return row;
        }
    }

    /// <summary>Every row that is not blank, however many fields it has.</summary>
    public IEnumerable<CsvTable.Record> Rows() => isAsWritten ? ExactRows() : CsvTable.Read(file, expected).Select(Padded);

    private static CsvTable.Record Padded(CsvTable.Record record)
    {
        string[] fields = [.. record.Columns.Select((_, column) => record.Row[column])];
        return record with { Row = record.Row with { Fields = fields } };
    }

    private IEnumerable<CsvTable.Record> ExactRows()
    {
        using var parser = Parser();
        parser.Read();
        for (int line = parser.RawRow + 1; parser.Read(); line = parser.RawRow + 1)
        {
            string[] fields = parser.Record!;
            if (Array.TrueForAll(fields, field => field.Length == 0))
                continue;

            // Git changes the line ends within a label too.
            if (hasCrLf)
                fields = Array.ConvertAll(fields, field => field.Replace("\r\n", "\n", StringComparison.Ordinal));
            yield return new CsvTable.Record(file, new DelimitedText.Row(line, fields, false), Columns);
        }
    }

    private CsvParser Parser()
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture) { BadDataFound = null, IgnoreBlankLines = false };
        return new CsvParser(new StreamReader(file.Open(), Encoding.UTF8), settings);
    }

    private long? SizeOnDisk()
    {
        if (!file.Exists)
            return null;
        var target = File.ResolveLinkTarget(file.Path, returnFinalTarget: true) as FileInfo ?? new FileInfo(file.Path);
        return target.Exists ? target.Length : throw file.Error("this is a link to no file.");
    }

    private bool IsUtf8()
    {
        if (SizeOnDisk() > LargestResaved)
            return true;
        using var stream = file.Open();
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return Utf8.IsValid(bytes.ToArray());
    }
}
