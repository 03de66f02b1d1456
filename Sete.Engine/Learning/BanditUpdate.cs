namespace Sete.Engine.Learning;

/// <summary>Changes one player's strategy after one step.</summary>
/// <param name="strategy">π_i, at first the player's start. It must be left a probability distribution.</param>
/// <param name="action">The action that was drawn.</param>
/// <param name="probability">The chance that it had, exploration included.</param>
/// <param name="signal">The player's payoff plus the payments that it received.</param>
public delegate void BanditUpdate(Span<double> strategy, int action, double probability, double signal);
