using Sete.Experiments.Analysis;

namespace Sete.Experiments.Topics;

/// <summary>The learners of one contest.</summary>
internal sealed record Standing(IReadOnlyList<TunedRow> Entries)
{
    /// <summary>The one with the most held-out welfare.</summary>
    public TunedRow Best { get; } = Entries.Single(row => row.IsBest);

    public Contestant Next => Best.Rival!;

    public Contrast Lead => Best.Lead!;

    /// <summary>Where even the best has not settled, the order is one of speed and not of where the learners end.</summary>
    public Conclusion Verdict => Effect.Of(Lead, Best.IsUnsettled);

    /// <summary>Of the contests that have rivals.</summary>
    public static List<Standing> AllOf(IEnumerable<TunedRow> rows) =>
        [.. rows.Where(row => row.Lead is not null).GroupBy(row => Dimension.Learner.Without(row.Cell)).Select(contest => new Standing([.. contest]))];
}
