using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>How many runs end at a SETE, and why exploitability falls.</summary>
internal static class StabilityTopic
{
    private const int MostNamed = 6;

    public static Topic Topic { get; } = new(study => new Section("Stability", Prominence.Usual)
    {
        Findings = [.. Scope.Groups(study.Cells.Where(cell => cell.Payments), cell => cell).Select(group => Paragraph(study, group))],
        Warnings = [.. Incompatible(study)],
    });

    private static IEnumerable<string> Incompatible(Study study)
    {
        if (study.Cells.Any(cell => cell is { Payments: true, IsInstantaneous: true }))
            yield return "paymentPlan=instantaneous can break compatibility, so its exploitability shows no SETE. Set \"paymentPlan\" to \"exact\".";

        var rules = study.Saved.Rows(RunRow.Table)
            .Where(run => run is { IsCompatible: false, Cell.IsInstantaneous: false })
            .Select(run => run.Cell.PaymentRule)
            .OfType<Position>()
            .Distinct()
            .ToList();
        if (rules.Count > 0)
        {
            yield return $"the payments of {Words.List(rules.Select(rule => rule.Label), MostNamed)} break compatibility: a player pays more "
                + "than it could lose, so low exploitability shows no SETE. See compatible in runs.csv. "
                + "The paper's \"paymentRule\" with a scale of at most 1 keeps it.";
        }
    }

    private static string Paragraph(Study study, Scope.Group<CellCoordinates> group)
    {
        if (group.Rows[0].IsInstantaneous)
            return group.Sentence("exploitability certifies nothing, because the instantaneous plan can break compatibility");

        var runs = group.Rows.SelectMany(cell => study.Runs[cell]).ToList();
        string certified = Words.Whole(runs.Count(run => run.IsSete));
        int broken = runs.Count(run => run.IsCompatible == false);
        return Captions.Sentences(
            group.Sentence($"{certified} of {Words.Count(runs.Count, "run")} with payments ended at a SETE"),
            broken > 0 ? $"In {Words.Count(broken, "run")} the payments break compatibility, which rules a SETE out." : "",
            Fall(study, group.Rows));
    }

    /// <summary>
    /// Payments are subtracted from exploitability, so it falls even if nobody learns anything new. Measuring both sides under
    /// the theorem's plan leaves what learning adds.
    /// </summary>
    private static string Fall(Study study, List<CellCoordinates> cells)
    {
        bool IsEvidence(CellCoordinates cell) => study.Effect(Metric.PaidExploitability, cell) is { IsSettled: true };
        var evidence = cells.Where(study.PaysAsTheTheorem).Where(IsEvidence).ToList();
        if (evidence.Count == 0 || !Scope.IsOne(evidence))
            return "";

        double Change(Metric metric) => evidence.Average(cell => study.Effect(metric, cell)!.Change.Estimate);
        int decimals = Digits.Decimals(0, Math.Max(Math.Abs(Change(Metric.Exploitability)), Math.Abs(Change(Metric.PaidExploitability)))) + 1;
        double whole = Math.Round(Change(Metric.Exploitability), decimals);
        double learning = Math.Round(Change(Metric.PaidExploitability), decimals);
        string Show(double change) => Words.Signed(change, decimals);
        string where = cells.TrueForAll(study.PaysAsTheTheorem)
            ? "Where learners settled"
            : "Where learners settled under the paper's rule";
        return $"{where}, exploitability changed by {Show(whole)} on average: {Show(whole - learning)} by definition, "
            + $"since payments are subtracted from it, and {Show(learning)} by learning.";
    }
}
