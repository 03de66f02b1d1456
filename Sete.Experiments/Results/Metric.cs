namespace Sete.Experiments.Results;

/// <summary>A number that each run ends with.</summary>
/// <param name="Name">Its column in runs.csv, and its name in the metric column of the other tables.</param>
/// <param name="Title">Its name for people.</param>
/// <param name="HigherIsBetter">Which end of a row is marked.</param>
internal sealed record Metric(string Name, string Title, bool HigherIsBetter)
{
    public static Metric Exploitability { get; } = new("exploitability", "Exploitability", false);

    public static Metric Welfare { get; } = new("welfare", "Social welfare", true);

    public static Metric NashGap { get; } = new("nash_gap", "Nash gap", false);

    public static Metric Transfers { get; } = new("transfers", "Transfers", false);

    public static Metric BestExploitability { get; } = new("best_exploitability", "Best-iterate exploitability", false);

    public static Metric WelfareShare { get; } = new("welfare_share", "Share of optimal welfare", true);

    /// <summary>Those that are measured at every checkpoint.</summary>
    public static IReadOnlyList<Metric> Curved { get; } = [Exploitability, Welfare, NashGap, Transfers];

    public static IReadOnlyList<Metric> All { get; } = [.. Curved, BestExploitability, WelfareShare];

    /// <summary>The two that the paper tabulates.</summary>
    public static IReadOnlyList<Metric> Headline { get; } = [Exploitability, Welfare];

    public static Metric Read(Formats.CsvTable.Record row) =>
        All.FirstOrDefault(metric => metric.Name.Equals(row.Text("metric"), StringComparison.OrdinalIgnoreCase))
        ?? throw row.Expected("metric", $"one of {string.Join(", ", All.Select(metric => metric.Name))}");
}
