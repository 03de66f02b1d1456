using Sete.Engine.Catalogues;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>
/// A rule by which each player sees only its own signal. Override either <see cref="CreatePlayer(Seat)"/> or its overload:
/// sampling, exploration and payments are done for you, as in the paper's Algorithm 1.
/// </summary>
/// <param name="exploration">γ, the share of uniform play mixed into each strategy.</param>
public abstract class BanditLearner(double exploration) : Learner
{
    /// <inheritdoc/>
    public sealed override double Exploration { get; } = Require.Probability(exploration);

    internal override bool TakesStart => new Func<Seat, BanditUpdate>(CreatePlayer).Method.DeclaringType != typeof(BanditLearner);

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    /// <summary>One player's update rule. Whatever it must remember between steps, it captures.</summary>
    /// <remarks>Override this one to know the player, its start or its draws. Call it on another learner to wrap that one's rule.</remarks>
    public virtual BanditUpdate CreatePlayer(Seat seat)
    {
        RequireUniform(seat);
        return CreatePlayer(seat.Actions, seat.HasPayments);
    }

    internal override Dynamics Start(RunSetup setup) => StartLiteral(setup);

    internal override IGroup StartGroup(RunSetup setup) => StartLiteral(setup);

    /// <summary>The double-precision run, which the tests hold the vector kernel to.</summary>
    internal LiteralDynamics StartLiteral(RunSetup setup) => new(setup, Exploration, Updates(setup), HasIndependentPlayers);

    /// <summary>One player's update rule, for a learner that starts uniform and treats all players alike.</summary>
    protected virtual BanditUpdate CreatePlayer(int actions, bool payments) =>
        throw new NotSupportedException($"{GetType().Name} must override {nameof(CreatePlayer)}.");

    private protected static Parameter ExplorationParameter(string fallback) =>
        Parameter.Tuning("exploration", "Gamma, the share of uniform play.", fallback, 0, 1);

    private BanditUpdate?[] Updates(RunSetup setup) =>
        setup.ForSeats(seat => Require.Returned(CreatePlayer(seat), this, nameof(CreatePlayer)));
}
