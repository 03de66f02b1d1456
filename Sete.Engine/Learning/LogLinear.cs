using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// Log-linear learning (Blume). In each step the players take turns to redraw their actions with probability ∝ exp(β u),
/// where u is the signal of each action against the neighbours' current ones. A strategy is what the player last drew from.
/// </summary>
/// <param name="beta">β, once it has risen.</param>
/// <param name="initialBeta">Where β starts its geometric rise.</param>
/// <param name="riseSteps">How long the rise takes. At 0, β is constant.</param>
public sealed class LogLinear(double beta, double initialBeta = 1, int riseSteps = 0) : Learner
{
    private const double SmallestBeta = 1e-9, LargestBeta = 1e12;

    private readonly double beta = Require.Between(beta, 0, LargestBeta);
    private readonly double initialBeta = Require.Between(initialBeta, SmallestBeta, LargestBeta);
    private readonly int riseSteps = Require.AtLeast(riseSteps, 0);

    internal static Entry<Learner> Entry { get; } = new(
        "log-linear",
        "Players take turns to make a noisy best reply to their neighbours' actions.",
        [
            Parameter.Tuning("beta", "How sharply better actions are preferred, at the end of the rise.", "1000000", 0, LargestBeta),
            Parameter.Tuning("initialBeta", "Where beta starts its geometric rise.", "1", SmallestBeta, LargestBeta),
            Parameter.Whole("riseSteps", "How long the rise takes. At 0, beta is constant.", "T", 0) with { IsTuning = true },
        ],
        arguments => new LogLinear(arguments.Number("beta"), arguments.Number("initialBeta"), arguments.Whole("riseSteps")));

    internal override bool TakesStart => true;

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) => new LogLinearTurns(setup, this);

    internal override IGroup StartGroup(RunSetup setup) => new LogLinearTurns(setup, this);

    internal override Cost Cost(GameSize size) => new(
        NanosecondsPerStep: 50 + size.Players * (4 + 2 * size.Actions) + size.Arcs * size.Actions * (size.Payoffs > 4e6 ? 1 : 0.1),
        Bytes: 8 * size.Payoffs + 20 * size.Arcs + size.Players * (100 + 32 * size.Actions));

    internal double BetaAt(long step) =>
        step >= riseSteps ? beta : initialBeta * Math.Pow(beta / initialBeta, (double)step / riseSteps);
}
