using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>Where a run's players start, and which of them differ. None of it changes another player's random draws.</summary>
internal sealed record Population
{
    /// <summary>All alike, from a uniform start.</summary>
    public static Population Default { get; } = new();

    /// <summary>For every player who can change.</summary>
    public StartRule Start { get; init; } = StartRule.Uniform;

    public Minority? Minority { get; init; }

    /// <summary>One more player who does not pay, to see what it gains by that. It stays in its group.</summary>
    public int? NonPayer { get; init; }

    /// <summary>Why no such run exists, or null.</summary>
    /// <param name="learner">The majority's.</param>
    /// <param name="rule">Null without payments.</param>
    /// <param name="players">N.</param>
    /// <param name="fewestActions">The size of the smallest action set.</param>
    /// <param name="mostActions">The size of the largest.</param>
    public string? Problem(Learner learner, PaymentRule? rule, int players, int fewestActions, int mostActions)
    {
        Learner[] learners = Minority?.Learner is { } other ? [learner, other] : [learner];
        string?[] problems =
        [
            Minority?.Problem(players),
            (uint)(NonPayer ?? 0) < players ? null : $"player {NonPayer} is to stop paying, but the players are 0 to {players - 1}",
            Start.Problem(fewestActions),
            .. learners.Select(each => each.Problem(rule)),
            .. learners.Select(each => each.Problem(fewestActions, mostActions)),
            .. learners.Select(each => OwnStartProblem(each, rule)),
            StartProblem(learners),
        ];
        return Array.Find(problems, problem => problem is not null);
    }

    /// <summary>What a run needs besides its game. Two learners that both change take turns in scalar code.</summary>
    public Cost Cost(Learner learner, GameSize size) => (learner, Minority?.Learner) switch
    {
        (_, null or Fixed) => learner.Cost(size),
        (Fixed, var other) => other.Cost(size),
        _ => new Cost(
            NanosecondsPerStep: 2 * Learner.ScalarCost(size).NanosecondsPerStep,
            Bytes: 2 * Learner.ScalarCost(size).Bytes + 24 * size.Payoffs + 32 * size.Arcs),
    };

    private string? OwnStartProblem(Learner learner, PaymentRule? rule)
    {
        bool someDoNotPay = rule is not null && (Minority is { Pays: false } || NonPayer is not null);
        bool isPlain = Start == StartRule.Uniform && Minority?.Learner is null && !someDoNotPay;
        return isPlain || !learner.HasOwnStart()
            ? null
            : $"{learner.Kind} overrides Start and so runs all players itself, with no other start, no other learner and no player who does "
                + "not pay. For those, derive from BanditLearner or FullInformationLearner and override CreatePlayer alone";
    }

    private string? StartProblem(Learner[] learners)
    {
        if (Start == StartRule.Uniform)
            return null;

        // Zealots keep their action beside players who take the start.
        var changing = learners.Where(learner => learner is not Fixed).DefaultIfEmpty(learners[0]);
        return changing.FirstOrDefault(learner => !learner.TakesStart)?.StartRefusal;
    }
}
