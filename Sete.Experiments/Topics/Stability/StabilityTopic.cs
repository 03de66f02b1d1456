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
        Findings = [.. Findings(study)],
        Warnings = [.. Incompatible(study)],
    });

    private static IEnumerable<string> Incompatible(Study study)
    {
        if (study.Cells.Any(cell => cell.CertifiesNothing))
            yield return "paymentPlan=instantaneous can break compatibility, so its exploitability shows no SETE. Set \"paymentPlan\" to \"exact\".";

        var rules = study.Saved.Rows(RunRow.Table)
            .Where(run => run is { IsCompatible: false, Cell.IsInstantaneous: false })
            .Select(run => run.Cell.PaymentRule)
            .OfType<Position>()
            .Distinct()
            .ToList();
        if (rules.Count > 0)
        {
            yield return $"The payments of {Words.List(rules.Select(rule => rule.Label), MostNamed)} break compatibility: a player pays more "
                + "than it could lose, so low exploitability shows no SETE. See compatible in runs.csv. "
                + "The paper's \"paymentRule\" with a scale of at most 1 keeps it.";
        }
    }

    /// <summary>Over the whole study, and then for each payoff model and payment rule.</summary>
    private static IEnumerable<Claim> Findings(Study study)
    {
        var paying = study.Cells.Where(cell => cell.Payments).ToList();
        var groups = Scope.Groups(paying, cell => cell);
        if (groups.Count > 1)
            yield return new Claim(Words.Sentence(Count(study, paying)));
        foreach (var group in groups)
            yield return new Claim(group.Sentence(Count(study, group.Rows)), Fall(study, group.Rows, groups.Count));
    }

    private static string Count(Study study, List<CellCoordinates> cells)
    {
        var runs = cells.Where(cell => !cell.CertifiesNothing).SelectMany(cell => study.Runs[cell]).ToList();
        if (runs.Count == 0)
            return "exploitability certifies nothing, because the instantaneous plan can break compatibility";
        int broken = runs.Count(run => run.IsCompatible == false), unjudged = cells.Count * study.Seeds - runs.Count;
        return $"{Words.Whole(runs.Count(run => run.IsSete))} of {Words.Count(runs.Count, "run")} with payments ended at a SETE"
            + (broken > 0 ? $"; in {Words.Whole(broken)} the payments break compatibility" : "")
            + (unjudged > 0 ? $"; {Words.Whole(unjudged)} more are measured by the instantaneous plan, which certifies nothing" : "");
    }

    /// <summary>
    /// Payments are subtracted from exploitability, so it falls even if nobody learns anything new. Measuring both sides under
    /// the theorem's plan leaves what learning adds.
    /// </summary>
    private static string Fall(Study study, List<CellCoordinates> cells, int groups)
    {
        bool IsEvidence(CellCoordinates cell) => study.Effect(Metric.PaidExploitability, cell) is { IsUnsettled: false };
        var evidence = cells.Where(study.PaysAsTheTheorem).Where(IsEvidence).ToList();
        if (!study.PaymentsMatter || !Scope.IsOne(evidence))
            return "";

        Contrast Change(Metric metric) => Contrast.Mean(
            Enumerable.Range(0, study.Seeds).Select(seed => evidence.Average(cell => study.Effect(metric, cell)!.Change.BySeed[seed])));
        var byLearning = Holm.Adjust([Change(Metric.PaidExploitability)], size: groups)[0];
        if (byLearning.Sign == 0)
            return "";

        var inAll = Change(Metric.Exploitability);
        int decimals = Digits.Decimals(inAll.Estimate, inAll.Margin);
        double whole = Math.Round(inAll.Estimate, decimals), learning = Math.Round(byLearning.Estimate, decimals);
        string Show(double change) => Words.Signed(change, decimals);
        string where = cells.TrueForAll(study.PaysAsTheTheorem)
            ? "Where learners settled"
            : "Where learners settled under the paper's rule";
        return $"{where}, exploitability changed by {Show(whole)} on average: {Show(whole - learning)} by definition, "
            + $"since payments are subtracted from it, and {Show(learning)} by learning.";
    }
}
