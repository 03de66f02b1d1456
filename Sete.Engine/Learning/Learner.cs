using Sete.Engine.Catalogues;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>A learning rule that all players follow at once. For a rule with bandit feedback, derive from <see cref="BanditLearner"/>.</summary>
public abstract class Learner
{
    /// <summary>Keeps every step finite in single precision.</summary>
    private protected const double LargestRate = 1e6;

    /// <summary>γ, the share of uniform play mixed into each strategy.</summary>
    public virtual double Exploration => 0;

    /// <summary>Sets every player at the start of its learning.</summary>
    /// <param name="game">With utilities in [0, 1]; see <see cref="PolymatrixGame.Rescaled"/>.</param>
    /// <param name="payments">Whether players pay their neighbours.</param>
    /// <param name="seed">Equal seeds give equal runs.</param>
    public abstract Dynamics Start(PolymatrixGame game, bool payments, ulong seed);

    /// <summary>The profile after that many steps.</summary>
    public StrategyProfile Run(PolymatrixGame game, bool payments, int steps, ulong seed = 0)
    {
        var dynamics = Start(game, payments, seed);
        dynamics.Advance(Require.AtLeast(steps, 0));
        return dynamics.Profile();
    }

    /// <summary>What a run needs besides its game. This default suits scalar code that visits every matrix.</summary>
    internal virtual Cost Cost(GameSize size) => new(
        NanosecondsPerStep: size.Players * 15 * size.Actions + size.Payoffs * 1.5,
        Bytes: size.Players * (200 + 32 * size.Actions));

    private protected static Parameter LearningRateParameter(string fallback) =>
        Parameter.Number("learningRate", "Eta, the step size.", fallback, 0, LargestRate);
}
