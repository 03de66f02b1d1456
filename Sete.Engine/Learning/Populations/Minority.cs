using Sete.Engine.Equilibria;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning;

/// <summary>Players who differ from the rest: they follow another learner, or do not pay, or both.</summary>
internal sealed record Minority
{
    /// <summary>How many are chosen. At one seed, a larger count keeps the members of a smaller one.</summary>
    public int Count { get; init; } = 1;

    public PayerChoice Choose { get; init; }

    /// <summary>The members, in place of a count and a choice.</summary>
    public IReadOnlyList<int>? Players { get; init; }

    /// <summary>Null if they learn like the rest.</summary>
    public Learner? Learner { get; init; }

    /// <summary>If true, they pay as the payment rule has it.</summary>
    public bool Pays { get; init; } = true;

    public string? Problem(int players)
    {
        if (Players is null)
            return (uint)Count <= players ? null : $"a minority's count must be from 0 to the number of players ({players}), not {Count}";
        return Players.Where(player => (uint)player >= players)
            .Select(player => $"the minority has player {player}, but the players are 0 to {players - 1}")
            .FirstOrDefault();
    }

    /// <summary>Chooses from a stream that nothing else reads.</summary>
    public IEnumerable<int> Members(Graph network, ulong seed) =>
        Players ?? Choose.Ranked(network, RandomSource.For("minority", seed)).Take(Count);
}
