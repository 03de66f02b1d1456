using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// PGA that subtracts from the signal the player's running mean of earlier signals. In expectation this shifts all actions alike,
/// which the projection ignores, and it removes most of the estimator's variance. This learner is not in the paper.
/// </summary>
/// <param name="learningRate">η.</param>
/// <param name="exploration">γ.</param>
/// <param name="meanWeight">At step t the mean moves towards the signal by max(this, 1/t).</param>
public sealed class CenteredPga(double learningRate, double exploration, double meanWeight = 0.01) : BanditLearner(exploration)
{
    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);
    private readonly double meanWeight = Require.Probability(meanWeight);

    internal static Entry<Learner> Entry { get; } = new(
        "pga-centered",
        "PGA with the running mean subtracted from the signal. Ours, not the paper's.",
        [
            LearningRateParameter("4*T^(-2/3)"),
            ExplorationParameter("T^(-1/3)/2"),
            Parameter.Tuning("meanWeight", "At step t the mean moves towards the signal by max(this, 1/t).", "0.01", 0, 1),
        ],
        arguments => new CenteredPga(arguments.Number("learningRate"), arguments.Number("exploration"), arguments.Number("meanWeight")));

    /// <summary>The default rates for a run of T steps: η = 4 T^(−2/3) and γ = T^(−1/3) / 2.</summary>
    public static CenteredPga ForSteps(int steps) => new(4 * Math.Pow(steps, -2.0 / 3), Math.Pow(steps, -1.0 / 3) / 2);

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) =>
        new KernelDynamics(setup, Exploration, (lanes, faintness) => new PgaKernel(lanes, faintness, learningRate, meanWeight));

    internal override Cost Cost(GameSize size) => KernelDynamics.Cost(size, straying: 0.35);

    /// <inheritdoc/>
    public override BanditUpdate CreatePlayer(Seat seat)
    {
        double mean = 0;
        long t = 0;
        return (strategy, action, probability, signal) =>
        {
            strategy[action] += learningRate * (signal - mean) / probability;
            Simplex.Project(strategy);
            mean += Math.Max(meanWeight, 1.0 / ++t) * (signal - mean);
        };
    }
}
