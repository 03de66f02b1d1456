using Sete.Engine.Games;

namespace Sete.Experiments.Formats.Games;

/// <summary>Gambit's strategic-form format, with a body of payoffs or of outcomes.</summary>
internal static class NfgFormat
{
    public static NamedGame Read(Tokens tokens)
    {
        tokens.Expect("NFG", "the header NFG 1 R");
        tokens.Expect("1", "format version 1");
        if (!tokens.Skip("R"))
            tokens.Expect("D", "R or D");
        tokens.Quoted("the game's title in quotes");
        var players = Labels(tokens, "player", PayoffTable.MostPlayers);

        tokens.Expect("{", "{ before the players' actions");
        List<string>[] labels = tokens.At("{") ? [.. players.Select(_ => Labels(tokens, "action", NamedGame.MostActions))] : [];
        int[] actions = labels.Length > 0
            ? [.. labels.Select(own => own.Count)]
            : [.. players.Select((_, player) => tokens.Whole($"player {player + 1}'s number of actions", 1, NamedGame.MostActions))];
        int jointActions = PayoffTable.JointActions(tokens, actions);
        tokens.Expect("}", $"}} after the actions of {Words.Count(players.Count, "player")}");
        if (tokens.IsQuoted)
            tokens.Take("a comment");

        var flat = tokens.At("{") ? OutcomeBody(tokens, players.Count, jointActions) : PayoffTable.ReadToEnd(tokens, players.Count, jointActions);
        double[][] tables = [.. players.Select((_, player) => Enumerable.Range(0, jointActions).Select(index => flat[index * players.Count + player]).ToArray())];
        return new NamedGame(new NormalFormGame(actions, tables), players, labels.Length > 0 ? labels : null);
    }

    public static void Write(TextWriter writer, NamedGame names, NormalFormGame game)
    {
        static string Braced(IEnumerable<string> labels) =>
            $"{{ {string.Join(' ', labels.Select(label => $"\"{label.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\""))} }}";
        writer.Write($"NFG 1 R \"\" {Braced(names.Players)}\n{{ {string.Join(' ', names.Actions.Select(Braced))} }}\n\"\"\n\n");
        for (int index = 0; index < game.JointActionCount; index++)
            writer.Write(string.Join(' ', names.Players.Select((_, player) => PayoffTable.Format(game.Payoffs(player)[index]))) + "\n");
    }

    private static List<string> Labels(Tokens tokens, string noun, int most)
    {
        tokens.Expect("{", $"{{ before a list of {noun}s");
        var labels = new List<string>();
        do
            labels.Add(labels.Count < most ? tokens.Quoted($"the next {noun}'s name in quotes") : throw tokens.Error($"more than the limit of {Words.Count(most, noun)}."));
        while (!tokens.Skip("}"));
        return labels;
    }

    private static List<double> OutcomeBody(Tokens tokens, int players, int jointActions)
    {
        // Outcome 0 pays nothing.
        List<double[]> outcomes = [new double[players]];
        tokens.Skip("{");
        while (!tokens.Skip("}"))
        {
            tokens.Expect("{", "{ before an outcome, or } after the last");
            tokens.Quoted("the outcome's name in quotes");
            string expected = $"{Words.Count(players, "payoff")} in outcome {outcomes.Count}";
            outcomes.Add([.. Enumerable.Range(0, players).Select(_ => tokens.TryNumber(out double payoff) ? payoff : throw tokens.Expected(expected))]);
            tokens.Expect("}", $"}} after {expected}");
        }
        var payoffs = new List<double>();
        for (int index = 0; index < jointActions; index++)
            payoffs.AddRange(outcomes[tokens.Whole($"outcome number {index + 1} of {jointActions}", 0, outcomes.Count - 1)]);
        return tokens.Next is null ? payoffs : throw tokens.Expected($"the file to end after {Words.Count(jointActions, "outcome number")}");
    }
}
