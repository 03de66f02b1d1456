using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Values to compare with, in summary.csv's columns. They name cells by their labels.</summary>
internal sealed class ReferenceTable
{
    // The paper does not say how many seeds it ran.
    private const int AssumedSeeds = 10;

    private static readonly string[] Columns = ["metric", "topology", "players", "actions", "algorithm", "payments", "mean", "sd"];

    private readonly ILookup<(Metric, CellKey), Value> values;
    private readonly KnownDifference[] differences;

    private ReferenceTable(List<Value> rows, KnownDifference[] differences)
    {
        values = rows.ToLookup(row => (row.Metric, Loose(row.Cell)));
        this.differences = differences;
        Count = rows.Count;
    }

    public int Count { get; }

    public static ReferenceTable Read(InputFile file, KnownDifference[] differences)
    {
        var rows = new List<Value>();
        var seen = new HashSet<(Metric, CellKey)>();
        foreach (var row in CsvTable.Read(file, Columns))
        {
            var value = ReadValue(row);
            if (!seen.Add((value.Metric, value.Cell)))
                throw file.Error(row.Row.Line, $"a second {value.Metric.Name} for {value.Cell with { Payoffs = "paper" }}.");
            rows.Add(value);
        }
        if (rows.Count == 0)
            throw file.Error("there are no values under the header.");
        return new ReferenceTable(rows, differences);
    }

    /// <summary>A value that leaves a column out matches every cell in that column.</summary>
    public IEnumerable<Value> Matching(Metric metric, CellKey cell) => values[(metric, Loose(cell))]
        .Where(value => value.Cell.Steps == 0 || value.Cell.Steps == cell.Steps)
        .Where(value => value.Cell.Payoffs.Length == 0 || value.Cell.Payoffs == Spaced(cell.Payoffs))
        .Where(value => value.Cell.PaymentRule.Length == 0 || value.Cell.PaymentRule == Spaced(cell.PaymentRule))
        .Where(value => value.Cell.Start.Length == 0 || value.Cell.Start == Spaced(cell.Start))
        .Where(value => value.Cell.Minority.Length == 0 || value.Cell.Minority == Spaced(cell.Minority));

    /// <summary>How many of the values belong to none of these cells.</summary>
    public int Unmatched(IEnumerable<CellKey> cells)
    {
        var matched = cells.SelectMany(cell => Metric.All.SelectMany(metric => Matching(metric, cell)));
        return Count - matched.Distinct().Count();
    }

    /// <summary>Why the cell is expected to differ, or empty.</summary>
    public string Note(CellKey cell) => Array.Find(differences, known => known.Covers(cell))?.Reason ?? "";

    private static Value ReadValue(CsvTable.Record row)
    {
        int steps = row.Has("steps") ? row.Whole("steps") : 0;
        var cell = new CellKey(
            row.Text("topology"), row.Whole("players"), row.Whole("actions"), row.Text("algorithm"), row.Boolean("payments"),
            steps, row.Text("payoffs"), CellKey.RuleIn(row))
        {
            Start = row.Text(Axis.Start.Name),
            Minority = row.Text(Axis.Minority.Name),
        };
        int seeds = row.Has("seeds") ? row.Whole("seeds") : AssumedSeeds;
        double sd = seeds == 1 && !row.Has("sd") ? 0 : row.Number("sd");
        if (sd < 0)
            throw row.Expected("sd", "a number from 0");
        if (seeds < 1)
            throw row.Expected("seeds", "a whole number from 1");
        return new Value(Metric.Read(row), cell, row.Number("mean"), sd, seeds);
    }

    private static CellKey Loose(CellKey cell) =>
        cell with { Topology = Spaced(cell.Topology), Algorithm = Spaced(cell.Algorithm), Steps = 0, Payoffs = "", PaymentRule = "", Start = "", Minority = "" };

    /// <summary>A label as it reads from a user's file, where a no-break space counts as a plain one.</summary>
    private static string Spaced(string label) => label.Replace('\u00A0', ' ').Replace('\u202F', ' ');

    public sealed record Value(Metric Metric, CellKey Cell, double Mean, double Sd, int Seeds);
}
