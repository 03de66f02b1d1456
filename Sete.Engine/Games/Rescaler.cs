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

        double[] reach = [.. Enumerable.Range(0, game.Players).Select(player => game.UtilityRange(player).Most)];
        double largest = reach.Max();
        for (int player = 0; player < game.Players; player++)
            if (reach[player] > 0)
                foreach (ref double payoff in game.PayoffsOf(player))
                    payoff /= rescaling == Rescaling.Global ? largest : reach[player];
    }
}
