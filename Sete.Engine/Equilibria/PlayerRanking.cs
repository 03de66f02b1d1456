using Sete.Engine.Graphs;

namespace Sete.Engine.Equilibria;

/// <summary>What a <see cref="PayerChoice"/> does.</summary>
internal static class PlayerRanking
{
    /// <summary>All the players, in the order in which they are chosen.</summary>
    public static IEnumerable<int> Ranked(this PayerChoice choice, Graph network, RandomSource random)
    {
        int[] shuffled = [.. Enumerable.Range(0, network.Players)];
        random.Shuffle(shuffled);
        return choice == PayerChoice.Degree ? shuffled.OrderByDescending(network.Degree) : shuffled;
    }
}
