using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>A row of tuned.csv: one learner in one contest, scored on seeds that did not choose its variant.</summary>
/// <param name="Learner">The learner.</param>
/// <param name="Rival">The best of the others; null if there is none to compare with.</param>
/// <param name="Lead">Its held-out welfare minus the rival's.</param>
internal sealed record TunedRow(Contestant Learner, Contestant? Rival, Contrast? Lead) : ICellRow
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
            new("held_out_welfare", row => row.Learner.Mean(Metric.Welfare)),
            new("rival", row => row.Rival?.Cell.AlgorithmLabel),
            .. Contrast.Columns<TunedRow>(row => row.Lead, "lead", "rival_welfare"),
            new("at_end", row => string.Join(' ', row.Learner.AtEnd)),
            new("settled", row => row.Learner.Settling.HasLowSlack),
        ]);

    /// <summary>The variant with the best mean welfare on all seeds.</summary>
    public CellCoordinates Cell => Learner.Chosen;

    public bool IsBest { get; private init; }

    public bool IsUnsettled => Learner.Settling.IsUnsettled;

    /// <summary>All leads are one family, in which the best two of a contest are compared once.</summary>
    /// <param name="study">The study.</param>
    /// <param name="welfareOf">The welfare by which a cell is ranked.</param>
    public static List<TunedRow> AllOf(Study study, Func<CellCoordinates, Metric> welfareOf)
    {
        var rows = (
            from contest in study.Contestants.GroupBy(learner => Dimension.Learner.Without(learner.Cell))
            let metric = welfareOf(contest.Key)

            // One learner that cannot be scored might be anyone's rival.
            let canRank = contest.All(learner => learner.IsScored)
            let leaders = contest.OrderByDescending(learner => learner.Mean(metric)).Take(canRank ? 2 : 0).ToList()
            from learner in contest
            let rival = leaders.Find(other => other != learner)
            select new TunedRow(learner, rival, rival is null ? null : learner.LeadOver(rival, metric)) { IsBest = learner == leaders.FirstOrDefault() }).ToList();

        var behind = rows.FindAll(row => row is { IsBest: false, Lead: not null });
        var adjusted = behind.Zip(Holm.Adjust(behind.Select(row => row.Lead!))).ToDictionary(test => test.First.Learner, test => test.Second.AdjustedP);
        return rows.ConvertAll(row => row.Lead is null ? row : row with { Lead = row.Lead with { AdjustedP = adjusted[row.IsBest ? row.Rival! : row.Learner] } });
    }
}
