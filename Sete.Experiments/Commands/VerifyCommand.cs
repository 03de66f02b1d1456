using System.CommandLine;
using Sete.Engine.Equilibria;
using Sete.Experiments.Commands.Solutions;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;

namespace Sete.Experiments.Commands;

internal static class VerifyCommand
{
    public static Verb Create(Terminal terminal)
    {
        var file = SolveCommand.GameArgument();
        var solution = new Argument<string>("SOLUTION") { Description = "A solution as `sete solve --json` prints it." };
        var tolerance = Options.Number(
            "--tolerance", "How far any condition may fail, in payoff units. By default, by the rounding error of its own terms.", "AMOUNT", 0, 1e100);
        var json = Options.Flag("--json", "Print the verdict as JSON.");
        var epsilon = Options.Number("--epsilon", "Check for an ε-SETE: stability alone may fail by this much.", "E", 0, 1e100);
        var command = new Verb(
            "verify", "Check a solution against the definitions.",
            "sete verify game.nfg solution.json", "sete verify game.json learned.json --epsilon 0.01")
        {
            file, solution, tolerance, json, epsilon,
        };
        command.SetAction(parsed =>
        {
            var game = GameFile.Read(InputFile.Named(parsed.GetRequiredValue(file)));
            var solutionFile = InputFile.Named(parsed.GetRequiredValue(solution));
            var claim = SolutionFormat.Read(JsonReader.Read(solutionFile), game);
            if (parsed.GetValue(epsilon) is not null && claim.Concept != Concept.Sete)
                throw solutionFile.Error($"--epsilon relaxes a SETE's stability, and this is {SolutionFormat.NameOf(claim.Concept)}. Use --tolerance.");

            var verdict = claim.Check(game.Game, parsed.GetValue(tolerance), parsed.GetValue(epsilon) ?? 0, terminal.Interrupt);
            terminal.Interrupt.ThrowIfCancellationRequested();

            var text = new VerificationText(game, claim, verdict, parsed.GetValue(epsilon), hasTolerance: parsed.GetValue(tolerance) is not null);
            foreach (string doubt in text.Doubts())
                terminal.Warn($"{solutionFile}: {doubt}");
            terminal.Out.Write(parsed.GetValue(json) ? JsonText.Format(text.Json()) : text.Sentences() + terminal.Out.NewLine);
            return verdict.IsValid ? ExitCode.Success : ExitCode.No;
        });
        return command;
    }
}
