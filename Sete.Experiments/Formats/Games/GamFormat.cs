using Sete.Engine.Games;

namespace Sete.Experiments.Formats.Games;

/// <summary>GameTracer's format: N, the action counts, then each player's whole table.</summary>
internal static class GamFormat
{
    public static NamedGame Read(Tokens tokens)
    {
        int players = tokens.Whole("the number of players", 1, PayoffTable.MostPlayers);
        int[] actions = [.. Enumerable.Range(1, players).Select(player => tokens.Whole($"player {player}'s number of actions", 1, NamedGame.MostActions))];
        int jointActions = PayoffTable.JointActions(tokens, actions);
        return new NamedGame(new NormalFormGame(actions, [.. PayoffTable.ReadToEnd(tokens, players, jointActions).Chunk(jointActions)]));
    }

    public static void Write(TextWriter writer, NormalFormGame game)
    {
        writer.Write($"{game.Players}\n{string.Join(' ', game.ActionCounts)}\n\n");
        for (int player = 0; player < game.Players; player++)
            writer.Write(string.Join(' ', game.Payoffs(player).ToArray().Select(PayoffTable.Format)) + "\n");
    }
}
