using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>An M-SETE or a CM-SETE.</summary>
public sealed class MediatedSolution : Solution
{
    internal MediatedSolution(StrategyProfile profile, double welfare, double welfareBound, double[] charges, double[] threatValues)
        : base(profile, welfare, welfareBound) => (Charges, ThreatValues) = (charges, threatValues);

    /// <summary>τ: what each player pays the mediator. A negative charge is a subsidy.</summary>
    public IReadOnlyList<double> Charges { get; }

    /// <summary>What each player gets if it declines.</summary>
    public IReadOnlyList<double> ThreatValues { get; }

    /// <summary>
    /// Null where the threat values are exact. Otherwise they are upper bounds, and this holds for each player
    /// a profile in which the others keep it to its bound.
    /// </summary>
    public IReadOnlyList<StrategyProfile>? Threats { get; internal init; }
}
