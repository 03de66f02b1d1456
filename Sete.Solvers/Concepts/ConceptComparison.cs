namespace Sete.Solvers;

/// <summary>The truth is from low to high, but for rounding. They are equal only where it is proven.</summary>
internal readonly record struct WelfareRange(double Low, double High)
{
    public bool IsProven => Low == High;
}

/// <summary>The welfare of the equilibria without transfers.</summary>
internal sealed record EquilibriumRanges(WelfareRange WorstNash, WelfareRange BestNash, WelfareRange BestCe, WelfareRange BestCce)
{
    public bool AreProven => WorstNash.IsProven && BestNash.IsProven && BestCe.IsProven && BestCce.IsProven;
}

/// <summary>A concept's welfare, under the name that files give it.</summary>
internal sealed record ConceptRange(string Concept, double Low, double High);

/// <summary>The paper's first table for one game: the welfare of each concept, and what it costs to reach the optimum.</summary>
/// <param name="Optimum">The most that any profile has.</param>
/// <param name="Sete">The most that any SETE has. In a polymatrix game that is the optimum.</param>
/// <param name="Equilibria">Without transfers.</param>
/// <param name="Transfers">The least payments in all of the SETE at that range's low end. Null if none was found there.</param>
/// <param name="Subsidy">What an outsider must pay to make the best profile that was found a Nash equilibrium.</param>
internal sealed record ConceptComparison(
    WelfareRange Optimum, WelfareRange Sete, EquilibriumRanges Equilibria, double? Transfers, double Subsidy)
{
    public static IReadOnlyList<string> Names { get; } = ["optimum", "sete", "best-nash", "worst-nash", "best-ce", "best-cce"];

    /// <summary>In the order of the <see cref="Names"/>.</summary>
    public IReadOnlyList<ConceptRange> Concepts => [.. Names.Zip(
        [Optimum, Sete, Equilibria.BestNash, Equilibria.WorstNash, Equilibria.BestCe, Equilibria.BestCce],
        (name, range) => new ConceptRange(name, range.Low, range.High))];
}
