using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>When a run is measured, and how.</summary>
/// <param name="Steps">T.</param>
/// <param name="Checkpoints">How many times to measure after the start, at most.</param>
/// <param name="Explored">Measure the mix with exploration instead of π.</param>
/// <param name="Instantaneous">Use the mean of Algorithm 1's payments instead of the theorem's plan.</param>
internal sealed record Observation(int Steps, int Checkpoints, bool Explored = false, bool Instantaneous = false)
{
    /// <summary>From 0 to T, spaced quadratically since most happens early; every step, if there are checkpoints enough.</summary>
    public int[] Schedule() => Checkpoints >= Steps
        ? [.. Enumerable.Range(0, Steps + 1)]
        : [.. Enumerable.Range(0, Checkpoints + 1).Select(k => Math.Max(k, (int)((long)Steps * k * k / ((long)Checkpoints * Checkpoints)))).Distinct()];

    /// <summary>Runs a learner, and gives its metrics at each step of the schedule.</summary>
    public Metrics[] Curve(PolymatrixGame game, Learner learner, bool payments, ulong seed)
    {
        var dynamics = learner.Start(game, payments, seed);
        double gamma = learner.Exploration;
        int[] schedule = Schedule();
        var curve = new Metrics[schedule.Length];
        for (int k = 0; k < schedule.Length; k++)
        {
            dynamics.Advance(k == 0 ? 0 : schedule[k] - schedule[k - 1]);
            var learned = dynamics.Profile();
            var measured = Explored ? StrategyProfile.FromWeights(game, (i, a) => (1 - gamma) * learned[i][a] + gamma / game.Actions(i)) : learned;
            curve[k] = Metrics.Of(game, measured, payments, Instantaneous);
        }
        return curve;
    }
}
