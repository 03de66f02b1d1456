using Sete.Engine.Catalogues;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>
/// A rule by which each player sees only its own signal. Override <see cref="CreatePlayer"/>:
/// sampling, exploration and payments are done for you, as in the paper's Algorithm 1.
/// </summary>
/// <param name="exploration">γ, the share of uniform play mixed into each strategy.</param>
public abstract class BanditLearner(double exploration) : Learner
{
    /// <inheritdoc/>
    public sealed override double Exploration { get; } = Require.Probability(exploration);

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) => StartLiteral(setup);

    /// <summary>The double-precision run, which the tests hold the vector kernel to.</summary>
    internal LiteralDynamics StartLiteral(RunSetup setup) =>
        new(setup, Exploration, [.. setup.Game.ActionCounts.Select(
            actions => Require.Returned(CreatePlayer(actions, setup.HasPayments), this, nameof(CreatePlayer)))]);

    /// <summary>One player's update rule. Whatever it must remember between steps, it captures.</summary>
    protected abstract BanditUpdate CreatePlayer(int actions, bool payments);

    private protected static Parameter ExplorationParameter(string fallback) =>
        Parameter.Tuning("exploration", "Gamma, the share of uniform play.", fallback, 0, 1);
}
