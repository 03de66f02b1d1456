using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// Tsallis-INF (Zimmert and Seldin) with importance-weighted losses. At step t, π(a) = 4 / (η_t (L(a) − x))², where L adds up
/// the losses so far, η_t = η / √t, and x makes π a distribution.
/// </summary>
/// <param name="learningRate">η. The authors' bounds are for 2.</param>
/// <param name="ceiling">What a loss is measured from without payments.</param>
/// <param name="ceilingWithPayments">The same with payments.</param>
public sealed class TsallisInf(double learningRate = 2, double ceiling = 1, double ceilingWithPayments = 2) : BanditLearner(exploration: 0)
{
    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);
    private readonly double ceiling = Require.Between(ceiling, 0, LargestRate);
    private readonly double ceilingWithPayments = Require.Between(ceilingWithPayments, 0, LargestRate);

    internal static Entry<Learner> Entry { get; } = new(
        "tsallis-inf",
        "Mirror descent with the 1/2-Tsallis entropy and bandit feedback.",
        [
            Parameter.Tuning("learningRate", "The step size at step t is this over sqrt(t).", "2", 0, LargestRate),
            Parameter.Tuning("ceiling", "What a loss is measured from without payments.", "1", 0, LargestRate),
            Parameter.Tuning("ceilingWithPayments", "What a loss is measured from with payments.", "2", 0, LargestRate),
        ],
        arguments => new TsallisInf(arguments.Number("learningRate"), arguments.Number("ceiling"), arguments.Number("ceilingWithPayments")));

    internal override Dynamics Start(RunSetup setup) =>
        new KernelDynamics(setup, Exploration, (lanes, _) => new TsallisKernel(lanes, learningRate, Ceiling(setup.HasPayments)));

    internal override Cost Cost(GameSize size) => KernelDynamics.Cost(size, updateNanoseconds: 0.55, straying: 0.6);

    /// <inheritdoc/>
    protected override BanditUpdate CreatePlayer(int actions, bool payments)
    {
        var losses = new double[actions];
        long t = 1;
        return (strategy, action, probability, signal) =>
        {
            losses[action] += (Ceiling(payments) - signal) / probability;
            double halfRate = learningRate / Math.Sqrt(++t) / 2, least = Spans.Min(losses);

            // With z = η_t (min L − x) / 2, the total falls from at least 1 at z = 1, so Newton's steps rise to the root.
            for (double z = 1, total = 2; total > 1 + 1e-13;)
            {
                double slope = total = 0;
                for (int a = 0; a < actions; a++)
                {
                    double root = 1 / (halfRate * (losses[a] - least) + z);
                    total += strategy[a] = root * root;
                    slope += 2 * root * root * root;
                }
                z += (total - 1) / slope;
            }
        };
    }

    private double Ceiling(bool payments) => payments ? ceilingWithPayments : ceiling;
}
