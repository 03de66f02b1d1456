using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>One kind of CSV file in a results folder.</summary>
/// <remarks>A table of <see cref="ICellRow"/>s ends with the payment rule and the swept parameters, which are not listed here.</remarks>
internal record Table<T>(string FileName, IReadOnlyList<Column<T>> Columns)
{
    public int Digits { get; init; } = Table.Digits;

    /// <summary>Those that its rows lie on. Only their swept parameters have columns.</summary>
    public IReadOnlyList<Axis> Axes { get; init; } = Axis.All;

    /// <summary>The file's content for those rows, with the columns that the manifest's format version has.</summary>
    public TableContent With(IEnumerable<T> rows, Manifest manifest)
    {
        var columns = ColumnsIn(manifest);
        object?[] Fields(T row) => [.. columns.Select(column => column.Value(row))];
        return new TableContent(FileName, [.. columns.Select(column => column.Name)], rows.Select(Fields), Digits);
    }

    protected Column<T>[] ColumnsIn(Manifest manifest)
    {
        var trailing = typeof(T).IsAssignableTo(typeof(ICellRow)) ? CellColumns.Trailing<T>(manifest, Axes, row => ((ICellRow)row!).Cell) : [];
        var present = Columns.Concat(trailing).Where(column => column.Since <= manifest.Version);

        // New columns follow the old ones.
        return [.. present.OrderBy(column => column.Since)];
    }
}

/// <summary>A table that does not follow from the others, and so has a way back from a line to a row.</summary>
internal sealed record StoredTable<T>(string FileName, IReadOnlyList<Column<T>> Columns, Func<CsvTable.Record, Manifest, T> Parse)
    : Table<T>(FileName, Columns)
{
    /// <summary>Whether a folder with that manifest has it. Null for a table that is there only if it has rows.</summary>
    public Func<Manifest, bool>? IsPromisedBy { get; init; } = _ => true;

    /// <summary>A large table is never held in memory, but made or read anew each time.</summary>
    public bool IsLarge { get; init; }

    /// <summary>Reads the file each time that the rows are listed.</summary>
    public IEnumerable<T> Read(string folder, Manifest manifest)
    {
        var file = new InputFile(Path.Join(folder, FileName));
        var columns = ColumnsIn(manifest).Select(column => column.Name);
        return StoredCsv.Read(file, columns).Select(row => Parse(row, manifest));
    }
}

/// <summary>One column of a table.</summary>
/// <param name="Name">Its name in the header.</param>
/// <param name="Value">Its field in a row: text, a boolean, a number, or null for an empty one.</param>
/// <param name="Since">The first format version that has it.</param>
internal sealed record Column<T>(string Name, Func<T, object?> Value, int Since = 1);

internal static class Table
{
    /// <summary>More than the kernel's single precision holds, and few enough to hide the last bits of a double.</summary>
    public const int Digits = 10;

    /// <summary>A value as a table stores it, so that every derived table follows from the stored numbers.</summary>
    public static double Stored(double value) => Words.Rounded(value, Digits);
}
