using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>Multiplicative weights (Freund and Schapire): π ∝ start × exp(η Σ u), where u is the vector of expected signals.</summary>
/// <param name="learningRate">η.</param>
/// <param name="optimistic">Count the last u twice, as a guess of the next (Rakhlin and Sridharan).</param>
public sealed class Hedge(double learningRate, bool optimistic = false) : FullInformationLearner
{
    /// <summary>A smaller rate moves no probability, and dividing by it could overflow.</summary>
    private const double LeastRate = 1e-200;

    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);
    private readonly double guess = optimistic ? 1 : 0;

    internal static Entry<Learner> Entry { get; } = new(
        "hedge",
        "Multiplicative weights with full information.",
        [
            LearningRateParameter("sqrt(8*log(A)/T)"),
            Parameter.Choice("optimistic", "Count the last signal twice.", "false", "true"),
        ],
        arguments => new Hedge(arguments.Number("learningRate"), arguments.Text("optimistic") == "true"));

    // The start is folded into the totals, as the signals that would have led to it.
    internal override Dynamics Start(RunSetup setup) => learningRate < LeastRate
        ? new FullInformationDynamics(setup, (in _) => { })
        : new FullInformationDynamics(setup, UpdateLanes, firstMemory: share => Math.Log(share) / learningRate);

    internal override Cost Cost(GameSize size) => FullInformationDynamics.Cost(size, updateNanoseconds: 1.2);

    /// <inheritdoc/>
    public override FullInformationUpdate CreatePlayer(Seat seat)
    {
        double[] totals = new double[seat.Actions], logStart = seat.LogStart();
        return (strategy, signals) =>
        {
            for (int a = 0; a < totals.Length; a++)
            {
                totals[a] += signals[a];
                strategy[a] = logStart[a] + learningRate * (totals[a] + guess * signals[a]);
            }
            Simplex.Softmax(strategy);
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void UpdateLanes(in LaneBlock block)
    {
        Vector<double>* strategy = block.Strategy, signals = block.Signals, totals = block.Memory;
        for (int a = 0; a < block.Actions; a++)
        {
            totals[a] += signals[a];
            strategy[a] = block.IfExists(a, learningRate * (totals[a] + guess * signals[a]), double.NegativeInfinity);
        }
        Vector<double> largest = VectorMath.Max(strategy, block.Actions), sum = Vector<double>.Zero;
        for (int a = 0; a < block.Actions; a++)
            sum += strategy[a] = VectorMath.Exp(strategy[a] - largest);
        var share = Vector<double>.One / sum;
        for (int a = 0; a < block.Actions; a++)
            strategy[a] *= share;
    }
}
