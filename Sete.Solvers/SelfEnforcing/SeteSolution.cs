using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>A self-enforcing transfer equilibrium.</summary>
public sealed class SeteSolution : Solution
{
    internal SeteSolution(StrategyProfile profile, double welfare, double welfareBound, IReadOnlyList<Payment> payments)
        : base(profile, welfare, welfareBound) => Payments = payments;

    /// <summary>The positive payments. Their total is the least that supports the profile.</summary>
    public IReadOnlyList<Payment> Payments { get; }
}
