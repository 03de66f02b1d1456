using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// A rule by which each player sees the expected signal of every action. Override either <see cref="CreatePlayer(Seat)"/> or its overload:
/// the signals and payments are computed for you, and all players update at once.
/// </summary>
public abstract class FullInformationLearner : Learner
{
    internal override bool TakesStart =>
        new Func<Seat, FullInformationUpdate>(CreatePlayer).Method.DeclaringType != typeof(FullInformationLearner);

    /// <inheritdoc/>
    public sealed override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) =>
        Start(RunSetup.Of(game, payments, seed));

    /// <summary>One player's update rule. Whatever it must remember between steps, it captures.</summary>
    /// <remarks>Override this one to know the player, its start or its draws. Call it on another learner to wrap that one's rule.</remarks>
    public virtual FullInformationUpdate CreatePlayer(Seat seat)
    {
        RequireUniform(seat);
        return CreatePlayer(seat.Actions, seat.HasPayments);
    }

    internal override Dynamics Start(RunSetup setup) => StartLiteral(setup);

    internal override IGroup StartGroup(RunSetup setup) => new FullInformationGroup(setup, Updates(setup));

    internal override Cost Cost(GameSize size) => FullInformationDynamics.Cost(size, updateNanoseconds: 6);

    /// <summary>The run with an update for each player, which the tests hold the vector ones to.</summary>
    internal Dynamics StartLiteral(RunSetup setup) => new PlayerUpdates(setup, Updates(setup), HasIndependentPlayers);

    /// <summary>One player's update rule, for a learner that starts uniform and treats all players alike.</summary>
    protected virtual FullInformationUpdate CreatePlayer(int actions, bool payments) =>
        throw new NotSupportedException($"{GetType().Name} must override {nameof(CreatePlayer)}.");

    private FullInformationUpdate?[] Updates(RunSetup setup) =>
        setup.ForSeats(seat => Require.Returned(CreatePlayer(seat), this, nameof(CreatePlayer)));
}
