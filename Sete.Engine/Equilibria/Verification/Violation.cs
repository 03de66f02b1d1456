namespace Sete.Engine.Equilibria;

/// <summary>One way in which a claimed equilibrium fails: a value that passes its limit.</summary>
public sealed class Violation
{
    internal Violation(Condition condition, int? player, double value, double limit) => (Condition, Player, Value, Limit) = (condition, player, value, limit);

    /// <summary>What fails.</summary>
    public Condition Condition { get; }

    /// <summary>The player who would deviate, withdraw a payment or decline. Null for budget balance.</summary>
    public int? Player { get; }

    /// <summary>The payment, the gain from deviating, the total paid to the subset, the sum of charges, or the threat value.</summary>
    public double Value { get; }

    /// <summary>Zero, the payments received, the willingness to pay, zero, or the utility after the charge.</summary>
    public double Limit { get; }

    /// <summary>By how much the condition fails.</summary>
    public double Amount => Math.Abs(Value - Limit);

    /// <summary>For stability, the best action to deviate to.</summary>
    public int? Deviation { get; internal init; }

    /// <summary>For nonnegativity and compatibility, the recipients.</summary>
    public IReadOnlyList<int> Subset { get; internal init; } = [];

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Condition} fails by {Amount:G6}{(Player is null ? "" : $" for player {Player}")}");
}
