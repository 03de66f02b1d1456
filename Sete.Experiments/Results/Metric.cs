using Sete.Engine.Equilibria;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A number that each run ends with. The journal, the tables and the gate take every entry of <see cref="Recorded"/> from here.</summary>
/// <param name="name">Its column in runs.csv, and its name in the metric column of the other tables.</param>
/// <param name="title">Its name for people.</param>
/// <param name="atEnd">Its value, or null if the run has none.</param>
internal sealed class Metric(string name, string title, Func<Measurement, double?> atEnd)
{
    private Metric(string name, string title, Func<Metrics, double> atCheckpoint) : this(name, title, run => atCheckpoint(run.Curve[^1])) =>
        AtCheckpoint = atCheckpoint;

    public static Metric Exploitability { get; } = new("exploitability", "Exploitability", atCheckpoint: point => point.Exploitability);

    public static Metric Welfare { get; } = new("welfare", "Social welfare", atCheckpoint: point => point.Welfare) { HigherIsBetter = true };

    public static Metric NashGap { get; } = new("nash_gap", "Nash gap", atCheckpoint: point => point.NashGap);

    public static Metric Transfers { get; } = new("transfers", "Transfers", atCheckpoint: point => point.Transfers);

    public static Metric BestExploitability { get; } =
        new("best_exploitability", "Best-iterate exploitability", atEnd: run => run.Curve.Min(point => point.Exploitability));

    public static Metric WelfareShare { get; } =
        new("welfare_share", "Share of optimal welfare", atEnd: run => run.Optimum?.Share(run.Curve[^1].Welfare)) { HigherIsBetter = true, NeedsOptimum = true };

    public static Metric OptimalWelfare { get; } =
        new("optimal_welfare", "Best welfare found", atEnd: run => run.Optimum?.Found) { NeedsOptimum = true, IsSummarized = false };

    public static Metric WelfareBound { get; } =
        new("welfare_bound", "Bound on welfare", atEnd: run => run.Optimum?.Bound) { NeedsOptimum = true, IsSummarized = false };

    public static Metric Slack { get; } = new("slack", "Slack", atEnd: run => run.Outcome.CanTellSettled ? run.Outcome.Slack : null) { Since = 2, IsOptional = true };

    public static Metric NashConv { get; } = new("nash_conv", "NashConv", atEnd: run => run.Outcome.NashConv) { Since = 2 };

    public static Metric PaidExploitability { get; } =
        new("paid_exploitability", "Exploitability under the theorem's plan", atEnd: run => run.Outcome.PaidExploitability) { Since = 2 };

    public static Metric OwnWelfare { get; } =
        new("own_welfare", "Social welfare", atEnd: run => run.Outcome.Own.Welfare) { HigherIsBetter = true, Since = 3 };

    public static Metric UnsettledPlayers { get; } =
        new("unsettled_players", "Share of unsettled players", atEnd: run => run.Outcome.UnsettledPlayers) { Since = 3, IsOptional = true };

    public static Metric Cooperation { get; } =
        new("cooperation", "Share of cooperation", atEnd: run => run.Outcome.Cooperation) { HigherIsBetter = true, Since = 3, IsOptional = true };

    /// <summary>Those that runs.csv holds, in its order.</summary>
    public static IReadOnlyList<Metric> Recorded { get; } =
    [
        Exploitability, Welfare, NashGap, Transfers, BestExploitability, WelfareShare, OptimalWelfare, WelfareBound,
        Slack, NashConv, PaidExploitability, OwnWelfare, UnsettledPlayers, Cooperation,
    ];

    /// <summary>Those that are summarised and compared.</summary>
    public static IReadOnlyList<Metric> All { get; } = [.. Recorded.Where(metric => metric.IsSummarized)];

    /// <summary>Those that are measured at every checkpoint.</summary>
    public static IReadOnlyList<Metric> Curved { get; } = [.. Recorded.Where(metric => metric.AtCheckpoint is not null)];

    /// <summary>The two that the paper tabulates.</summary>
    public static IReadOnlyList<Metric> Headline { get; } = [Exploitability, Welfare];

    public string Name { get; } = name;

    public string Title { get; } = title;

    public Func<Measurement, double?> AtEnd { get; } = atEnd;

    public Func<Metrics, double>? AtCheckpoint { get; }

    /// <summary>Which end of a row is marked.</summary>
    public bool HigherIsBetter { get; private init; }

    /// <summary>The first format version of a results folder that has it.</summary>
    public int Since { get; private init; } = 1;

    /// <summary>Whether some learners or payoff models have no such number.</summary>
    public bool IsOptional { get; private init; }

    public bool NeedsOptimum { get; private init; }

    /// <summary>False for a fact about the game, which no learner changes.</summary>
    public bool IsSummarized { get; private init; } = true;

    /// <summary>Those that every run records, with or without its game's optimum.</summary>
    public static IEnumerable<Metric> RequiredBy(bool findsOptimum) =>
        Recorded.Where(metric => !metric.IsOptional && (findsOptimum || !metric.NeedsOptimum));

    public static Metric Read(CsvTable.Record row)
    {
        string given = row.Text("metric");
        return All.FirstOrDefault(metric => metric.Name.Equals(given, StringComparison.OrdinalIgnoreCase))
            ?? throw row.Expected("metric", $"one of {string.Join(", ", All)}");
    }

    public override string ToString() => Name;
}
