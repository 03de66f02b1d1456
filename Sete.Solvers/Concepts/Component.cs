using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Solvers;

/// <summary>A connected part of a polymatrix game, and the whole game's number for each of its players.</summary>
internal sealed record Component(PolymatrixGame Game, int[] Players)
{
    /// <summary>The smallest first. A player with no neighbours gets nothing, and is in none.</summary>
    public static IEnumerable<Component> Of(PolymatrixGame game) =>
        Connected(game.Graph, Enumerable.Range(0, game.Players).Where(player => game.Graph.Degree(player) > 0), _ => true)
            .OrderBy(group => group.Length)
            .Select(group => new Component(Part(game, group), group));

    /// <summary>The groups that the seeds are in, if only the included players link them. Each is in increasing order.</summary>
    public static List<int[]> Connected(Graph graph, IEnumerable<int> seeds, Func<int, bool> includes)
    {
        var seen = new HashSet<int>();
        var groups = new List<int[]>();
        foreach (int seed in seeds.Where(seen.Add))
        {
            List<int> group = [seed];
            for (int next = 0; next < group.Count; next++)
                foreach (int other in graph.Neighbors(group[next]))
                    if (includes(other) && seen.Add(other))
                        group.Add(other);
            groups.Add([.. group.Order()]);
        }
        return groups;
    }

    /// <summary>The players keep their order, so each one's matrices do too.</summary>
    private static PolymatrixGame Part(PolymatrixGame game, int[] players)
    {
        if (players.Length == game.Players)
            return game;
        var edges =
            from own in Enumerable.Range(0, players.Length)
            from other in game.Graph.Neighbors(players[own]).ToArray()
            select (own, Array.BinarySearch(players, other));
        var part = new PolymatrixGame(Graph.FromEdges(players.Length, edges), [.. players.Select(game.Actions)]);
        foreach (var (own, player) in players.Index())
            game.PayoffsOf(player).CopyTo(part.PayoffsOf(own));
        return part;
    }
}
