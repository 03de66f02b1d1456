using System.Text.Json;
using Sete.Engine.Catalogues;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>
/// A learning rule that all players follow at once. Derive from <see cref="BanditLearner"/> or <see cref="FullInformationLearner"/>
/// where one fits: they compute the signals, under any payment rule.
/// </summary>
public abstract class Learner
{
    /// <summary>Keeps every step finite in single precision.</summary>
    private protected const double LargestRate = 1e6;

    /// <summary>γ, the share of uniform play mixed into each strategy.</summary>
    public virtual double Exploration => 0;

    /// <summary>Its name in a refusal. For a user's class, and for each built-in learner that refuses anything, that is its kind.</summary>
    internal string Kind => JsonNamingPolicy.KebabCaseLower.ConvertName(GetType().Name);

    /// <summary>Whether it has a state that a first strategy can set.</summary>
    internal virtual bool TakesStart => false;

    /// <summary>What to say if it has not.</summary>
    internal string StartRefusal => GetType().Assembly == typeof(Learner).Assembly
        ? $"{Kind} has no strategy of its own to start from, so it takes only the uniform start"
        : $"{Kind} is not told its start, so it takes only the uniform one. For another, override CreatePlayer(Seat)";

    /// <summary>Whether it moves towards best responses, so that slack can tell when it has settled.</summary>
    internal virtual bool BestResponds => true;

    /// <summary>See <see cref="IndependentPlayersAttribute"/>.</summary>
    private protected bool HasIndependentPlayers => GetType().IsDefined(typeof(IndependentPlayersAttribute), inherit: false);

    /// <summary>Sets every player at the start of its learning.</summary>
    /// <param name="game">With utilities in [0, 1]; see <see cref="PolymatrixGame.Rescaled"/>.</param>
    /// <param name="payments">Whether players pay their neighbours.</param>
    /// <param name="seed">Equal seeds give equal runs.</param>
    public abstract Dynamics Start(PolymatrixGame game, bool payments, ulong seed);

    /// <summary>Sets every player at the start of its learning, with the payments of a rule.</summary>
    /// <exception cref="NotSupportedException">The learner makes its own payments, and the rule is not the paper's.</exception>
    public Dynamics Start(PolymatrixGame game, PaymentRule rule, ulong seed) =>
        Begin(new RunSetup(game, rule.For(game, seed), seed));

    /// <summary>The profile after that many steps.</summary>
    public StrategyProfile Run(PolymatrixGame game, bool payments, int steps, ulong seed = 0)
    {
        var dynamics = Start(game, payments, seed);
        dynamics.Advance(Require.AtLeast(steps, 0));
        return dynamics.Profile();
    }

    /// <summary>Why the learner cannot follow that rule, or null.</summary>
    internal string? Problem(PaymentRule? rule) => rule is null || rule.IsThePapers || !HasOwnStart()
        ? null
        : $"{GetType().Name} overrides Start and so makes its own payments, which can only be the paper's at scale 1 from all players. "
            + "For another payment rule, derive from BanditLearner or FullInformationLearner and override CreatePlayer alone";

    /// <summary>Why the learner cannot play where the action sets have those sizes, or null.</summary>
    internal virtual string? Problem(int fewestActions, int mostActions) => null;

    /// <summary>Starts a run in the way that the learner's author meant.</summary>
    internal Dynamics Begin(RunSetup setup)
    {
        if (Problem(setup.Payments?.Rule) is { } problem)
            throw new NotSupportedException($"{problem}.");
        return HasOwnStart() ? Require.Returned(Start(setup.Game, setup.HasPayments, setup.Seed), this, nameof(Start)) : Start(setup);
    }

    /// <summary>How the engine's own learners start. They take any payment rule.</summary>
    internal virtual Dynamics Start(RunSetup setup) => Start(setup.Game, setup.HasPayments, setup.Seed);

    /// <summary>Starts the setup's movers, to take turns with another learner's.</summary>
    internal virtual IGroup StartGroup(RunSetup setup) =>
        throw new NotSupportedException($"{Kind} cannot share a game with another learner.");

    /// <summary>What a run needs besides its game.</summary>
    internal virtual Cost Cost(GameSize size) => ScalarCost(size);

    /// <summary>For scalar code that reads a row of every matrix.</summary>
    internal static Cost ScalarCost(GameSize size) => new(
        NanosecondsPerStep: size.Players * (30 + 10 * size.Actions) + size.Arcs * (4 + 2.5 * size.Actions) * (size.Payoffs > 4e6 ? 1.5 : 1),
        Bytes: 20 * size.Arcs + size.Players * (200 + 32 * size.Actions));

    private protected static Parameter LearningRateParameter(string fallback) =>
        Parameter.Tuning("learningRate", "Eta, the step size.", fallback, 0, LargestRate);

    /// <summary>For a learner that is not told its start, and so would ignore any other.</summary>
    private protected void RequireUniform(Seat seat)
    {
        if (!seat.StartsUniform)
            throw new NotSupportedException($"{StartRefusal}.");
    }

    /// <summary>Whether code outside the engine starts the run. It is told only whether there are payments.</summary>
    internal bool HasOwnStart()
    {
        Func<PolymatrixGame, bool, ulong, Dynamics> start = Start;
        return start.Method.DeclaringType?.Assembly != typeof(Learner).Assembly;
    }
}
