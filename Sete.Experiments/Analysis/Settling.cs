using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>Whether some runs have learned enough for their welfare to be evidence.</summary>
/// <param name="Slack">Their mean slack; null where they have none, as in format version 1.</param>
/// <param name="UnsettledPlayers">The mean share of players who have not learned; null before format version 3.</param>
/// <param name="NeverMoved">Whether most of them never left their start.</param>
internal sealed record Settling(double? Slack, double? UnsettledPlayers, bool NeverMoved)
{
    /// <summary>Nine tenths of what there was to learn has been learned.</summary>
    public const double MostSlack = 0.1;

    /// <summary>Slack weighs players by their payoffs, so one heavy edge could hide all the others.</summary>
    public const double MostUnsettledPlayers = 0.25;

    /// <summary>From this mean slack up, play is no better than uniform.</summary>
    private const double UnlearnedSlack = 0.95;

    /// <summary>What the column `settled` holds; null if there is no slack.</summary>
    public bool? HasLowSlack => Slack is { } slack ? slack <= MostSlack : null;

    /// <summary>False also where that cannot be told.</summary>
    public bool IsUnsettled => HasLowSlack == false || UnsettledPlayers > MostUnsettledPlayers || NeverMoved;

    public bool LearnedNothing => Slack >= UnlearnedSlack;

    public static Settling Of(IEnumerable<RunRow> runs) => new(
        runs.Average(run => run.Optional(Metric.Slack)),
        runs.Average(run => run.Optional(Metric.UnsettledPlayers)),
        2 * runs.Count(run => run.NeverMoved) > runs.Count());
}
