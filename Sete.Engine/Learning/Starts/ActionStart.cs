using Sete.Engine.Catalogues;

namespace Sete.Engine.Learning;

/// <summary>Every player gives one action a set probability, and shares the rest equally.</summary>
internal sealed class ActionStart(int action, double weight) : StartRule
{
    private readonly int action = Require.AtLeast(action, 0);
    private readonly double weight = Require.Probability(weight);

    internal static Entry<StartRule> Entry { get; } = new(
        "action",
        "Every player leans to one action.",
        [
            Parameter.Whole("action", "Counted from 0.", "0", 0),
            Parameter.Probability("weight", "Its probability. The other actions share the rest.", "0.9"),
        ],
        arguments => new ActionStart(arguments.Whole("action"), arguments.Number("weight")));

    public override string? Problem(int actions) =>
        action < actions ? null : $"the start's action is {action}, but must be from 0 to {actions - 1}";

    public override void Fill(Span<double> strategy, RandomSource random)
    {
        strategy.Fill((1 - weight) / (strategy.Length - 1));
        strategy[action] = strategy.Length == 1 ? 1 : weight;
    }
}
