using Sete.Engine.Catalogues;

namespace Sete.Engine.Learning;

/// <summary>How the players' first strategies are chosen.</summary>
internal abstract class StartRule
{
    public static StartRule Uniform { get; } = new Even();

    internal static Entry<StartRule> UniformEntry { get; } = new("uniform", "Every action is equally likely.", [], _ => Uniform);

    /// <summary>Why a player with that many actions cannot start so, or null.</summary>
    public virtual string? Problem(int actions) => null;

    /// <summary>Writes one player's probabilities.</summary>
    public abstract void Fill(Span<double> strategy, RandomSource random);

    private sealed class Even : StartRule
    {
        public override void Fill(Span<double> strategy, RandomSource random) => strategy.Fill(1.0 / strategy.Length);
    }
}
