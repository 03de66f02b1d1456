namespace Sete.Solvers;

/// <summary>The best joint action found. No single player can raise its welfare.</summary>
public sealed class WelfareOptimum
{
    internal WelfareOptimum(int[] jointAction, double welfare, double bound) => (JointAction, Welfare, Bound) = (jointAction, welfare, Math.Max(welfare, bound));

    /// <summary>An action for each player.</summary>
    public IReadOnlyList<int> JointAction { get; }

    /// <summary>Its welfare.</summary>
    public double Welfare { get; }

    /// <summary>No profile, pure or mixed, has more welfare than this.</summary>
    public double Bound { get; }

    /// <summary>Whether the joint action is proven the best.</summary>
    public bool Optimal => Bound == Welfare;
}
