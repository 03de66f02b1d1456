namespace Sete.Engine.Tests;

/// <summary>Equilibria of tiny games without ties, by solving every system of equations that could define one.</summary>
internal static class EquilibriaByForce
{
    private const double Tolerance = 1e-10;

    /// <summary>The unknowns are all probabilities and then each player's utility.</summary>
    public static IEnumerable<StrategyProfile> Nash(PolymatrixGame game)
    {
        (int Player, int Action)[] all = [.. game.ActionCounts.SelectMany((count, player) => Enumerable.Range(0, count).Select(action => (player, action)))];
        double[] Row(Func<(int Player, int Action), double> entry, int utilityOf, double total) =>
            [.. all.Select(entry), .. Enumerable.Range(0, game.Players).Select(player => player == utilityOf ? -1.0 : 0), total];
        double Payoff((int Player, int Action) own, (int Player, int Action) other) =>
            game.Payoffs(own.Player, other.Player) is { IsEmpty: false } matrix ? matrix[own.Action * game.Actions(other.Player) + other.Action] : 0;
        foreach (int[] masks in BruteForce.JointActions(game.ActionCounts.Select(count => (1 << count) - 1)))
        {
            bool IsPlayed((int Player, int Action) own) => (masks[own.Player] + 1 >> own.Action & 1) == 1;
            double[][] system = [
                .. all.Select(own => IsPlayed(own) ? Row(other => Payoff(own, other), own.Player, 0) : Row(other => other == own ? 1 : 0, -1, 0)),
                .. Enumerable.Range(0, game.Players).Select(player => Row(other => other.Player == player ? 1 : 0, -1, 1))];
            if (Solved(system) is not { } solution || solution[..all.Length].Min() < -Tolerance)
                continue;
            var profile = StrategyProfile.FromWeights(game, (player, action) => Math.Max(0, solution[Array.IndexOf(all, (player, action))]));
            if (Enumerable.Range(0, game.Players).All(player => BruteForce.Gain(game, profile, player) < Tolerance))
                yield return profile;
        }
    }

    /// <summary>A vertex has a support, and one binding constraint fewer than that has joint actions.</summary>
    public static double BestCorrelated(Game game, bool isCoarse)
    {
        int[][] joints = [.. BruteForce.JointActions(game.ActionCounts)];
        double Loss(int[] joint, int player, int action) =>
            game.Utility(player, joint) - game.Utility(player, [.. joint[..player], action, .. joint[(player + 1)..]]);
        double[][] constraints = [..
            from player in Enumerable.Range(0, game.Players)
            from action in Enumerable.Range(0, game.Actions(player))
            from told in isCoarse ? [-1] : Enumerable.Range(0, game.Actions(player)).Where(told => told != action)
            select joints.Select(joint => isCoarse || joint[player] == told ? Loss(joint, player, action) : 0).ToArray()];
        var binding = Subsets(constraints.Length).ToLookup(rows => rows.Length);
        return (
            from support in Subsets(joints.Length)
            from rows in binding[support.Length - 1]
            let weights = Solved([.. rows.Select(row => (double[])[.. support.Select(k => constraints[row][k]), 0]), [.. support.Select(_ => 1.0), 1]])
            where weights is not null && weights.Min() >= -Tolerance
            where constraints.All(row => support.Zip(weights, (k, weight) => row[k] * weight).Sum() >= -Tolerance)
            select support.Zip(weights, (k, weight) => BruteForce.Welfare(game, joints[k]) * weight).Sum()).Max();
    }

    private static IEnumerable<int[]> Subsets(int count) =>
        Enumerable.Range(0, 1 << count).Select(mask => Enumerable.Range(0, count).Where(bit => (mask >> bit & 1) == 1).ToArray());

    /// <summary>Gauss–Jordan elimination on rows that end with their totals. Null if they are singular.</summary>
    private static double[]? Solved(double[][] rows)
    {
        for (int column = 0; column < rows.Length; column++)
        {
            int largest = Enumerable.Range(column, rows.Length - column).MaxBy(row => Math.Abs(rows[row][column]));
            (rows[column], rows[largest]) = (rows[largest], rows[column]);
            if (Math.Abs(rows[column][column]) < Tolerance)
                return null;
            foreach (var row in rows.Where(row => row != rows[column]))
                for (int k = rows.Length; k >= column; k--)
                    row[k] -= row[column] / rows[column][column] * rows[column][k];
        }
        return [.. rows.Select((row, k) => row[^1] / row[k])];
    }
}
