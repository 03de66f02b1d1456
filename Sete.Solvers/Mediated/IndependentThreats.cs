using Sete.Engine;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>A local search for product strategies that hold each player down. Whatever it finds is an upper bound on v_i.</summary>
internal static class IndependentThreats
{
    private const int RandomStarts = 12, Rounds = 25;

    /// <summary>Tries a fixed list of starts, and goes on past it while the bounds add up to more than the optimal welfare.</summary>
    public static StrategyProfile[] Search(NormalFormGame game, WelfareOptimum optimum, Deadline deadline)
    {
        var players = Enumerable.Range(0, game.Players);
        double tolerance = Verifier.DefaultTolerance(game);
        var random = new RandomSource(0);
        StrategyProfile[] best = [.. players.Select(player => HarshestPure(game, player))];
        double Value(int player, StrategyProfile threat) => game.ActionValues(player, threat).Max();
        void Try(Func<int, StrategyProfile> start)
        {
            foreach (int player in players.TakeWhile(_ => !deadline.HasPassed))
                if (Descend(game, player, start(player), tolerance) is var found && Value(player, found) < Value(player, best[player]))
                    best[player] = found;
        }

        Try(player => best[player]);
        Try(_ => StrategyProfile.Uniform(game));
        for (int start = 0; !deadline.HasPassed && (start < RandomStarts || players.Sum(player => Value(player, best[player])) > optimum.Welfare + tolerance); start++)
            Try(_ => new StrategyProfile(game.ActionCounts.Select(actions => RandomStrategy(actions, random))));
        return best;
    }

    private static StrategyProfile HarshestPure(NormalFormGame game, int player)
    {
        var bestReply = new double[game.JointActionCount];
        Array.Fill(bestReply, double.PositiveInfinity);
        for (int index = 0; index < bestReply.Length; index++)
        {
            int first = index - game.ActionOf(player, index) * game.Stride(player);
            bestReply[first] = first == index ? game.Payoffs(player)[index] : Math.Max(bestReply[first], game.Payoffs(player)[index]);
        }
        return StrategyProfile.Pure(game, game.JointAction(Array.IndexOf(bestReply, bestReply.Min())));
    }

    // Cubing spreads the starts towards the corners, where harsh threats tend to lie.
    private static double[] RandomStrategy(int actions, RandomSource random)
    {
        double[] weights = [.. Enumerable.Range(0, actions).Select(_ => 1 - random.NextDouble()).Select(u => u * u * u)];
        double total = weights.Sum();
        return [.. weights.Select(weight => weight / total)];
    }

    /// <summary>With the rest held fixed, one opponent's harshest strategy is a linear program.</summary>
    private static StrategyProfile Descend(NormalFormGame game, int player, StrategyProfile threat, double tolerance)
    {
        var players = Enumerable.Range(0, game.Players);
        StrategyProfile With(int j, double[] strategy) => new(players.Select(i => i == j ? strategy : threat[i].ToArray()));
        double value = double.PositiveInfinity;
        for (int round = 0; round < Rounds; round++)
        {
            double before = value;
            foreach (int j in players.Where(j => j != player && game.Actions(j) > 1))
            {
                var actions = Enumerable.Range(0, game.Actions(j));
                var reply = Minimax.Solve(game.Actions(player), [[.. actions.Select(b => game.ActionValues(player, With(j, [.. actions.Select(c => c == b ? 1.0 : 0)])))]]);
                (threat, value) = (With(j, reply.Threat[0]), reply.Value);
            }
            if (!(value < before - tolerance))
                break;
        }
        return threat;
    }
}
