using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What payments do to welfare: over the whole study, and then for each payoff model and payment rule.</summary>
internal static class PaymentFindings
{
    private const int MostListed = 8;

    private static readonly Tally.Verbs Verbs = new("raised welfare", "lowered welfare", "lowered it", "did not clearly change welfare");

    public static IEnumerable<Claim> Of(Study study)
    {
        var tuned = study.Tuned.WelfareEffects.ToLookup(effect => Scope.GroupOf(effect.Cell));
        string DetailsOf(List<Effect> group) => Details(study, group, [.. tuned[Scope.GroupOf(group[0].Cell)]]);
        return Scope.Claims(study.WelfareEffects, effects => Answer(study, effects), DetailsOf, Caveat(study));
    }

    private static Unit UnitOf(IEnumerable<Effect> effects) => Unit.Of(effects.Select(effect => effect.Change));

    private static string Range(IReadOnlyList<Effect> effects) => UnitOf(effects).Range(effects.Select(effect => effect.Change));

    private static string Answer(Study study, List<Effect> effects)
    {
        if (effects.All(effect => effect.IsUnsettled))
        {
            string where = effects.Count == 1 ? "" : $" in any of {Words.Whole(effects.Count)} comparisons";
            return $"no conclusion can be drawn about payments: the learners had not settled{where}";
        }
        if (study.Seeds == 1)
            return $"one seed gives no interval, so what payments did to welfare may be noise: {Range(effects)}";
        if (effects.All(effect => effect.Change.DiffersAtNoSeed))
        {
            bool isZero = effects.All(effect => study.Values(effect.Metric, effect.Cell).All(welfare => welfare == 0));
            return isZero ? "welfare was 0 in every run, with and without payments" : "payments left welfare the same in every run";
        }
        return $"payments {Tally.Of(effects, Verbs, UnitOf(effects))}";
    }

    private static string Details(Study study, List<Effect> effects, List<Effect> tuned)
    {
        var settled = effects.FindAll(effect => !effect.IsUnsettled);
        var atBest = tuned.FindAll(effect => !effect.IsUnsettled);
        bool isClear = effects.Exists(effect => effect.IsClear);
        string change = settled.Count < effects.Count ? "Where the learners settled, the change" : "The change";
        return Captions.Sentences(
            isClear && settled.Count > 1 ? $"{change} was {Medians(settled)}" : "",
            isClear && study.IsTuned && atBest.Count > 0 ? $"With each learner tuned on both sides, it was {Medians(atBest)}" : "",
            isClear ? Levels(study, settled) : "");
    }

    /// <summary>A median is taken only within one payoff model and payment rule.</summary>
    private static string Medians(List<Effect> effects)
    {
        if (effects.Count == 1)
            return Range(effects);
        var unit = UnitOf(effects);
        var scopes = effects.GroupBy(effect => Scope.Of(effect.Cell), effect => effect.Change).ToList();
        string Median(IGrouping<CellCoordinates, Contrast> scope) =>
            unit.Middle(scope) + (Scope.Values(scope.Key) is { Length: > 0 } values ? $" at {values}" : "");
        if (scopes is [var only])
            return $"{Median(only)} at the median";
        string each = effects.Count > scopes.Count ? ", each a median" : "";
        if (scopes.Count <= MostListed)
            return Words.List(scopes.Select(Median)) + each;
        var ordered = scopes.OrderBy(scope => scope.Select(change => unit.Scale(change).Estimate).Median()).ToList();
        return $"between {Median(ordered[0])} and {Median(ordered[^1])}{each}";
    }

    /// <summary>Says why a change is a difference.</summary>
    private static string Levels(Study study, List<Effect> effects)
    {
        if (UnitOf(effects).IsPercent)
            return "";
        if (!study.Metrics.Contains(Metric.OwnWelfare))
            return "The change is in rescaled units";
        var baselines = effects.Where(effect => !effect.Change.HasPercent).Select(effect => effect.Change.Baseline);
        return $"The change is a difference: a percentage needs a baseline clear of 0, and without payments welfare was {Digits.Range(baselines, Digits.Plain)}";
    }

    /// <summary>An outcome of that chance is missed by all the seeds as often as a 95% interval misses.</summary>
    private static string Caveat(Study study)
    {
        double rarest = 100 * (1 - Math.Pow(Contrast.Level, 1.0 / study.Seeds));
        bool hasNoInterval = study.Seeds == 1 || study.WelfareEffects.All(effect => effect.IsUnsettled);
        bool isUnknown = study.WelfareEffects.Any(effect => effect.Paid.Slack is null);
        return Captions.Sentences(
            hasNoInterval ? "" : $"Intervals are 95%, and {study.Seeds} seeds can miss an outcome that up to {Words.Fixed(rarest, rarest < 1 ? 2 : 0)}% of runs reach",
            isUnknown ? "Where a cell has no slack, it cannot be told whether its learners had settled" : "");
    }
}
