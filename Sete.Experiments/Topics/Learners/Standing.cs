using Sete.Experiments.Analysis;

namespace Sete.Experiments.Topics;

/// <summary>The entries of one contest, from the most held-out welfare to the least.</summary>
internal sealed class Standing(IEnumerable<TunedRow> contest)
{
    public IReadOnlyList<TunedRow> Entries { get; } = [.. contest.OrderByDescending(row => row.Learner.Welfare)];

    public TunedRow Best => Entries[0];

    public TunedRow Next => Entries[1];

    public Contrast Lead => Best.Lead!;

    /// <summary>Of the contests that have rivals.</summary>
    public static List<Standing> AllOf(IEnumerable<TunedRow> rows) =>
        [.. rows.Where(row => row.Lead is not null).GroupBy(row => Dimension.Learner.Without(row.Cell)).Select(contest => new Standing(contest))];
}
