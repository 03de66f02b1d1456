using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>One CSV file of a results folder: its columns, and the way between a row and its fields.</summary>
internal sealed record Table<T>(string FileName, string Header, Func<T, object?[]> Fields, Func<CsvTable.Record, T> Parse, int Digits = Table.Digits)
{
    public void Write(FileBatch batch, string folder, IEnumerable<T> rows) =>
        batch.Add(Path.Join(folder, FileName), stream => CsvTable.Write(stream, Header.Split(','), rows.Select(Fields), Digits));

    public List<T> Read(string folder) => [.. CsvTable.Read(new InputFile(Path.Join(folder, FileName)), Header.Split(',')).Select(Parse)];

    public bool ExistsIn(string folder) => File.Exists(Path.Join(folder, FileName));
}

internal static class Table
{
    /// <summary>More than the kernel's single precision holds, and few enough to hide the last bits of a double.</summary>
    public const int Digits = 10;
}
