using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>How changes that are shown together are given: as percentages if every one has a baseline for it, and else as differences.</summary>
internal sealed record Unit(bool IsPercent)
{
    public string Suffix => IsPercent ? "%" : "";

    public static Unit Of(IEnumerable<Contrast> changes) => new(changes.All(change => change.HasPercent));

    public Contrast Scale(Contrast change) => IsPercent ? change.Percent() : change;

    /// <summary>An axis or a column.</summary>
    public string Label(string quantity) => IsPercent ? $"{quantity}, %" : quantity;

    /// <summary>Such as "+4.2% [3.1, 5.3]".</summary>
    public string Interval(Contrast change) => Digits.Interval(Scale(change), Suffix);

    /// <summary>Such as "+1.2% to +4.5%", or one interval.</summary>
    public string Range(IEnumerable<Contrast> changes)
    {
        List<Contrast> all = [.. changes.OrderBy(change => Scale(change).Estimate)];
        if (all.Count == 1)
            return Interval(all[0]);
        string least = Middle([all[0]]), greatest = Middle([all[^1]]);
        return least == greatest ? least : $"{least} to {greatest}";
    }

    /// <summary>The median, with no more digits than a typical interval supports.</summary>
    public string Middle(IEnumerable<Contrast> changes)
    {
        List<Contrast> all = [.. changes.Select(Scale)];
        return Digits.Brief(all.Select(change => change.Estimate).Median(), all.Select(change => change.Margin ?? 0).Median()) + Suffix;
    }
}
