using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row that belongs to one cell.</summary>
internal interface ICellRow
{
    CellCoordinates Cell { get; }
}

/// <summary>The columns that name a cell.</summary>
internal static class CellColumns
{
    /// <summary>The first four of every table.</summary>
    public static Column<T>[] Leading<T>()
        where T : ICellRow =>
    [
        new("topology", row => row.Cell.Game.Topology.Label),
        new("players", row => row.Cell.Game.Players),
        new("actions", row => row.Cell.Game.Actions),
        new("algorithm", row => row.Cell.AlgorithmLabel),
    ];

    public static Column<T> Payments<T>()
        where T : ICellRow => new("payments", row => row.Cell.Payments);

    public static Column<T> Steps<T>()
        where T : ICellRow => new("steps", row => row.Cell.Game.Steps);

    public static Column<T> Payoffs<T>()
        where T : ICellRow => new("payoffs", row => row.Cell.Game.PayoffsLabel);

    /// <summary>All that format version 1 has, together.</summary>
    public static Column<T>[] All<T>()
        where T : ICellRow => [.. Leading<T>(), Payments<T>(), Steps<T>(), Payoffs<T>()];

    /// <summary>The last of every table: the payment rule, each swept parameter, the start and the minority.</summary>
    public static IEnumerable<Column<T>> Trailing<T>(Manifest manifest, IReadOnlyList<Axis> axes, Func<T, CellCoordinates> cellOf)
    {
        if (axes.Contains(Axis.PaymentRule))
            yield return new(Axis.PaymentRule.Name, row => cellOf(row).PaymentRule?.Label, Since: 2);
        foreach (var axis in axes.Intersect([Axis.Start, Axis.Minority]))
            yield return new(axis.Name, row => axis.Label(cellOf(row)), Since: 3);
        foreach (var parameter in manifest.Swept.Where(parameter => parameter.Axes.Intersect(axes).Any()))
            yield return new(parameter.Column, row => Field(parameter.In(cellOf(row))), Since: 2);
    }

    public static CellCoordinates Read(CsvTable.Record row, Manifest manifest)
    {
        var key = CellKey.Read(row);
        return manifest.Find(key)?.Coordinates ?? throw NoSuchCell(row, key);
    }

    /// <summary>The first cell that plays the row's graphs or, if it names payoffs, its games.</summary>
    public static CellCoordinates ReadGame(CsvTable.Record row, Manifest manifest)
    {
        var key = new CellKey(row.Text("topology"), row.Whole("players"), row.Whole("actions"), "", false, 0, row.Text("payoffs"));
        var cells = manifest.OnGraphs[(key.Topology, key.Players, key.Actions)];
        return cells.FirstOrDefault(cell => key.Payoffs.Length == 0 || cell.Game.PayoffsLabel == key.Payoffs) ?? throw NoSuchCell(row, key);
    }

    /// <summary>A column that holds one of the cell's players.</summary>
    public static int Player(CsvTable.Record row, string column, CellCoordinates cell)
    {
        int player = row.Whole(column);
        return player < cell.Game.Players ? player : throw row.Expected(column, $"a player from 0 to {cell.Game.Players - 1}");
    }

    private static InputException NoSuchCell(CsvTable.Record row, CellKey key) =>
        row.File.Error(row.Row.Line, $"{Manifest.FileName} lists no cell {key}. Run the config again to restore the tables.");

    private static object? Field(ParameterValue? value) => value?.Number is { } number ? new ParameterNumber(number) : value?.Written;

    /// <summary>A config's number keeps all its digits, whatever a table's measurements have, so that tables can be joined on it.</summary>
    private sealed record ParameterNumber(double Value)
    {
        public override string ToString() => Words.Number(Value, 12);
    }
}
