using Google.OrTools.LinearSolver;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>The zero-sum game between a player and the others, by linear programming.</summary>
/// <param name="Value">What the threat holds the player to.</param>
/// <param name="Maximin">The player's strategy that secures it.</param>
/// <param name="Threat">For each block, the distribution over its columns.</param>
internal sealed record Minimax(double Value, double[] Maximin, double[][] Threat)
{
    // A block with more columns than this enters the program a few useful columns at a time.
    private const int ColumnsAtOnce = 1000;

    /// <summary>ṽ_i for every player. In a polymatrix game each neighbour is a block of its own, so joint actions are never listed.</summary>
    public static Minimax[] Correlated(Game game) => [.. Enumerable.Range(0, game.Players).Select(player => Solve(game.Actions(player), Blocks(game, player)))];

    /// <summary>A block has a column of the player's payoffs for each choice of the others. The payoff is the sum over blocks.</summary>
    public static Minimax Solve(int actions, IReadOnlyList<double[][]> blocks)
    {
        double[] least = [.. blocks.Select(block => block.Min(column => column.Min()))];
        double unit = blocks.Select((block, b) => block.Max(column => column.Max()) - least[b]).Sum() is > 0 and var range ? range : 1;

        using var solver = OrTools.LinearProgram();
        var value = solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "");
        solver.Minimize(value);
        Constraint[] replies = [.. Enumerable.Range(0, actions).Select(_ => solver.MakeConstraint(0, double.PositiveInfinity))];
        Constraint[] totals = [.. blocks.Select(_ => solver.MakeConstraint(1, 1))];
        foreach (var reply in replies)
            reply.SetCoefficient(value, 1);

        var weights = new Dictionary<(int Block, int Column), Variable>();
        var wanted = blocks.SelectMany((block, b) => Enumerable.Range(0, Math.Min(block.Length, ColumnsAtOnce)).Select(column => (Block: b, Column: column))).ToList();
        double[] maximin;
        do
        {
            foreach (var (b, column) in wanted)
            {
                var weight = weights[(b, column)] = solver.MakeNumVar(0, double.PositiveInfinity, "");
                totals[b].SetCoefficient(weight, 1);
                for (int action = 0; action < actions; action++)
                    replies[action].SetCoefficient(weight, (least[b] - blocks[b][column][action]) / unit);
            }
            OrTools.RequireOptimal(solver.Solve());
            double[] mix = maximin = Normalized([.. replies.Select(reply => reply.DualValue())]);
            wanted = [.. blocks.Select((block, b) => (b, Worst(block, mix))).Where(column => !weights.ContainsKey(column))];
        }
        while (wanted.Count > 0);

        double[][] threat = [.. blocks.Select((block, b) => Normalized([.. block.Select((_, column) => weights.GetValueOrDefault((b, column))?.SolutionValue() ?? 0)]))];
        double achieved = Enumerable.Range(0, actions).Max(action => weights.Keys.Sum(key => threat[key.Block][key.Column] * blocks[key.Block][key.Column][action]));
        return new Minimax(achieved, maximin, threat);
    }

    private static int Worst(double[][] block, double[] mix) => Enumerable.Range(0, block.Length).MinBy(column =>
    {
        double payoff = 0;
        for (int action = 0; action < mix.Length; action++)
            payoff += mix[action] * block[column][action];
        return payoff;
    });

    private static double[] Normalized(double[] weights)
    {
        double total = weights.Sum(weight => Math.Max(0, weight));
        return [.. weights.Select(weight => Math.Max(0, weight) / total)];
    }

    private static List<double[][]> Blocks(Game game, int player)
    {
        double[] Column(Func<int, double> payoff) => [.. Enumerable.Range(0, game.Actions(player)).Select(payoff)];
        if (game is PolymatrixGame polymatrix)
            return [.. polymatrix.Graph.Neighbors(player).ToArray().Select(j =>
                Enumerable.Range(0, game.Actions(j)).Select(b => Column(a => polymatrix.Payoffs(player, j)[a * game.Actions(j) + b])).ToArray())];
        var table = (NormalFormGame)game;
        return [[.. Enumerable.Range(0, table.JointActionCount)
            .Where(index => table.ActionOf(player, index) == 0)
            .Select(index => Column(a => table.Payoffs(player)[index + a * table.Stride(player)]))]];
    }
}
