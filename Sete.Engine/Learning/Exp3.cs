using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>Exponential weights: the played action's weight is multiplied by exp(−η (ceiling − signal) / probability).</summary>
/// <param name="learningRate">η.</param>
/// <param name="exploration">γ.</param>
/// <param name="ceiling">What a loss is measured from without payments. Ceilings of 0 give the gain form.</param>
/// <param name="ceilingWithPayments">The same with payments. The signal may exceed it.</param>
public sealed class Exp3(double learningRate, double exploration = 0, double ceiling = 1, double ceilingWithPayments = 2) : BanditLearner(exploration)
{
    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);
    private readonly double ceiling = Require.Between(ceiling, 0, LargestRate);
    private readonly double ceilingWithPayments = Require.Between(ceilingWithPayments, 0, LargestRate);

    internal static Entry<Learner> Entry { get; } = new(
        "exp3",
        "Exponential weights with bandit feedback.",
        [
            LearningRateParameter("T^(-1/2)"),
            ExplorationParameter("0"),
            Parameter.Choice("form", "Learn from ceiling minus signal, or from the signal itself, with no ceiling.", "loss", "gain"),
            Parameter.Tuning("ceiling", "What a loss is measured from without payments.", "1", 0, LargestRate),
            Parameter.Tuning("ceilingWithPayments", "What a loss is measured from with payments.", "2", 0, LargestRate),
        ],
        arguments => arguments.Text("form") == "gain"
            ? new Exp3(arguments.Number("learningRate"), arguments.Number("exploration"), 0, 0)
            : new Exp3(arguments.Number("learningRate"), arguments.Number("exploration"), arguments.Number("ceiling"), arguments.Number("ceilingWithPayments")));

    /// <summary>The paper's rate for a run of T steps: η = T^(−1/2).</summary>
    public static Exp3 ForSteps(int steps) => new(Math.Pow(steps, -0.5));

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) => new KernelDynamics(
        setup, Exploration, (lanes, faintness) => new Exp3Kernel(lanes, faintness, learningRate, Ceiling(setup.HasPayments)));

    internal override Cost Cost(GameSize size) => KernelDynamics.Cost(size, straying: 0.7);

    /// <inheritdoc/>
    public override BanditUpdate CreatePlayer(Seat seat)
    {
        // Logarithms stay finite where a weight would overflow or vanish.
        double[] logWeights = seat.LogStart();
        double top = Ceiling(seat.HasPayments);
        return (strategy, action, probability, signal) =>
        {
            logWeights[action] -= learningRate * (top - signal) / probability;
            double largest = Spans.Max(logWeights), total = 0;
            for (int a = 0; a < strategy.Length; a++)
                total += strategy[a] = Math.Exp(logWeights[a] - largest);
            foreach (ref double weight in strategy)
                weight /= total;
        };
    }

    private double Ceiling(bool payments) => payments ? ceilingWithPayments : ceiling;
}
