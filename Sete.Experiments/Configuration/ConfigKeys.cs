using Sete.Engine.Catalogues;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Configuration;

/// <summary>The keys at the top of a config.</summary>
internal static class ConfigKeys
{
    public const int Version = 1;

    public static Parameter Players { get; } = Parameter.Whole("players", "N. A file brings its own count.", "64", 1, Limits.Players);

    public static Parameter Actions { get; } = Parameter.Whole("actions", "A, each player's number of actions.", "2", 1, Limits.Actions);

    public static Parameter Steps { get; } = Parameter.Whole("steps", "T, the length of a run.", "100000", 1, Limits.Steps);

    public static Parameter Rescaling { get; } =
        Parameter.Choice("rescaling", "Divide all payoffs by the largest total of any player, or each player's by its own.", "global", "per-player");

    public static Parameter MeasuredStrategy { get; } =
        Parameter.Choice("measuredStrategy", "Measure the learned strategy, or its mix with exploration.", "learned", "explored");

    public static Parameter PaymentPlan { get; } =
        Parameter.Choice("paymentPlan", "Measure with the convergence theorem's payments, or the mean of Algorithm 1's.", "exact", "instantaneous");

    public static Parameter Seeds { get; } = Parameter.Whole("seeds", "How many games to draw for each cell.", "10", 1, Limits.Runs);

    public static Parameter FirstSeed { get; } = Parameter.Whole("firstSeed", "The first seed; the others follow it.", "0", 0, int.MaxValue - Limits.Runs);

    public static Parameter Checkpoints { get; } = Parameter.Whole("checkpoints", "How often a run is measured after its start.", "24", 1, Limits.Checkpoints);

    public static Parameter Deviations { get; } =
        Parameter.Whole("deviations", "In each run with payments, this many players in turn stop paying, alone.", "0", 0, Limits.Players);

    public static Parameter Spread { get; } =
        Parameter.Choice("spread", "Tables and whiskers show the standard deviation across seeds, or the standard error.", "sd", "se");

    public static Parameter Figures { get; } =
        Parameter.Choice("figures", "Which figures to draw.", ["all", "none", .. Topic.FigureKinds]);

    /// <summary>By default, neither.</summary>
    public static Parameter Save { get; } =
        Parameter.Choice("save", "Also write every player to players.csv, or each run's curve to run-curves.csv.", "players", "curves") with { Default = "" };

    /// <summary>Those that take a value or a list.</summary>
    public static IReadOnlyList<Parameter> Listed { get; } = [Players, Actions, Steps, Rescaling, MeasuredStrategy, PaymentPlan, Figures];

    /// <summary>Those that take one value.</summary>
    public static IReadOnlyList<Parameter> Single { get; } = [Seeds, FirstSeed, Checkpoints, Spread, Deviations];

    /// <summary>Every key, in the order in which the manifest lists them.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        "$schema", "version", "extends", "name", "description", "topologies", "players", "actions", "payoffs", "rescaling", "algorithms", "payments", "steps",
        "seeds", "firstSeed", "checkpoints", "measuredStrategy", "paymentPlan", "optimum", "spread", "figures", "reference", "knownDifferences",
        "paymentRule", "save", Variables.Key, "start", "minority", "deviations", "compare",
    ];

    /// <summary>The defaults that no <see cref="Parameter"/> holds.</summary>
    public static string OtherDefaults => """{ "payoffs": "paper", "paymentRule": "paper", "algorithms": ["pga", "exp3"], "payments": [true, false], "optimum": false, "start": "uniform", "compare": false, "reference": false }""";
}
