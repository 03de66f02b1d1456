using Sete.Engine.Catalogues;

namespace Sete.Engine.Games;

/// <summary>Every entry is independent and uniform on [0, 1].</summary>
public sealed class UniformPayoffs : PayoffModel
{
    internal static Entry<PayoffModel> Entry { get; } = new(
        "uniform", "Every entry is independent and uniform on [0, 1].", [], _ => new UniformPayoffs());

    /// <inheritdoc/>
    protected internal override void Fill(PayoffSheet sheet, RandomSource random)
    {
        foreach (ref double payoff in sheet.Game.AllPayoffs)
            payoff = random.NextDouble();
    }
}
