using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;

namespace Sete.Experiments.Topics;

/// <summary>What payments do to welfare. Only settled comparisons are evidence.</summary>
internal static class PaymentFindings
{
    private const int MostListed = 8;

    public static IEnumerable<string> Of(Study study)
    {
        var tuned = Scope.Groups(study.Tuned.WelfareEffects, row => row.Cell);
        foreach (var (index, group) in Scope.Groups(study.WelfareEffects, row => row.Cell).Index())
        {
            string atBest = study.IsTuned && study.Seeds > 1 ? AtBest(tuned[index].Rows) : "";
            yield return Captions.Sentences(Verdict(study, group), atBest);
        }
    }

    private static string Verdict(Study study, Scope.Group<Effect> group)
    {
        var evidence = group.Rows.FindAll(row => row.IsSettled != false);
        if (evidence.Count == 0)
        {
            string where = group.Rows.Count == 1
                ? "the one comparison"
                : $"any of the {Words.Whole(group.Rows.Count)} comparisons";
            return group.Sentence($"no conclusion can be drawn about payments: the learners had not settled in {where}");
        }

        int leftOut = group.Rows.Count - evidence.Count;
        bool isOneInterval = study.Seeds > 1 && group.Rows is [{ Change.HasPercent: true }];
        return Captions.Sentences(
            isOneInterval ? group.Sentence(One(study, evidence[0].Change)) : Several(study, group, evidence),
            leftOut > 0 ? $"This leaves out {Words.Count(leftOut, "comparison")} that had not settled." : "",
            study.KnowsSlack ? "" : "This folder cannot tell whether the learners had settled.");
    }

    private static string One(Study study, Contrast effect)
    {
        string verb = effect.Sign switch
        {
            1 => "raised",
            -1 => "lowered",
            _ => "did not clearly change",
        };
        return $"payments {verb} welfare: {Digits.Interval(effect.Percent(), "%")}, a 95% interval over {study.Seeds} seeds";
    }

    private static string Several(Study study, Scope.Group<Effect> group, List<Effect> evidence)
    {
        string compared = Words.Count(evidence.Count, study.KnowsSlack ? "settled comparison" : "comparison");
        int Count(int sign) => evidence.Count(row => row.Change.Sign == sign);
        string counts = study.Seeds == 1
            ? $"one seed gives no interval, so the effect of payments on welfare in {compared} may be noise"
            : $"payments raised welfare in {Count(1)} of {compared} and lowered it in {Count(-1)}, by 95% intervals over {study.Seeds} seeds";
        string size = Size(evidence) is { } percent ? $"The change was {percent}." : "";
        return Captions.Sentences(group.Sentence(counts), size, FromNothing(evidence));
    }

    private static string AtBest(List<Effect> tuned)
    {
        var evidence = tuned.FindAll(row => row.IsSettled != false);
        return Size(evidence) is { } size ? $"With each learner tuned on both sides, the change was {size}." : "";
    }

    /// <summary>The change in percent, with a median only within one payoff model and payment rule.</summary>
    private static string? Size(List<Effect> evidence)
    {
        var rows = evidence.FindAll(row => row.Change.HasPercent);
        if (rows.Count == 0)
            return null;
        var medians = rows
            .GroupBy(row => Scope.Of(row.Cell), row => row.Change.Percent().Estimate)
            .Select(scope => new ScopeMedian(Scope.Values(scope.Key), scope.Median()))
            .ToList();
        if (medians is [var only])
        {
            var percents = rows.Select(row => row.Change.Percent().Estimate);
            string size = rows.Count == 1
                ? Digits.Interval(rows[0].Change.Percent(), "%")
                : $"{Digits.Percent(only.Percent)} at the median ({Digits.Range(percents, Digits.Percent)})";
            return only.Values.Length > 0 ? $"{size} at {only.Values}" : size;
        }

        string each = rows.Count > medians.Count ? ", each a median" : "";
        if (medians.Count <= MostListed)
            return Words.List(medians.Select(median => median.ToString())) + each;
        return $"between {medians.MinBy(median => median.Percent)} and {medians.MaxBy(median => median.Percent)}{each}";
    }

    private static string FromNothing(List<Effect> evidence)
    {
        var changes = evidence.Where(row => !row.Change.HasPercent).Select(row => row.Change.Estimate).ToList();
        if (changes.Count == 0)
            return "";
        return $"In {Words.Count(changes.Count, "comparison")}, welfare went from 0 to {Digits.Range(changes, Digits.Plain)}.";
    }

    private sealed record ScopeMedian(string Values, double Percent)
    {
        public override string ToString() => $"{Digits.Percent(Percent)} at {Values}";
    }
}
