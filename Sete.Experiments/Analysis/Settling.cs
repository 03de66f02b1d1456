using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>Whether some runs have learned enough for their welfare to be evidence.</summary>
/// <param name="Slack">Their mean slack; null where they have none, as in format version 1.</param>
internal sealed record Settling(double? Slack)
{
    /// <summary>Nine tenths of what there was to learn has been learned.</summary>
    public const double MostSlack = 0.1;

    /// <summary>From this mean slack up, play is no better than uniform.</summary>
    private const double UnlearnedSlack = 0.95;

    /// <summary>Null if that is not known.</summary>
    public bool? IsSettled => Slack is { } slack ? slack <= MostSlack : null;

    public bool LearnedNothing => Slack >= UnlearnedSlack;

    public static Settling Of(IEnumerable<RunRow> runs) => new(runs.Average(run => run.Optional(Metric.Slack)));
}
