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
    /// <summary>A smaller share of a step is not worth the wait at its end.</summary>
    private const double LeastNanosecondsPerThread = 10_000;

    /// <summary>
    /// From this many probabilities, old profiles are freed at once. The collector would let them double a run's
    /// memory.
    /// </summary>
    private const int LargeProfile = 2_000_000;

    /// <summary>A probability that changes by less has not moved: single precision alone shifts one by about a tenth of this.</summary>
    private const double LeastMove = 1e-6;

    /// <summary>From 0 to T, spaced quadratically since most happens early; every step, if there are checkpoints enough.</summary>
    public int[] Schedule() => Checkpoints >= Steps
        ? [.. Enumerable.Range(0, Steps + 1)]
        : [.. Enumerable.Range(0, Checkpoints + 1).Select(k => Math.Max(k, (int)((long)Steps * k * k / ((long)Checkpoints * Checkpoints)))).Distinct()];

    /// <summary>The metrics at each step of the schedule, with the paper's payments or none.</summary>
    public Metrics[] Curve(PolymatrixGame game, Learner learner, bool payments, ulong seed) =>
        Observe(game, learner, payments ? PaperPayments.InFull : null, seed).Curve;

    /// <summary>Runs a learner under a payment rule, or none, and measures it. The threads change no result.</summary>
    /// <exception cref="NotSupportedException">The population has a <see cref="Population.Problem"/>.</exception>
    public Outcome Observe(
        PolymatrixGame game, Learner learner, PaymentRule? rule, ulong seed, int threads = 1, Population? population = null)
    {
        Require.AtLeast(threads, 1);
        population ??= Population.Default;
        int playing = Team.Size(threads, population.Cost(learner, game.Size).NanosecondsPerStep, LeastNanosecondsPerThread);
        int measuring = game.Size.Threads(threads);
        var roles = new Roles(game, learner, rule, seed, population);
        var ledger = new Ledger(game, roles.Setup.Payments, Instantaneous, measuring);

        var dynamics = roles.Begin(playing);
        int[] schedule = Schedule();
        var curve = new Metrics[schedule.Length];

        // It is let go as soon as anyone has moved.
        StrategyProfile? start = null;
        for (int k = 0; ; k++)
        {
            dynamics.Advance(k == 0 ? 0 : schedule[k] - schedule[k - 1]);
            if ((long)game.Players * game.MaxActions > LargeProfile)
                GC.Collect();
            var profile = Measured(roles, Require.Returned(dynamics.Profile(), dynamics, nameof(Dynamics.Profile)));
            curve[k] = ledger.Record(profile);
            if (k == 0)
                start = profile;
            else if (start is not null && !AreClose(start.AllProbabilities, profile.AllProbabilities))
                start = null;
            if (k == schedule.Length - 1)
                return new Outcome(roles, measuring, curve, profile, ledger, hasMoved: start is null);
        }
    }

    private static bool AreClose(ReadOnlySpan<double> before, ReadOnlySpan<double> after)
    {
        for (int entry = 0; entry < before.Length; entry++)
            if (Math.Abs(after[entry] - before[entry]) > LeastMove)
                return false;
        return true;
    }

    private StrategyProfile Measured(Roles roles, StrategyProfile learned)
    {
        roles.Setup.Game.RequireFit(learned);
        if (!Explored)
            return learned;
        double Gamma(int player) => Require.Probability(roles.LearnerOf(player).Exploration, nameof(Learner.Exploration));
        return StrategyProfile.FromWeights(
            roles.Setup.Game, (player, action) => Strategies.Explored(learned[player], action, Gamma(player)));
    }
}
