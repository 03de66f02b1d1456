using Sete.Engine;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>Looks for a polymatrix game's Nash equilibria: best replies from some start and, if those do not settle, Lemke's method.</summary>
internal sealed class NashSearch(PolymatrixGame game, Supports undominated, Evidence evidence)
{
    // Best replies that have not settled by then are mostly going round in circles.
    private const int Sweeps = 8;

    private readonly RandomSource random = new(0);
    private readonly int[][] playable = [.. Enumerable.Range(0, game.Players).Select(undominated.Playable)];
    private readonly Lazy<Lemke?> lemke = new(() => Lemke.For(game, undominated, evidence.Grain));

    // Paths differ greatly in length, so a long one is dropped for a new start. Each failure allows the next a little more.
    private double pivotsPerPlayer = 10;

    /// <summary>From a joint action that is drawn from the profile.</summary>
    public void From(StrategyProfile guide, Budget budget) => Settle(Drawn(guide), budget);

    /// <summary>Tries to improve the extreme's equilibrium by moving one neighbourhood, and every other time starts from the guide.</summary>
    public void Improve(Extreme extreme, StrategyProfile guide, int tries, Budget budget)
    {
        for (int attempt = 0; attempt < tries && !extreme.IsProven && !budget.IsOver; attempt++)
        {
            int[] start = Drawn(attempt % 2 == 0 ? guide : extreme.Profile ?? guide);
            int center = random.NextIndex(game.Players);
            foreach (int player in (int[])[center, .. game.Graph.Neighbors(center)])
                start[player] = playable[player][random.NextIndex(playable[player].Length)];
            Settle(start, budget);
        }
    }

    private int[] Drawn(StrategyProfile guide) => [.. playable.Select((actions, player) =>
    {
        double left = random.NextDouble();
        return actions.FirstOrDefault(action => (left -= guide[player][action]) < 0, actions[0]);
    })];

    private void Settle(int[] jointAction, Budget budget)
    {
        bool hasMoved = true;
        for (int sweep = 0; sweep < Sweeps && hasMoved; sweep++)
        {
            hasMoved = false;
            for (int player = 0; player < game.Players; player++)
                hasMoved |= Reply(player, jointAction);
            budget.Spend(game.MaxActions * (30.0 * game.Players + 5.0 * game.Graph.ArcCount));
        }
        var candidate = !hasMoved ? StrategyProfile.Pure(game, jointAction)
            : budget.IsOver ? null
            : lemke.Value?.From(jointAction, (int)(pivotsPerPlayer * game.Players), budget);
        if (candidate is null)
            pivotsPerPlayer = Math.Min(1.1 * pivotsPerPlayer, 1000);
        else
            evidence.Offer(candidate, budget);
    }

    private bool Reply(int player, int[] jointAction)
    {
        int own = jointAction[player], best = own;
        double most = game.Utility(player, jointAction);
        foreach (int action in playable[player])
        {
            jointAction[player] = action;
            if (game.Utility(player, jointAction) is var utility && utility > most)
                (best, most) = (action, utility);
        }
        jointAction[player] = best;
        return best != own;
    }
}
