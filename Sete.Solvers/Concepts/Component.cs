using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Solvers;

/// <summary>A connected part of a polymatrix game, and the whole game's number for each of its players.</summary>
internal sealed record Component(PolymatrixGame Game, int[] Players)
{
    /// <summary>The smallest first. A player with no neighbours gets nothing, and is in none.</summary>
    public static IEnumerable<Component> Of(PolymatrixGame game)
    {
        var isSeen = new bool[game.Players];
        var groups = new List<int[]>();
        for (int first = 0; first < game.Players; first++)
        {
            if (isSeen[first] || game.Graph.Degree(first) == 0)
                continue;
            isSeen[first] = true;
            List<int> group = [first];
            for (int next = 0; next < group.Count; next++)
                foreach (int other in game.Graph.Neighbors(group[next]))
                    if (!isSeen[other])
                    {
                        isSeen[other] = true;
                        group.Add(other);
                    }
            groups.Add([.. group.Order()]);
        }
        return groups.OrderBy(group => group.Length).Select(group => new Component(Part(game, group), group));
    }

    /// <summary>The players keep their order, so each one's matrices do too.</summary>
    private static PolymatrixGame Part(PolymatrixGame game, int[] players)
    {
        if (players.Length == game.Players)
            return game;
        var edges = players.SelectMany((player, own) => game.Graph.Neighbors(player).ToArray().Select(other => (own, Array.BinarySearch(players, other))));
        var part = new PolymatrixGame(Graph.FromEdges(players.Length, edges), [.. players.Select(game.Actions)]);
        foreach (var (own, player) in players.Index())
            game.PayoffsOf(player).CopyTo(part.PayoffsOf(own));
        return part;
    }
}
