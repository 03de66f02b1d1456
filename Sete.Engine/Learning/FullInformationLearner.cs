using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// A rule by which each player sees the expected signal of every action. Override <see cref="CreatePlayer"/>:
/// the signals and payments are computed for you, and all players update at once.
/// </summary>
public abstract class FullInformationLearner : Learner
{
    /// <inheritdoc/>
    public sealed override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) =>
        Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) => StartLiteral(setup);

    internal override Cost Cost(GameSize size) => FullInformationDynamics.Cost(size, updateNanoseconds: 6);

    /// <summary>
    /// The run with an update for each player, which the tests hold the vector ones to. Updates may share state, so
    /// it has one thread.
    /// </summary>
    internal Dynamics StartLiteral(RunSetup setup)
    {
        FullInformationUpdate[] updates = [.. setup.Game.ActionCounts.Select(
            actions => Require.Returned(CreatePlayer(actions, setup.HasPayments), this, nameof(CreatePlayer)))];
        return new FullInformationDynamics(setup with { Threads = 1 }, new PlayerUpdates(setup.Game, updates).Update);
    }

    /// <summary>One player's update rule. Whatever it must remember between steps, it captures.</summary>
    protected abstract FullInformationUpdate CreatePlayer(int actions, bool payments);
}
