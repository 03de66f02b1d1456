// Your own learner. Edit it, and race it against the built-in ones:
//     sete run learner.json --with learner.cs
// A class here that derives from BanditLearner, FullInformationLearner, Learner, Topology, PayoffModel or PaymentRule
// becomes a kind: DecayingPga is "decaying-pga". `sete list --with learner.cs` shows what was found.
using Sete.Engine.Learning;

/// <summary>Projected gradient ascent with a step that shrinks over the run.</summary>
/// <param name="learningRate">The first step's size.</param>
/// <param name="decay">Step t has the size learningRate / t^decay.</param>
/// <param name="exploration">The share of uniform play.</param>
sealed class DecayingPga(double learningRate = 0.1, double decay = 0.5, double exploration = 0.05) : BanditLearner(exploration)
{
    // Called once for each player of each run. The seat has the player's number, its start and its own random stream.
    // Keep a player's memory in local variables, and none in static ones. Then [IndependentPlayers] on the class lets a
    // large run update its players on several threads.
    public override BanditUpdate CreatePlayer(Seat seat)
    {
        int t = 0;

        // After each step: the action that was drawn, the chance that it had, and the payoff plus the payments received.
        return (strategy, action, probability, signal) =>
        {
            t++;
            strategy[action] += learningRate / Math.Pow(t, decay) * signal / probability;
            Simplex.Project(strategy);
        };
    }
}
