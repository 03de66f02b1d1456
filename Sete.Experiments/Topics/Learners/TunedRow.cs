using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>A row of tuned.csv: one learner in one contest, scored on seeds that did not choose its variant.</summary>
/// <param name="Learner">The learner.</param>
/// <param name="Rival">The best of the others; null if there is none to compare with.</param>
internal sealed record TunedRow(Contestant Learner, Contestant? Rival) : ICellRow
{
    public static Table<TunedRow> Table { get; } = new(
        "tuned.csv",
        [
            .. CellColumns.Leading<TunedRow>()[..^1],
            new("algorithm", row => row.Learner.Cell.AlgorithmLabel),
            CellColumns.Payments<TunedRow>(),
            CellColumns.Steps<TunedRow>(),
            CellColumns.Payoffs<TunedRow>(),
            new("chosen", row => row.Cell.AlgorithmLabel),
            new("held_out_welfare", row => row.Learner.Welfare),
            new("rival", row => row.Rival?.Cell.AlgorithmLabel),
            .. Contrast.Columns<TunedRow>(row => row.Lead, "lead", "rival_welfare"),
            new("at_end", row => string.Join(' ', row.Learner.AtEnd)),
            new("settled", row => row.IsSettled),
        ]);

    /// <summary>The variant with the best mean welfare on all seeds.</summary>
    public CellCoordinates Cell => Learner.Chosen;

    /// <summary>Its held-out welfare minus the rival's.</summary>
    public Contrast? Lead { get; } = Rival is null ? null : Learner.LeadOver(Rival);

    public bool? IsSettled => Learner.Settling.IsSettled;

    public static List<TunedRow> AllOf(Study study) => [..
        from contest in study.Contestants.GroupBy(learner => Dimension.Learner.Without(learner.Cell))

        // One learner that cannot be scored might be anyone's rival.
        let canRank = contest.All(learner => learner.IsScored)
        let leaders = contest.OrderByDescending(learner => learner.Welfare).Take(canRank ? 2 : 0).ToList()
        from learner in contest
        select new TunedRow(learner, leaders.Find(other => other != learner))];
}
