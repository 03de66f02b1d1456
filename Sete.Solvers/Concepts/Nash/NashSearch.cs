using Sete.Engine;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// Looks for a polymatrix game's Nash equilibria: best replies from some start, and then Lemke's method where they do not
/// settle.
/// </summary>
internal sealed class NashSearch(PolymatrixGame game, Supports undominated, Evidence evidence)
{
    // A player that has replied so often is probably going round in circles.
    private const int MostReplies = 4;

    // Paths differ greatly in length, so a long one is dropped for a new start, which may go half as far again.
    private const int PivotsPerPlayer = 20, MostStarts = 12;

    private readonly RandomSource random = new(0);
    private readonly Play play = new(game, undominated, evidence.Grain);

    /// <summary>From a joint action that is drawn from the profile.</summary>
    private void From(StrategyProfile guide, Budget budget)
    {
        for (int player = 0; player < game.Players; player++)
            play.Choose(player, Drawn(player, guide[player]));
        Settle(Enumerable.Range(0, game.Players), budget);
    }

    /// <summary>From the guide once, and then from the extreme's equilibrium with one neighbourhood moved.</summary>
    public void Improve(Extreme extreme, StrategyProfile guide, int tries, Budget budget)
    {
        for (int attempt = 0; attempt < tries && !extreme.IsProven && !budget.IsOver; attempt++)
        {
            if (attempt == 0 || extreme.Profile is not { } best)
            {
                From(guide, budget);
                continue;
            }
            for (int player = 0; player < game.Players; player++)
                best[player].CopyTo(play[player]);
            int center = random.NextIndex(game.Players);
            int[] moved = [center, .. game.Graph.Neighbors(center)];
            random.Shuffle<int>(moved);
            foreach (int player in moved)
                play.Choose(player, random.NextIndex(2) == 0 ? Drawn(player, guide[player]) : Drawn(player, []));
            Settle(WithNeighbors(moved), budget);
        }
    }

    /// <summary>Any playable action, where the strategy gives none.</summary>
    private int Drawn(int player, ReadOnlySpan<double> strategy)
    {
        double left = random.NextDouble();
        foreach (int action in play.Playable[player])
            if (action < strategy.Length && (left -= strategy[action]) < 0)
                return action;
        return play.Playable[player][random.NextIndex(play.Playable[player].Length)];
    }

    private int[] WithNeighbors(int[] players) =>
        [.. players.SelectMany(player => game.Graph.Neighbors(player).ToArray()).Concat(players).Distinct()];

    private int? BetterReply(int player, Budget budget) =>
        budget.Spend(100 + 2.0 * game.PayoffsOf(player).Length) ? play.BetterReply(player) : null;

    private void Settle(IEnumerable<int> disturbed, Budget budget)
    {
        var replies = new int[game.Players];
        var waiting = new Queue<int>(disturbed);
        var restless = new List<int>();
        while (waiting.TryDequeue(out int player))
        {
            if (replies[player] > MostReplies || BetterReply(player, budget) is not { } action)
                continue;
            if (++replies[player] > MostReplies)
                restless.Add(player);
            play.Choose(player, action);
            foreach (int other in game.Graph.Neighbors(player))
                waiting.Enqueue(other);
        }
        if (Mix([.. restless], budget) && !budget.IsOver)
            evidence.Offer(play.Profile(), budget);
    }

    /// <summary>Each connected region of free players is solved alone, and frees the neighbours that it unsettles.</summary>
    private bool Mix(int[] restless, Budget budget)
    {
        bool[] isFree = [.. Enumerable.Range(0, game.Players).Select(player => !play[player].Contains(1))];
        while (restless.Length > 0)
        {
            Array.ForEach(restless, player => isFree[player] = true);
            var regions = Component.Connected(game.Graph, restless, player => isFree[player]);
            if (!regions.TrueForAll(region => Solve(region, budget)))
                return false;
            var around = WithNeighbors([.. regions.SelectMany(region => region)]);
            restless = [.. around.Where(player => !isFree[player] && BetterReply(player, budget) is not null)];
        }
        return true;
    }

    private bool Solve(int[] region, Budget budget)
    {
        if (region.Sum(player => play.Playable[player].Length) > Lemke.MostActions)
            return false;
        double[][] before = [.. region.Select(player => play[player].ToArray())];
        double mostPivots = PivotsPerPlayer * (region.Length + game.MaxActions);
        for (int start = 0; start < MostStarts && !budget.IsOver; start++, mostPivots *= 1.5)
        {
            foreach (var (player, strategy) in region.Zip(before))
                play.Choose(player, Drawn(player, strategy));
            if (new Lemke(play, region, random).Follow(mostPivots, budget))
                return true;
        }
        return false;
    }
}
