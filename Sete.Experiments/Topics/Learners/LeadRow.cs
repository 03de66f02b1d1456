using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>A row of leads.csv: a variant's welfare minus that of its rival, the best of the other variants in its contest.</summary>
internal sealed record LeadRow(CellCoordinates Cell, string Rival, Contrast Lead) : ICellRow
{
    public static Table<LeadRow> Table { get; } = new(
        "leads.csv",
        [
            .. CellColumns.Leading<LeadRow>(),
            CellColumns.Payments<LeadRow>(),
            new("rival", row => row.Rival),
            .. Contrast.Columns<LeadRow>(row => row.Lead, "lead", "rival_welfare"),
            CellColumns.Steps<LeadRow>(),
            CellColumns.Payoffs<LeadRow>(),
        ]);

    public static List<LeadRow> AllOf(Study study) => Holm.Adjust(Leads(study), row => row.Lead, (row, lead) => row with { Lead = lead });

    private static IEnumerable<LeadRow> Leads(Study study) =>
        from contest in study.Cells.GroupBy(Dimension.Learner.Without)
        let ranking = contest.OrderByDescending(cell => study.Summary(Metric.Welfare, cell).Mean).ToArray()
        where ranking.Length > 1
        from cell in contest
        let rival = cell == ranking[0] ? ranking[1] : ranking[0]
        select new LeadRow(cell, rival.AlgorithmLabel, study.Compare(Metric.Welfare, study.Runs[cell], study.Runs[rival]));
}
