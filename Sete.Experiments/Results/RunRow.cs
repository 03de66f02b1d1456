namespace Sete.Experiments.Results;

/// <summary>A row of runs.csv: one run at its last iterate.</summary>
/// <param name="Cell">Its cell.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Edges">Its graph's undirected edges.</param>
/// <param name="Values">In the order of <see cref="Metric.All"/>; the share is null unless the optimum was asked for.</param>
/// <param name="Optimum">The best welfare found in its game, and a bound on any.</param>
internal sealed record RunRow(CellKey Cell, int Seed, int Edges, double?[] Values, (double Found, double Bound)? Optimum)
{
    public static Table<RunRow> Table { get; } = new(
        "runs.csv",
        "topology,players,actions,algorithm,payments,steps,seed,edges,exploitability,welfare,nash_gap,transfers,best_exploitability,welfare_share,optimal_welfare,welfare_bound,payoffs",
        run => [run.Cell.Topology, run.Cell.Players, run.Cell.Actions, run.Cell.Algorithm, run.Cell.Payments, run.Cell.Steps, run.Seed, run.Edges,
            .. run.Values.Cast<object?>(), run.Optimum?.Found, run.Optimum?.Bound, run.Cell.Payoffs],
        row => new RunRow(
            CellKey.Read(row), row.Whole("seed"), row.Whole("edges"),
            [.. Metric.All.Select(metric => metric == Metric.WelfareShare ? row.Optional(metric.Name) : row.Number(metric.Name))],
            row.Has("optimal_welfare") ? (row.Number("optimal_welfare"), row.Number("welfare_bound")) : null));

    public IEnumerable<Metric> Metrics => Metric.All.Where((_, index) => Values[index] is not null);

    public double this[Metric metric] => Metric.All.Zip(Values).First(pair => ReferenceEquals(pair.First, metric)).Second ?? double.NaN;
}
