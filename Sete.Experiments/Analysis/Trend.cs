using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>How the gain from payments differs between the two ends of a sweep, with all else held fixed.</summary>
/// <param name="Along">What is swept.</param>
/// <param name="First">The effect at its least value.</param>
/// <param name="Last">And at its greatest.</param>
/// <param name="Change">The last minus the first: in percentage points if both have a percentage.</param>
internal sealed record Trend(Dimension Along, Effect First, Effect Last, Contrast Change)
{
    /// <summary>Two values of a size are a setting, and three are a sweep.</summary>
    private const int FewestSizes = 3;

    public Conclusion Verdict => Effect.Of(Change, First.IsUnsettled || Last.IsUnsettled);

    /// <summary>Whether it sets a graph against its rewired forms.</summary>
    public bool IsAgainstNullModel => Along.ValueIn(First.Cell) is { Name: Settings.Rewire, Number: 0 };

    /// <summary>Along every sweep of the graph or its size, as one family.</summary>
    public static List<Trend> AllOf(Study study)
    {
        var view = study.Tuned;
        var trends =
            from dimension in study.Dimensions
            let isSize = dimension == Dimension.Players || dimension == Dimension.Actions
            where isSize || dimension.Axis == Axis.Topology
            from line in dimension.Lines(view.WelfareEffects.Select(effect => effect.Cell))
            where !isSize || line.Cells.Count >= FewestSizes
            select Between(dimension, view.WelfareEffect(line.Cells[0])!, view.WelfareEffect(line.Cells[^1])!);
        return study.Finer(trends, trend => trend.Change, (trend, change) => trend with { Change = change });
    }

    private static Trend Between(Dimension dimension, Effect first, Effect last)
    {
        bool inPercent = first.Change.HasPercent && last.Change.HasPercent;
        IEnumerable<double> Gains(Effect effect) => inPercent ? effect.Change.PercentBySeed() : effect.Change.BySeed;
        return new Trend(dimension, first, last, Contrast.Paired(Gains(last), Gains(first)));
    }
}
