namespace Sete.Engine.Equilibria;

/// <summary>p_{i→j}: paid only if the recipient follows its prescribed strategy.</summary>
/// <param name="From">i.</param>
/// <param name="To">j.</param>
/// <param name="Amount">In the game's payoff units.</param>
public readonly record struct Payment(int From, int To, double Amount);
