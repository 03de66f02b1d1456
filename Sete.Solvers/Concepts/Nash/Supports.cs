using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// What is decided of each action. In a Nash equilibrium it is unplayed or a best reply: that is its binary variable.
/// </summary>
internal sealed class Supports
{
    private readonly Game game;
    private readonly Status[] statuses;

    private Supports(Game game, Status[] statuses) => (this.game, this.statuses) = (game, statuses);

    public enum Status : byte
    {
        Open,
        Unplayed,
        BestReply,
    }

    public bool IsDecided => !statuses.Contains(Status.Open);

    public Status this[int player, int action]
    {
        get => statuses[game.StrategyStarts[player] + action];
        private set => statuses[game.StrategyStarts[player] + action] = value;
    }

    public static Supports All(Game game) => new(game, new Status[game.StrategyStarts[^1]]);

    /// <summary>
    /// Without the actions that iterated strict dominance rules out. No correlated equilibrium plays them; a coarse one may.
    /// </summary>
    public static Supports Undominated(PolymatrixGame game, Budget budget)
    {
        var supports = All(game);
        supports.Propagate(Enumerable.Range(0, game.Players), budget);
        return supports;
    }

    public bool MayPlay(int player, int action) => this[player, action] != Status.Unplayed;

    public bool IsBestReply(int player, int action) => this[player, action] == Status.BestReply;

    public int[] Playable(int player) => [.. Enumerable.Range(0, game.Actions(player)).Where(action => MayPlay(player, action))];

    /// <summary>With one more decision and all that follows from it, or null if no equilibrium fits.</summary>
    public Supports? With(int player, int action, Status status, Budget budget)
    {
        var narrower = new Supports(game, [.. statuses]) { [player, action] = status };
        int[] changed = [player, .. ((PolymatrixGame)game).Graph.Neighbors(player)];
        return narrower.Playable(player).Length > 0 && narrower.Propagate(changed, budget) ? narrower : null;
    }

    /// <summary>The most that the action can be worth over its rival, while the neighbours keep to what they may play.</summary>
    public DoubleDouble MostAdvantage(int player, int action, int rival)
    {
        var polymatrix = (PolymatrixGame)game;
        DoubleDouble total = default;
        foreach (int other in polymatrix.Graph.Neighbors(player))
        {
            double most = double.MinValue;
            for (int reply = 0; reply < game.Actions(other); reply++)
                if (MayPlay(other, reply))
                    most = Math.Max(most, Advantage.OnEdge(polymatrix, player, action, rival, other, reply));
            total += most;
        }
        return total;
    }

    /// <summary>False on a contradiction. If the budget ends first, less is ruled out.</summary>
    private bool Propagate(IEnumerable<int> changed, Budget budget)
    {
        var polymatrix = (PolymatrixGame)game;
        var waiting = new SortedSet<int>(changed);
        while (waiting.Count > 0)
        {
            int player = waiting.Min;
            waiting.Remove(player);
            foreach (int action in Playable(player))
            {
                if (!budget.Spend(200 + 10.0 * polymatrix.PayoffsOf(player).Length))
                    return true;
                if (Enumerable.Range(0, game.Actions(player)).All(rival => MostAdvantage(player, action, rival).Sign >= 0))
                    continue;
                if (IsBestReply(player, action) || Playable(player).Length == 1)
                    return false;
                this[player, action] = Status.Unplayed;
                waiting.UnionWith(polymatrix.Graph.Neighbors(player).ToArray());
            }
            if (Playable(player) is [var only])
                this[player, only] = Status.BestReply;
        }
        return true;
    }
}
