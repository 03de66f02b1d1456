using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// <see cref="CenteredPga"/> with each player's step divided by a root mean square of its own centred signal,
/// so that no player's learning depends on the scale of its payoffs. This learner is not in the paper.
/// </summary>
/// <param name="learningRate">η.</param>
/// <param name="exploration">γ.</param>
/// <param name="meanWeight">At step t the mean and the mean square move towards the new value by max(this, 1/t).</param>
public sealed class AdaptivePga(double learningRate, double exploration, double meanWeight = 0.01) : BanditLearner(exploration)
{
    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);
    private readonly double meanWeight = Require.Probability(meanWeight);

    internal static Entry<Learner> Entry { get; } = new(
        "pga-adaptive",
        "Centred PGA in units of each player's own signal, so it needs no tuning. Ours, not the paper's.",
        [
            LearningRateParameter("T^(-2/3)/2"),
            ExplorationParameter("T^(-1/3)/2"),
            Parameter.Tuning("meanWeight", "At step t the mean and the mean square move by max(this, 1/t).", "0.01", 0, 1),
            Parameter.Choice("normalizer", "Divide by a running root mean square, or by that of all earlier signals.", "running", "earlier")
                with { IsOmittedAtDefault = true },
        ],
        arguments => new AdaptivePga(arguments.Number("learningRate"), arguments.Number("exploration"), arguments.Number("meanWeight"))
        {
            Normalizer = arguments.Text("normalizer") == "earlier" ? Normalizer.Earlier : Normalizer.Running,
        });

    /// <summary>What a step is divided by.</summary>
    public Normalizer Normalizer { get; init; }

    /// <summary>The default rates for a run of T steps: η = T^(−2/3) / 2 and γ = T^(−1/3) / 2.</summary>
    public static AdaptivePga ForSteps(int steps) => new(Math.Pow(steps, -2.0 / 3) / 2, Math.Pow(steps, -1.0 / 3) / 2);

    internal override Dynamics Start(RunSetup setup) => new KernelDynamics(
        setup, Exploration, (lanes, faintness) => new AdaptivePgaKernel(lanes, faintness, learningRate, meanWeight, Normalizer));

    internal override Cost Cost(GameSize size) => KernelDynamics.Cost(size, straying: 0.25);

    /// <inheritdoc/>
    public override BanditUpdate CreatePlayer(Seat seat)
    {
        double mean = 0, meanSquare = 0, earlierSquares = 0;
        long t = 0;
        return (strategy, action, probability, signal) =>
        {
            if (++t == 1)
                mean = signal;
            double weight = Math.Max(meanWeight, 1.0 / t), centered = signal - mean;
            mean += weight * centered;
            meanSquare = Normalizer == Normalizer.Earlier
                ? earlierSquares / Math.Max(1, t - 1)
                : meanSquare + weight * (centered * centered - meanSquare);
            earlierSquares += centered * centered;
            if (meanSquare == 0)
                return;
            strategy[action] += learningRate * centered / (Math.Sqrt(meanSquare) * probability);
            Simplex.Project(strategy);
        };
    }
}
