using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>Projected gradient ascent on an importance-weighted estimate. With payments, this is the paper's Algorithm 1.</summary>
/// <param name="learningRate">η.</param>
/// <param name="exploration">γ.</param>
public sealed class Pga(double learningRate, double exploration) : BanditLearner(exploration)
{
    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);

    internal static Entry<Learner> Entry { get; } = new(
        "pga",
        "Projected gradient ascent with bandit feedback: the paper's Algorithm 1.",
        [LearningRateParameter("T^(-2/3)"), ExplorationParameter("T^(-1/3)")],
        arguments => new Pga(arguments.Number("learningRate"), arguments.Number("exploration")));

    /// <summary>The paper's rates for a run of T steps: η = T^(−2/3) and γ = T^(−1/3).</summary>
    public static Pga ForSteps(int steps) => new(Math.Pow(steps, -2.0 / 3), Math.Pow(steps, -1.0 / 3));

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) =>
        new KernelDynamics(setup, Exploration, (lanes, faintness) => new PgaKernel(lanes, faintness, learningRate, meanWeight: null));

    internal override Cost Cost(GameSize size) => KernelDynamics.Cost(size);

    /// <inheritdoc/>
    public override BanditUpdate CreatePlayer(Seat seat) => (strategy, action, probability, signal) =>
    {
        strategy[action] += learningRate * signal / probability;
        Simplex.Project(strategy);
    };
}
