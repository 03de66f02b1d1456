using Sete.Experiments.Commands.Solutions;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Solvers;

namespace Sete.Experiments.Commands;

internal static class CompareCommand
{
    public static Verb Create(Terminal terminal)
    {
        var file = SolveCommand.GameArgument();
        var timeLimit = SolveCommand.TimeLimitOption("wider ranges");
        var json = Options.Flag("--json", "Print the comparison as JSON.");
        var command = new Verb(
            "compare", "Compare a game's SETE with its Nash and correlated equilibria, and with an outside subsidy.",
            "sete compare builtin:games/prisoners-dilemma.json",
            "sete compare game.nfg --time-limit 60 --json")
        {
            file, timeLimit, json,
        };
        command.SetAction(parsed =>
        {
            var gameFile = InputFile.Named(parsed.GetRequiredValue(file));
            var game = GameFile.Read(gameFile).Game;
            var limit = TimeSpan.FromSeconds(parsed.GetValue(timeLimit) ?? Deadline.DefaultSeconds);
            var text = new ConceptText(game, ConceptSolver.Compare(game, new Deadline(limit, terminal.Interrupt)));
            if (parsed.GetValue(json))
                terminal.Out.Write(JsonText.Format(text.Json()));
            else
                Print(terminal, text);
            foreach (string doubt in text.Doubts())
                terminal.Warn($"{gameFile}: {doubt}");
            return ExitCode.Success;
        });
        return command;
    }

    private static void Print(Terminal terminal, ConceptText text)
    {
        terminal.Print(text.Table());
        foreach (string remark in text.Remarks())
            terminal.Print(remark);
    }
}
