using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>An equilibrium with transfers: a <see cref="SeteSolution"/> or a <see cref="MediatedSolution"/>.</summary>
public abstract class Solution
{
    private protected Solution(StrategyProfile profile, double welfare, double welfareBound) => (Profile, Welfare, WelfareBound) = (profile, welfare, welfareBound);

    /// <summary>π.</summary>
    public StrategyProfile Profile { get; }

    /// <summary>The sum of expected utilities.</summary>
    public double Welfare { get; }

    /// <summary>No profile of the game has more welfare than this.</summary>
    public double WelfareBound { get; }

    /// <summary>Whether the profile is proven to have the highest welfare in the game.</summary>
    public bool Optimal => Welfare >= WelfareBound;
}
