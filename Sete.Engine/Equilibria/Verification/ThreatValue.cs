using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>Bounds on the value of declining the mediator's offer.</summary>
internal static class ThreatValue
{
    private const int RandomStarts = 40, Rounds = 30;

    /// <summary>ṽ_i, where the others may correlate. The bounds meet, up to rounding, unless the upper one is already low enough.</summary>
    public static (double Lower, double Upper) Correlated(Game game, int player, double enough = double.NegativeInfinity)
    {
        var outcome = game is PolymatrixGame polymatrix
            ? MatrixGame.Solve(game.Actions(player), game.UtilityRange(player), mix => WorstNeighbors(polymatrix, player, mix), enough)
            : Against(((NormalFormGame)game).Payoffs(player).ToArray(), game.Actions(player), ((NormalFormGame)game).Stride(player), enough);
        return (outcome.Lower, outcome.Upper);
    }

    /// <summary>v_i, which is NP-hard: ṽ_i from below, and from above the best threat found. The search stops at one that is low enough.</summary>
    public static (double Lower, double Upper) Independent(NormalFormGame game, int player, IEnumerable<StrategyProfile> suggested, double enough)
    {
        double lower = Correlated(game, player, enough).Lower, upper = double.PositiveInfinity;
        var random = new RandomSource(0);
        var starts = suggested
            .Concat([BestPureThreat(game, player), StrategyProfile.Uniform(game)])
            .Concat(Enumerable.Range(0, RandomStarts).Select(_ => StrategyProfile.FromWeights(game, (_, _) => 1 / (1e-6 + random.NextDouble()))));
        foreach (var start in starts)
        {
            upper = Math.Min(upper, Descend(game, player, start, enough));
            if (upper <= enough || lower > enough)
                break;
        }
        return (lower, upper);
    }

    /// <summary>Lets each opponent in turn punish as hard as it can, given the rest.</summary>
    private static double Descend(NormalFormGame game, int player, StrategyProfile threat, double enough)
    {
        double value = game.ActionValues(player, threat).Max(), before = double.PositiveInfinity;
        for (int round = 0; round < Rounds && value > enough && value < before; round++)
        {
            before = value;
            foreach (int j in Enumerable.Range(0, game.Players).Where(j => j != player && game.Actions(j) > 1))
            {
                int stride = player < j ? 1 : game.Actions(j), theirStride = player < j ? game.Actions(player) : 1;
                var reply = Against(game.Expectation(player, threat, [player, j]), game.Actions(player), stride, double.NegativeInfinity).Threat;
                var current = threat;
                threat = StrategyProfile.FromWeights(game, (i, action) =>
                    i == j ? reply.Where(part => part.Column.Index == action * theirStride).Sum(part => part.Weight) : current[i][action]);
            }
            value = Math.Min(value, game.ActionValues(player, threat).Max());
        }
        return value;
    }

    private static StrategyProfile BestPureThreat(NormalFormGame game, int player) => StrategyProfile.Pure(game, game.JointAction(
        Enumerable.Range(0, game.JointActionCount)
            .Where(index => game.ActionOf(player, index) == 0)
            .MinBy(index => Enumerable.Range(0, game.Actions(player)).Max(action => game.Payoffs(player)[index + action * game.Stride(player)]))));

    /// <summary>The player against everyone else in a table. A column's index is the position of its first row.</summary>
    private static MatrixGame.Outcome Against(double[] table, int rows, int stride, double enough) => MatrixGame.Solve(rows, (table.Min(), table.Max()), mix =>
    {
        var (worst, least) = (0, double.PositiveInfinity);
        for (int block = 0; block < table.Length; block += rows * stride)
            for (int index = block; index < block + stride; index++)
            {
                double value = 0;
                for (int row = 0; row < rows; row++)
                    value += mix[row] * table[index + row * stride];
                if (value < least)
                    (worst, least) = (index, value);
            }
        return new MatrixGame.Column(worst, [.. Enumerable.Range(0, rows).Select(row => table[worst + row * stride])]);
    }, enough);

    // Each neighbour does its worst separately, so joint actions are never listed.
    private static MatrixGame.Column WorstNeighbors(PolymatrixGame game, int player, double[] mix)
    {
        var payoffs = new double[mix.Length];
        foreach (int j in game.Graph.Neighbors(player))
        {
            var matrix = game.Payoffs(player, j);
            double[] ifTheyPlay = NormalFormGame.Averaged(matrix, game.Actions(j), mix);
            int worst = Array.IndexOf(ifTheyPlay, ifTheyPlay.Min());
            for (int row = 0; row < payoffs.Length; row++)
                payoffs[row] += matrix[row * ifTheyPlay.Length + worst];
        }
        return new MatrixGame.Column(0, payoffs);
    }
}
