using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>Finds the group that a player overpays most. Unpaid players are left out: adding one can only raise the willingness to pay.</summary>
internal static class Compatibility
{
    public static Violation WorstSubset(Game game, StrategyProfile profile, int payer, IReadOnlyList<Payment> paid) => game is PolymatrixGame polymatrix
        ? Pairwise(polymatrix, profile, payer, paid)
        : OverSubsets((NormalFormGame)game, profile, payer, [.. paid.OrderBy(payment => payment.To)]);

    // Losses add up over a polymatrix game's edges, so the worst group is everyone who is overpaid.
    private static Violation Pairwise(PolymatrixGame game, StrategyProfile profile, int payer, IReadOnlyList<Payment> paid)
    {
        var scratch = new double[game.MaxActions];
        double Limit(int j) => game.Payoffs(payer, j) is { IsEmpty: false } matrix ? PaymentPlan.WillingnessToPay(matrix, profile[payer], profile[j], scratch) : 0;
        var overpaid = paid.Where(payment => payment.Amount > Limit(payment.To)).ToList();
        return new Violation(Condition.Compatibility, payer, overpaid.Sum(payment => payment.Amount), overpaid.Sum(payment => Limit(payment.To)))
        {
            Subset = [.. overpaid.Select(payment => payment.To)],
        };
    }

    private static Violation OverSubsets(NormalFormGame game, StrategyProfile profile, int payer, Payment[] paid)
    {
        // A recipient with one action cannot deviate, so it is always in the worst group and needs no bit of a subset.
        Payment[] free = [.. paid.Where(payment => game.Actions(payment.To) > 1)], bound = [.. paid.Except(free)];
        IEnumerable<Payment> Members(int subset) => free.Where((_, bit) => (subset >> bit & 1) == 1).Concat(bound);

        double[] lowest = LowestUtilities(game, profile, payer, [.. free.Select(payment => payment.To)]);
        int worst = Enumerable.Range(0, lowest.Length).MaxBy(subset => Members(subset).Sum(payment => payment.Amount) + lowest[subset]);
        return new Violation(Condition.Compatibility, payer, Members(worst).Sum(payment => payment.Amount), lowest[0] - lowest[worst])
        {
            Subset = [.. Members(worst).Select(payment => payment.To).Order()],
        };
    }

    /// <summary>For each subset of the recipients, the least that the payer gets when its members play anything and the rest follow π.</summary>
    private static double[] LowestUtilities(NormalFormGame game, StrategyProfile profile, int payer, int[] recipients)
    {
        var lowest = new double[1 << recipients.Length];
        Array.Fill(lowest, double.PositiveInfinity);
        Visit(game.Expectation(payer, profile, recipients), recipients.Length - 1, 0);
        for (int subset = 1; subset < lowest.Length; subset++)
            for (int bit = 0; bit < recipients.Length; bit++)
                lowest[subset] = Math.Min(lowest[subset], lowest[subset & ~(1 << bit)]);
        return lowest;

        // The table covers recipients 0 to last. The last either follows π, or joins the subset and plays something else.
        void Visit(ReadOnlySpan<double> table, int last, int subset)
        {
            if (last < 0)
            {
                lowest[subset] = Math.Min(lowest[subset], table[0]);
                return;
            }
            var strategy = profile[recipients[last]];
            int stride = table.Length / strategy.Length;
            Visit(NormalFormGame.Averaged(table, stride, strategy), last - 1, subset);
            for (int action = 0; action < strategy.Length; action++)
                if (strategy[action] < 1)
                    Visit(table.Slice(action * stride, stride), last - 1, subset | 1 << last);
        }
    }
}
