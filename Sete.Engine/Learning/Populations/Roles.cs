using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning;

/// <summary>A <see cref="Population"/> in one run: its minority chosen, its payers known and its first strategies drawn.</summary>
internal sealed class Roles
{
    private readonly Learner majority, minority;
    private readonly bool[] isMinority;

    /// <summary>Those that have a player, and can change it.</summary>
    private readonly Learner[] changing;

    /// <exception cref="NotSupportedException">The population has a <see cref="Population.Problem"/>.</exception>
    public Roles(PolymatrixGame game, Learner learner, PaymentRule? rule, ulong seed, Population population)
    {
        if (population.Problem(learner, rule, game.Players, game.ActionCounts.Min(), game.MaxActions) is { } problem)
            throw new NotSupportedException($"{problem}.");
        (majority, minority) = (learner, population.Minority?.Learner ?? learner);
        int[] members = [.. population.Minority?.Members(game.Network, seed) ?? []];
        isMinority = new bool[game.Players];
        foreach (int member in members)
            isMinority[member] = true;
        changing = [.. Present().Where(each => each is not Fixed)];

        var payments = rule?.For(game, seed);
        if (population.Minority is { Pays: false })
            payments = payments?.Without(members);
        if (population.NonPayer is { } nonPayer)
            payments = payments?.Without([nonPayer]);

        bool hasZealots = Present().Any(each => each is Fixed);
        Setup = new RunSetup(game, payments, seed)
        {
            Start = hasZealots || population.Start != StartRule.Uniform
                ? StrategyProfile.FromWeights(game, 1, (_, first) => WriteStart(first, population.Start, RandomSource.For("start", seed)))
                : null,
            Movers = hasZealots ? Where(each => each is not Fixed) : null,
        };
    }

    /// <summary>Its movers are all who can change.</summary>
    public RunSetup Setup { get; }

    /// <summary>Whether all who change move towards best responses.</summary>
    public bool BestRespond => changing.All(learner => learner.BestResponds);

    public bool IsMinority(int player) => isMinority[player];

    public Learner LearnerOf(int player) => isMinority[player] ? minority : majority;

    /// <summary>One learner keeps its own fast dynamics, whoever else never changes or never pays.</summary>
    public Dynamics Begin(int threads)
    {
        RunSetup Of(Learner learner) => Setup with { Movers = Where(each => ReferenceEquals(each, learner)) };
        return changing switch
        {
            [] => new Fixed.Still(Setup.Start!),
            [var only] => only.Begin(Setup with { Threads = threads }),
            _ => new MixedDynamics(majority, Of(majority), minority, Of(minority)),
        };
    }

    /// <summary>The learners that have a player.</summary>
    private Learner[] Present()
    {
        if (ReferenceEquals(majority, minority) || !isMinority.Contains(true))
            return [majority];
        return isMinority.Contains(false) ? [majority, minority] : [minority];
    }

    private bool[] Where(Func<Learner, bool> test) => [.. Enumerable.Range(0, isMinority.Length).Select(player => test(LearnerOf(player)))];

    /// <summary>Zealots take their draws too, so that the others' starts do not depend on who they are.</summary>
    private PlayerRange WriteStart(StrategyProfile profile, StartRule start, RandomSource random)
    {
        for (int player = 0; player < profile.Players; player++)
        {
            var strategy = profile.Weights(player);
            start.Fill(strategy, random);
            if (LearnerOf(player) is not Fixed zealot)
                continue;
            strategy.Clear();
            strategy[zealot.Action] = 1;
        }
        return new PlayerRange(0, profile.Players);
    }
}
