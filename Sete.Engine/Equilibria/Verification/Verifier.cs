using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>Checks a claimed equilibrium against the paper's definitions. An empty list means that it is one.</summary>
public static class Verifier
{
    /// <summary>A billionth of the widest range of any player's utility, plus room for rounding at the payoffs' size.</summary>
    public static double DefaultTolerance(Game game) => Enumerable.Range(0, game.Players)
        .Select(game.UtilityRange)
        .Max(range => 1e-9 * (range.Most - range.Least) + 1e-13 * Math.Max(range.Most, -range.Least));

    /// <summary>Checks stability, and compatibility over every subset of recipients. Repeated payments add up.</summary>
    /// <param name="game">The game.</param>
    /// <param name="profile">π.</param>
    /// <param name="payments">p.</param>
    /// <param name="tolerance">How far a condition may fail, in payoff units; by default <see cref="DefaultTolerance"/>.</param>
    public static IReadOnlyList<Violation> CheckSete(Game game, StrategyProfile profile, IReadOnlyList<Payment> payments, double? tolerance = null)
    {
        game.RequireFit(profile);
        if (payments.Any(p => (uint)p.From >= game.Players || (uint)p.To >= game.Players || p.From == p.To || !double.IsFinite(p.Amount)))
            throw new ArgumentException("Each payment must be a finite amount between two different players of the game.", nameof(payments));
        double slack = Slack(game, tolerance);
        var plan = payments.GroupBy(p => (p.From, p.To), (pair, parts) => new Payment(pair.From, pair.To, parts.Sum(p => p.Amount))).ToList();
        var received = plan.ToLookup(p => p.To, p => p.Amount);

        var negative = plan.Where(p => p.Amount < 0).Select(p => new Violation(Condition.Nonnegativity, p.From, p.Amount, 0) { Subset = [p.To] });
        var unstable = Enumerable.Range(0, game.Players).Select(player => BestDeviation(game, profile, player, received[player].Sum()));
        var incompatible = plan.Where(p => p.Amount > 0).GroupBy(p => p.From).Select(paid => Compatibility.WorstSubset(game, profile, paid.Key, [.. paid]));
        return [.. negative.Where(found => found.Amount > slack), .. unstable.Concat(incompatible).Where(found => found.Value - found.Limit > slack)];
    }

    /// <summary>Checks budget balance, and participation against independent threats.</summary>
    /// <param name="game">The game.</param>
    /// <param name="profile">π.</param>
    /// <param name="charges">τ.</param>
    /// <param name="threats">For each player, a profile that may hold it down. These are evaluated, never trusted.</param>
    /// <param name="tolerance">How far a condition may fail, in payoff units; by default <see cref="DefaultTolerance"/>.</param>
    public static IReadOnlyList<Violation> CheckMSete(
        Game game, StrategyProfile profile, IReadOnlyList<double> charges, IReadOnlyList<StrategyProfile>? threats = null, double? tolerance = null)
    {
        if (threats is not null && threats.Count != game.Players)
            throw new ArgumentException("There must be one threat for each player.", nameof(threats));
        foreach (var threat in threats ?? [])
            game.RequireFit(threat);

        // A polymatrix payoff depends only on each opponent's marginal, so correlation adds nothing to a threat.
        if (game is not NormalFormGame table || table.ToPolymatrix() is not null)
            return CheckCmSete(game, profile, charges, tolerance);
        return CheckMediated(game, profile, charges, tolerance, (player, enough) =>
            ThreatValue.Independent(table, player, threats is null ? [profile] : [threats[player], profile], enough));
    }

    /// <summary>Checks budget balance, and participation against correlated threats.</summary>
    /// <param name="game">The game.</param>
    /// <param name="profile">π.</param>
    /// <param name="charges">τ.</param>
    /// <param name="tolerance">How far a condition may fail, in payoff units; by default <see cref="DefaultTolerance"/>.</param>
    public static IReadOnlyList<Violation> CheckCmSete(Game game, StrategyProfile profile, IReadOnlyList<double> charges, double? tolerance = null) =>
        CheckMediated(game, profile, charges, tolerance, (player, enough) => ThreatValue.Correlated(game, player, enough));

    private static List<Violation> CheckMediated(
        Game game, StrategyProfile profile, IReadOnlyList<double> charges, double? tolerance, Func<int, double, (double Lower, double Upper)> threatValue)
    {
        game.RequireFit(profile);
        if (charges.Count != game.Players || !charges.All(double.IsFinite))
            throw new ArgumentException("There must be one finite charge for each player.", nameof(charges));
        double slack = Slack(game, tolerance);
        var violations = new List<Violation>();
        if (Math.Abs(charges.Sum()) > slack)
            violations.Add(new Violation(Condition.BudgetBalance, null, charges.Sum(), 0));
        for (int player = 0; player < game.Players; player++)
        {
            double net = game.Utility(player, profile) - charges[player];
            var (lower, upper) = threatValue(player, net + slack);
            if (lower > net + slack)
                violations.Add(new Violation(Condition.Participation, player, lower, net));
            else if (upper > net + slack)
                violations.Add(new Violation(Condition.UnprovenParticipation, player, upper, net));
        }
        return violations;
    }

    private static Violation BestDeviation(Game game, StrategyProfile profile, int player, double received)
    {
        double[] values = game.ActionValues(player, profile);
        double best = values.Max();
        return new Violation(Condition.Stability, player, best - Spans.Dot(profile[player], values), received) { Deviation = Array.IndexOf(values, best) };
    }

    private static double Slack(Game game, double? tolerance) =>
        tolerance is { } given ? Require.Between(given, 0, double.MaxValue, nameof(tolerance)) : DefaultTolerance(game);
}
