namespace Sete.Engine.Tests;

/// <summary>The paper's definitions, by listing every joint action.</summary>
internal static class BruteForce
{
    public static IEnumerable<int[]> JointActions(IEnumerable<int> actions) =>
        actions.Aggregate((IEnumerable<int[]>)[[]], (partial, count) => partial.SelectMany(start => Enumerable.Range(0, count).Select(action => (int[])[.. start, action])));

    public static double Probability(StrategyProfile profile, int[] jointAction) => jointAction.Select((action, i) => profile[i][action]).Aggregate((a, b) => a * b);

    /// <summary>The player's expected utility when some players are forced to given actions.</summary>
    public static double Utility(Game game, StrategyProfile profile, int player, params (int Player, int Action)[] forced) => JointActions(game.ActionCounts).Sum(drawn =>
    {
        double probability = Probability(profile, drawn);
        int[] played = [.. drawn];
        foreach (var (other, action) in forced)
            played[other] = action;
        return probability * game.Utility(player, played);
    });

    public static double Gain(Game game, StrategyProfile profile, int player) =>
        Enumerable.Range(0, game.Actions(player)).Max(action => Utility(game, profile, player, (player, action))) - Utility(game, profile, player);

    public static double WillingnessToPay(Game game, StrategyProfile profile, int payer, params int[] subset) =>
        Utility(game, profile, payer) - JointActions(subset.Select(game.Actions)).Min(deviation => Utility(game, profile, payer, [.. subset.Zip(deviation)]));

    /// <summary>The most by which the payer overpays any subset.</summary>
    public static double Overpayment(Game game, StrategyProfile profile, IReadOnlyList<Payment> payments, int payer) => Enumerable.Range(0, 1 << game.Players)
        .Select(mask => Enumerable.Range(0, game.Players).Where(j => j != payer && (mask >> j & 1) == 1).ToArray())
        .Max(subset => payments.Where(payment => payment.From == payer && subset.Contains(payment.To)).Sum(payment => payment.Amount) - WillingnessToPay(game, profile, payer, subset));

    public static double Welfare(Game game, int[] jointAction) => Enumerable.Range(0, game.Players).Sum(player => game.Utility(player, jointAction));

    public static double BestWelfare(Game game) => JointActions(game.ActionCounts).Max(jointAction => Welfare(game, jointAction));
}
