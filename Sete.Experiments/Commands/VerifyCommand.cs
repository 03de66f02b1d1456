using System.CommandLine;
using System.Text.Json.Nodes;
using Sete.Engine.Equilibria;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Reporting;

namespace Sete.Experiments.Commands;

internal static class VerifyCommand
{
    private const int ViolationsShown = 20;

    public static Verb Create(Terminal terminal)
    {
        var file = SolveCommand.GameArgument();
        var solution = new Argument<string>("SOLUTION") { Description = "A solution as `sete solve --json` prints it." };
        var tolerance = Options.Number("--tolerance", "How far a condition may fail, in payoff units. By default, a billionth of the payoffs' range.", "AMOUNT", 0, 1e100);
        var json = Options.Flag("--json", "Print the verdict as JSON.");
        var command = new Verb("verify", "Check a solution against the definitions.", "sete verify game.nfg solution.json") { file, solution, tolerance, json };
        command.SetAction(parsed =>
        {
            var game = GameFile.Read(InputFile.Named(parsed.GetRequiredValue(file)));
            var claim = SolutionFormat.Read(JsonReader.Read(InputFile.Named(parsed.GetRequiredValue(solution))), game);
            double slack = parsed.GetValue(tolerance) ?? Verifier.DefaultTolerance(game.Game), welfare = game.Game.Welfare(claim.Profile);
            var violations = claim.Concept switch
            {
                "sete" => Verifier.CheckSete(game.Game, claim.Profile, claim.Payments, slack),
                "m-sete" => Verifier.CheckMSete(game.Game, claim.Profile, claim.Charges, claim.Threats, slack),
                _ => Verifier.CheckCmSete(game.Game, claim.Profile, claim.Charges, slack),
            };
            if (claim.Welfare is { } stated && Math.Abs(stated - welfare) > slack * game.Players.Count + 1e-6 * Math.Abs(welfare))
                terminal.Error.WriteLine($"The file gives the welfare as {Words.Number(stated, 9)}, but its strategies have {Words.Number(welfare, 9)}.");

            if (parsed.GetValue(json))
                terminal.Out.Write(JsonText.Format(new JsonObject
                {
                    ["valid"] = violations.Count == 0,
                    ["concept"] = claim.Concept,
                    ["welfare"] = welfare + 0.0,
                    ["tolerance"] = slack,
                    ["violations"] = JsonText.List(violations.Select(violation => ViolationText.Json(game, violation))),
                }));
            else
                terminal.Out.WriteLine(string.Join("\n  ", violations.Take(ViolationsShown).Select(violation => ViolationText.Sentence(game, violation)).Prepend(violations.Count == 0
                    ? $"Valid {SolutionText.ConceptName(claim.Concept)}, with welfare {Words.Number(welfare, 9)} (tolerance {Words.Number(slack, 2)})."
                    : $"Not verified as {SolutionText.ConceptName(claim.Concept)}: {Words.Count(violations.Count, "violation")}{(violations.Count > ViolationsShown ? $", of which --json shows all" : "")} (tolerance {Words.Number(slack, 2)}).")));
            return violations.Count == 0 ? ExitCode.Success : ExitCode.No;
        });
        return command;
    }
}
