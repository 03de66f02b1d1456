using System.CommandLine;
using Sete.Engine.Games;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Reporting;
using Sete.Solvers;

namespace Sete.Experiments.Commands;

internal static class SolveCommand
{
    public static Verb Create(Terminal terminal)
    {
        var file = GameArgument();
        var concept = new Option<string>("--concept") { Description = "The kind of equilibrium.", DefaultValueFactory = _ => "sete" }.AcceptOnlyFromAmong([.. SolutionFormat.Concepts]);
        var maximin = Options.Flag("--maximin", "With cm-sete: the maximin profile, which needs no charges.");
        var timeLimit = Options.Number("--time-limit", $"How long to search before settling for the best found; {Deadline.DefaultSeconds} by default.", "SECONDS", 0, 1e7);
        var json = Options.Flag("--json", "Print the solution as JSON, which `sete verify` reads.");
        var command = new Verb(
            "solve", "Find an equilibrium with transfers in a game.",
            "sete solve builtin:games/prisoners-dilemma.json", "sete solve game.nfg --concept m-sete --json > solution.json")
        {
            file, concept, maximin, timeLimit, json,
        };
        command.SetAction(parsed =>
        {
            string kind = parsed.GetRequiredValue(concept);
            if (parsed.GetValue(maximin) && kind != "cm-sete")
                throw new InputException("--maximin goes only with --concept cm-sete.");
            var game = GameFile.Read(InputFile.Named(parsed.GetRequiredValue(file)));
            if (Solve(game.Game, kind, parsed.GetValue(maximin), parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null) is not { } solution)
            {
                terminal.Error.WriteLine("No payments support any pure profile of this game. A mixed SETE exists, since every Nash equilibrium is one, but it was not searched for. Try --concept m-sete.");
                return ExitCode.No;
            }
            if (parsed.GetValue(json))
            {
                terminal.Out.Write(JsonText.Format(SolutionFormat.ToJson(game, kind, solution)));
                return ExitCode.Success;
            }
            var text = new SolutionText(game, solution);
            terminal.Out.WriteLine(text.Headline(kind, parsed.GetValue(maximin)) + "\n");
            foreach (var table in text.Tables())
                terminal.Print(table);
            foreach (string remark in text.Remarks())
                terminal.Out.WriteLine(remark);
            return ExitCode.Success;
        });
        return command;
    }

    public static Argument<string> GameArgument() => new("GAME") { Description = "A game as .json, Gambit's .nfg or GameTracer's .gam." };

    private static Solution? Solve(Game game, string concept, bool maximin, TimeSpan? limit) => concept switch
    {
        "sete" => SeteSolver.Solve(game, limit),
        "m-sete" => MediatedSolver.SolveMSete(game, limit),
        _ => maximin ? MediatedSolver.SolveMaximin(game) : MediatedSolver.SolveCmSete(game, limit),
    };
}
