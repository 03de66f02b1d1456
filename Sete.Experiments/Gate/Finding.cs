using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>One way in which a cell differs from its baseline.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="What">The metric or setting that moved.</param>
/// <param name="Before">The baseline's value.</param>
/// <param name="Now">The recomputed value.</param>
/// <param name="Change">By how much.</param>
/// <param name="Size">Larger findings are shown first.</param>
internal sealed record Finding(CellKey Cell, string What, string Before, string Now, string Change, double Size)
{
    public override string ToString() => $"{What}: {Before} in the baseline, {Now} now. {Change}".Trim();
}
