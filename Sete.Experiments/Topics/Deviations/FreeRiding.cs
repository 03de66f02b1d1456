using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What the players of one cell get by not paying, each alone, against what they kept when they paid.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="Trials">Its deviations. Those that gain are counted.</param>
/// <param name="Change">One player's mean gain.</param>
/// <param name="Others">What all the other players gain together.</param>
/// <param name="IsUnsettled">Whether the runs, or those with a player who does not pay, had not settled.</param>
internal sealed record FreeRiding(CellCoordinates Cell, IReadOnlyList<DegreeGroup.Sample> Trials, Contrast Change, Contrast Others, bool IsUnsettled)
    : IComparison
{
    /// <summary>Under this share of what a player nets, a change is the rounding of single-precision strategies.</summary>
    private const double Rounding = 1e-6;

    public Conclusion Verdict => Effect.Of(Change, IsUnsettled);

    /// <summary>All cells' gains are one family, and so are all cells' effects on the others.</summary>
    public static List<FreeRiding> AllOf(Study study)
    {
        var cells = study.Saved.Rows(DeviationRow.Table).GroupBy(row => row.Cell).Select(rows => Of(study, rows));
        var tested = study.Finer(cells, cell => cell.Change, (cell, gain) => cell with { Change = gain });
        return study.Finer(tested, cell => cell.Others, (cell, others) => cell with { Others = others });
    }

    private static FreeRiding Of(Study study, IGrouping<CellCoordinates, DeviationRow> rows)
    {
        static bool Gains(Deviation trial) => trial.NetNotPaying - trial.NetPaying > Rounding * Math.Abs(trial.NetPaying);
        List<DegreeGroup.Sample> trials = [..
            from row in rows
            let trial = row.Deviation
            select new DegreeGroup.Sample(row.Seed, trial.Degree, trial.NetPaying, trial.NetNotPaying, Gains(trial))];

        var welfare = study.Runs[rows.Key].ToDictionary(run => run.Seed, run => run[Metric.OwnWelfare]);
        var seeds = rows.GroupBy(row => row.Seed, row => row.Deviation).ToList();
        var others = Contrast.Paired(
            seeds.Select(seed => seed.Average(trial => trial.WelfareNotPaying - trial.NetNotPaying)),
            seeds.Select(seed => seed.Average(trial => welfare[seed.Key] - trial.NetPaying)));
        bool isUnsettled = study.Settling(rows.Key).IsUnsettled || rows.Average(row => row.Deviation.Slack) > Settling.MostSlack;
        return new FreeRiding(rows.Key, trials, DegreeGroup.Of(trials).Gain, others, isUnsettled);
    }
}
