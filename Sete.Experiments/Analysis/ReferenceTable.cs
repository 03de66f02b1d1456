using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>Values to compare with, in summary.csv's columns.</summary>
internal sealed class ReferenceTable
{
    private const double LargestZ = 3;

    // The paper does not say how many seeds it ran.
    private const int AssumedSeeds = 10;

    private readonly ILookup<(Metric, CellKey), Value> values;
    private readonly KnownDifference[] differences;

    private ReferenceTable(List<Value> rows, KnownDifference[] differences) =>
        (values, this.differences, Count) = (rows.ToLookup(row => (row.Metric, Loose(row.Cell))), differences, rows.Count);

    public int Count { get; }

    public static ReferenceTable Read(InputFile file, KnownDifference[] differences)
    {
        var rows = new List<Value>();
        var seen = new HashSet<(Metric, CellKey)>();
        foreach (var row in CsvTable.Read(file, "metric", "topology", "players", "actions", "algorithm", "payments", "mean", "sd"))
        {
            var cell = new CellKey(row.Text("topology"), row.Whole("players"), row.Whole("actions"), row.Text("algorithm"), row.Boolean("payments"), row.Has("steps") ? row.Whole("steps") : 0, row.Text("payoffs"));
            int seeds = row.Has("seeds") ? row.Whole("seeds") : AssumedSeeds;
            double sd = seeds == 1 && !row.Has("sd") ? 0 : row.Number("sd");
            if (sd < 0 || seeds < 1)
                throw sd < 0 ? row.Expected("sd", "a number from 0") : row.Expected("seeds", "a whole number from 1");
            rows.Add(new Value(Metric.Read(row), cell, row.Number("mean"), sd, seeds));
            if (!seen.Add((rows[^1].Metric, cell)))
                throw file.Error(row.Row.Line, $"a second {rows[^1].Metric.Name} for {cell with { Payoffs = "paper" }}.");
        }
        return rows.Count > 0 ? new ReferenceTable(rows, differences) : throw file.Error("there are no values under the header.");
    }

    /// <summary>How many of the values belong to none of these cells.</summary>
    public int Unmatched(IEnumerable<CellKey> cells) => Count - cells.SelectMany(cell => Metric.All.SelectMany(metric => Matching(metric, cell))).Distinct().Count();

    public List<ComparisonRow> Compare(IEnumerable<SummaryRow> summary) => [..
        from ours in summary
        from theirs in Matching(ours.Metric, ours.Cell)
        let z = Z(ours, theirs)
        select new ComparisonRow(ours, theirs.Mean, theirs.Sd, z, z is { } known && Math.Abs(known) <= LargestZ, Array.Find(differences, known => known.Covers(ours.Cell))?.Reason ?? "")];

    /// <summary>A spread published from few seeds can be far too small by chance, so the larger of the two stands in for it.</summary>
    private static double? Z(SummaryRow ours, Value theirs)
    {
        double sd = ours.Sd ?? theirs.Sd, larger = Math.Max(sd, theirs.Sd), gap = ours.Mean - theirs.Mean;
        double error = Math.Sqrt(sd * sd / ours.Seeds + larger * larger / theirs.Seeds);
        return error > 0 ? gap / error : Math.Abs(gap) <= 1e-9 * Math.Abs(theirs.Mean) ? 0 : null;
    }

    private static CellKey Loose(CellKey cell) => cell with { Steps = 0, Payoffs = "" };

    private IEnumerable<Value> Matching(Metric metric, CellKey cell) => values[(metric, Loose(cell))]
        .Where(value => (value.Cell.Steps == 0 || value.Cell.Steps == cell.Steps) && (value.Cell.Payoffs.Length == 0 || value.Cell.Payoffs == cell.Payoffs));

    private sealed record Value(Metric Metric, CellKey Cell, double Mean, double Sd, int Seeds);
}
