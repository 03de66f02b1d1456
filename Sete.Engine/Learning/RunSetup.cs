using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>What a learner starts from.</summary>
/// <param name="Game">With utilities in [0, 1].</param>
/// <param name="Payments">Null for none.</param>
/// <param name="Seed">Equal seeds give equal runs.</param>
/// <param name="Threads">The most that the run may use. They change no result.</param>
internal sealed record RunSetup(PolymatrixGame Game, RunPayments? Payments, ulong Seed, int Threads = 1)
{
    public bool HasPayments => Payments is not null;

    /// <summary>The first strategies; null if all are uniform.</summary>
    public StrategyProfile? Start { get; init; }

    /// <summary>Whom the learner moves; null for everyone. The rest are another group's, or keep their pure start.</summary>
    public bool[]? Movers { get; init; }

    /// <summary>Whether this is the second of two groups, which must not repeat the first one's draws.</summary>
    public bool IsSecondGroup { get; init; }

    /// <summary>With the paper's payments, or none.</summary>
    public static RunSetup Of(PolymatrixGame game, bool payments, ulong seed) =>
        new(game, RunPayments.Of(game, payments), seed);

    public bool Moves(int player) => Movers is null || Movers[player];

    public double FirstProbability(int player, int action) => Start is null ? 1.0 / Game.Actions(player) : Start[player][action];

    public double[] FirstStrategy(int player) =>
        [.. Enumerable.Range(0, Game.Actions(player)).Select(action => FirstProbability(player, action))];

    /// <summary>Something for each player who moves, and null for the others.</summary>
    public T?[] ForSeats<T>(Func<Seat, T> create)
        where T : class => [.. Enumerable.Range(0, Game.Players).Select(player => Moves(player) ? create(new Seat(this, player)) : null)];
}
