namespace Sete.Experiments.Results;

/// <summary>A row of leads.csv: a learner's welfare minus that of its rival, the best of the other learners on the same games.</summary>
internal sealed record LeadRow(CellKey Cell, string Rival, Difference Lead)
{
    public static Table<LeadRow> Table { get; } = new(
        "leads.csv",
        "topology,players,actions,algorithm,payments,rival,lead,ci_low,ci_high,seeds,rival_welfare,steps,payoffs",
        row => [row.Cell.Topology, row.Cell.Players, row.Cell.Actions, row.Cell.Algorithm, row.Cell.Payments, row.Rival,
            row.Lead.Mean, row.Lead.Low, row.Lead.High, row.Lead.Seeds, row.Lead.Baseline, row.Cell.Steps, row.Cell.Payoffs],
        row => new LeadRow(CellKey.Read(row), row.Text("rival"), Difference.Read(row, "lead", "rival_welfare")));
}
