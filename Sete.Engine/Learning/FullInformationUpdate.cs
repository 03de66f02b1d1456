namespace Sete.Engine.Learning;

/// <summary>Changes one player's strategy after one step with full information.</summary>
/// <param name="strategy">π_i, at first the player's start. It must be left a probability distribution.</param>
/// <param name="signals">For each action, the expected payoff plus payments received, against the others' strategies.</param>
public delegate void FullInformationUpdate(Span<double> strategy, ReadOnlySpan<double> signals);
