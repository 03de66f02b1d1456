namespace Sete.Engine.Games;

/// <summary>Finds the pairwise matrices of a normal-form game, where it has any.</summary>
internal static class PolymatrixRecognition
{
    // Room for the rounding of a table that was itself summed in doubles, relative to the terms summed.
    private const double Rounding = 1e-14;

    /// <summary>
    /// With everyone else on their first action, vary one opponent at a time: in a polymatrix game those changes add up to the whole table.
    /// </summary>
    public static PolymatrixGame? Convert(NormalFormGame table)
    {
        if (table.Players == 1)
            return null;
        var interactions = Enumerable.Range(0, table.Players).SelectMany(player => Interactions(table, player)).ToList();
        var game = new PolymatrixGame(table.ActionCounts, interactions);
        for (int player = 0; player < table.Players; player++)
        {
            var payoffs = table.Payoffs(player);
            var (least, most) = table.UtilityRange(player);
            double tolerance = Rounding * table.Players * Math.Max(most, -least);
            for (int index = 0; index < payoffs.Length; index++)
                if (!(Math.Abs(Utility(game, table, player, index) - payoffs[index]) <= tolerance))
                    return null;
        }
        return game;
    }

    private static double Utility(PolymatrixGame game, NormalFormGame table, int player, int index)
    {
        double total = 0;
        int arc = game.Graph.FirstArc(player), own = table.ActionOf(player, index);
        foreach (int j in game.Graph.Neighbors(player))
            total += game.Matrix(arc++)[own * game.Actions(j) + table.ActionOf(j, index)];
        return total;
    }

    private static IEnumerable<Interaction> Interactions(NormalFormGame table, int i)
    {
        double Payoff(int a, int j, int b) => table.Payoffs(i)[a * table.Stride(i) + b * table.Stride(j)];
        double[][] Matrix(int j, bool relative) => [.. Enumerable.Range(0, table.Actions(i)).Select(a =>
            Enumerable.Range(0, table.Actions(j)).Select(b => Payoff(a, j, b) - (relative ? Payoff(a, j, 0) : 0)).ToArray())];

        var opponents = Enumerable.Range(0, table.Players)
            .Where(j => j != i && Matrix(j, relative: true).Any(row => row.Any(change => change != 0)))
            .DefaultIfEmpty(i == 0 ? 1 : 0);

        // The first opponent's matrix also carries the part that depends on no opponent.
        return opponents.Select((j, position) => new Interaction(i, j, Matrix(j, relative: position > 0)));
    }
}
