using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// Projected gradient ascent with full information. With payments each player climbs welfare, which is the paper's
/// polynomial-time algorithm; without, its own utility. Nothing is random.
/// </summary>
/// <param name="learningRate">η. The paper's theorem needs at most 1 / (2 N A).</param>
public sealed class Gradient(double learningRate) : FullInformationLearner
{
    private readonly double learningRate = Require.Between(learningRate, 0, LargestRate);

    internal static Entry<Learner> Entry { get; } = new(
        "gradient",
        "Full-information ascent: on welfare with payments, on own utility without.",
        [LearningRateParameter("1/(2*N*A)")],
        arguments => new Gradient(arguments.Number("learningRate")));

    /// <inheritdoc/>
    public override FullInformationUpdate CreatePlayer(Seat seat) => (strategy, signals) =>
    {
        for (int a = 0; a < strategy.Length; a++)
            strategy[a] += learningRate * signals[a];
        Simplex.Project(strategy);
    };

    // The paper's gradient also counts the edges that do not touch a player, which shift all its actions alike.
    internal override Dynamics Start(RunSetup setup) => new FullInformationDynamics(setup, Ascend, byPayer: true);

    // Payments take a second table, and half of a sweep's runs have them.
    internal override Cost Cost(GameSize size) => FullInformationDynamics.Cost(size, updateNanoseconds: 1, tables: 1.5);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Ascend(in LaneBlock block)
    {
        Vector<double>* strategy = block.Strategy;
        for (int a = 0; a < block.Actions; a++)
            strategy[a] = block.IfExists(a, strategy[a] + learningRate * block.Signals[a], double.NegativeInfinity);
        VectorMath.Project(strategy, block.Actions);
    }
}
