namespace Sete.Engine.Games;

/// <summary>Applies a <see cref="Rescaling"/> in place, so that a large game is never held twice.</summary>
internal static class Rescaler
{
    public static void Apply(PolymatrixGame game, Rescaling rescaling)
    {
        double lowest = Math.Min(0, Spans.Min(game.AllPayoffs));
        if (lowest < 0)
            foreach (ref double payoff in game.AllPayoffs)
                payoff -= lowest;

        double[] reach = [.. Enumerable.Range(0, game.Players).Select(player => LargestTotal(game, player))];
        double largest = reach.Max();
        for (int player = 0; player < game.Players; player++)
            if (reach[player] > 0)
                foreach (ref double payoff in game.PayoffsOf(player))
                    payoff /= rescaling == Rescaling.Global ? largest : reach[player];
    }

    private static double LargestTotal(PolymatrixGame game, int player)
    {
        var totals = new double[game.Actions(player)];
        int arc = game.Graph.FirstArc(player);
        foreach (int j in game.Graph.Neighbors(player))
        {
            var matrix = game.Matrix(arc++);
            for (int action = 0; action < totals.Length; action++)
                totals[action] += Spans.Max(matrix.Slice(action * game.Actions(j), game.Actions(j)));
        }
        return totals.Max();
    }
}
