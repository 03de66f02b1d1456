using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>What may be said of a comparison.</summary>
internal enum Conclusion
{
    Raised,
    Lowered,
    Unclear,
    Unsettled,
}

/// <summary>Anything that a sentence counts.</summary>
internal interface IComparison : ICellRow
{
    Contrast Change { get; }

    bool IsUnsettled { get; }
}

/// <summary>A row of effects.csv: a metric with payments minus the same without.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Cell">The cell with payments.</param>
/// <param name="Change">The difference, in the family of all cells' effects on this metric.</param>
/// <param name="Paid">How far the learners got with payments.</param>
/// <param name="Unpaid">And without.</param>
internal sealed record Effect(Metric Metric, CellCoordinates Cell, Contrast Change, Settling Paid, Settling Unpaid) : IComparison
{
    public bool IsUnsettled => Paid.IsUnsettled || Unpaid.IsUnsettled;

    public Conclusion Verdict => Of(Change, IsUnsettled);

    public bool IsClear => Verdict is Conclusion.Raised or Conclusion.Lowered;

    public static Conclusion Of(Contrast change, bool isUnsettled) => (isUnsettled, change.Sign) switch
    {
        (true, _) => Conclusion.Unsettled,
        (_, 1) => Conclusion.Raised,
        (_, -1) => Conclusion.Lowered,
        _ => Conclusion.Unclear,
    };
}
