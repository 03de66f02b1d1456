using Sete.Engine.Catalogues;

namespace Sete.Engine.Learning;

/// <summary>Each player's strategy is uniform on its simplex: the gaps between sorted uniform draws.</summary>
internal sealed class RandomStart : StartRule
{
    internal static Entry<StartRule> Entry { get; } = new(
        "random", "Each player draws a mixed strategy, uniformly among all.", [], _ => new RandomStart());

    public override void Fill(Span<double> strategy, RandomSource random)
    {
        foreach (ref double cut in strategy[..^1])
            cut = random.NextDouble();
        strategy[^1] = 1;
        strategy.Sort();
        for (int action = strategy.Length - 1; action > 0; action--)
            strategy[action] -= strategy[action - 1];
    }
}
