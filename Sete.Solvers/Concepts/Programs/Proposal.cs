using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>What a solver proposes for a <see cref="LinearProgram"/>: a level for each label, and a price for each row.</summary>
internal sealed record Proposal(DoubleDouble[] Levels, DoubleDouble[] Prices)
{
    /// <summary>From a simplex method, the variables of its basis.</summary>
    public HashSet<int> Basic { get; init; } = [];

    /// <summary>From a simplex method, the rows whose slacks are in its basis.</summary>
    public HashSet<int> Loose { get; init; } = [];

    /// <summary>Then the program is small enough to work out the bound in fractions too.</summary>
    public bool IsFromFractions { get; init; }
}
