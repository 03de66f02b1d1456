using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>Another learner's rule as a user would write it, one player at a time.</summary>
internal class OwnBandit(BanditLearner rule) : BanditLearner(rule.Exploration)
{
    public override BanditUpdate CreatePlayer(Seat seat) => rule.CreatePlayer(seat);
}

/// <inheritdoc cref="OwnBandit"/>
internal class OwnFullInformation(FullInformationLearner rule) : FullInformationLearner
{
    public override FullInformationUpdate CreatePlayer(Seat seat) => rule.CreatePlayer(seat);
}

[IndependentPlayers]
internal sealed class IndependentBandit(BanditLearner rule) : OwnBandit(rule);

[IndependentPlayers]
internal sealed class IndependentFullInformation(FullInformationLearner rule) : OwnFullInformation(rule);
