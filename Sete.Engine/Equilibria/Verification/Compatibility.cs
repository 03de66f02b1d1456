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
        double utility = game.Utility(payer, profile);
        var worst = new Violation(Condition.Compatibility, payer, 0, 0);
        var subset = new Stack<int>();
        Visit(game.Expectation(payer, profile, [.. paid.Select(payment => payment.To)]), paid.Length - 1, 0);
        return worst;

        // The table covers recipients 0 to last. The last either follows π, or joins the subset and plays any action.
        void Visit(ReadOnlySpan<double> table, int last, double total)
        {
            if (last < 0)
            {
                if (total - (utility - table[0]) > worst.Value - worst.Limit)
                    worst = new Violation(Condition.Compatibility, payer, total, utility - table[0]) { Subset = [.. subset] };
                return;
            }
            var strategy = profile[paid[last].To];
            int stride = table.Length / strategy.Length;

            // Following a pure strategy is covered below, with a larger total.
            if (!strategy.Contains(1))
                Visit(NormalFormGame.Averaged(table, stride, strategy), last - 1, total);
            subset.Push(paid[last].To);
            for (int action = 0; action < strategy.Length; action++)
                Visit(table.Slice(action * stride, stride), last - 1, total + paid[last].Amount);
            subset.Pop();
        }
    }
}
