using System.CommandLine;
using Sete.Engine.Equilibria;
using Sete.Experiments.Commands.Solutions;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Solvers;

namespace Sete.Experiments.Commands;

internal static class SolveCommand
{
    public static Verb Create(Terminal terminal)
    {
        var file = GameArgument();
        var concept = new Option<string>("--concept") { Description = "The kind of equilibrium.", DefaultValueFactory = _ => "sete" }
            .AcceptOnlyFromAmong([.. SolutionFormat.Concepts]);
        var maximin = Options.Flag("--maximin", "With cm-sete: the maximin profile, which needs no charges.");
        var timeLimit = TimeLimitOption("the best found");
        var json = Options.Flag("--json", "Print the solution as JSON, which `sete verify` reads.");
        var profile = new Option<string>("--profile") { Description = "Find the transfers for the strategies in this solution file.", HelpName = "FILE" };
        var epsilon = Options.Number("--epsilon", "With --profile: settle for an ε-SETE, in which a player may gain this much.", "E", 0, 1e100);
        var secure = Options.Flag("--secure", "With sete: where they exist, give payments that leave each player what it can secure alone.");
        var command = new Verb(
            "solve", "Find an equilibrium with transfers in a game.",
            "sete solve builtin:games/prisoners-dilemma.json",
            "sete solve game.nfg --concept m-sete --json > solution.json",
            "sete solve game.nfg --profile learned.json")
        {
            file, concept, maximin, timeLimit, json, profile, epsilon, secure,
        };
        command.SetAction(parsed =>
        {
            var request = new SolveRequest(SolutionFormat.ConceptNamed(parsed.GetRequiredValue(concept)))
            {
                IsMaximin = parsed.GetValue(maximin),
                Epsilon = parsed.GetValue(epsilon) ?? 0,
                PrefersSecure = parsed.GetValue(secure),
            };
            string? profilePath = parsed.GetValue(profile);
            if (Conflict(request, hasProfile: profilePath is not null, hasEpsilon: parsed.GetValue(epsilon) is not null) is { } conflict)
                throw new InputException(conflict);

            var gameFile = InputFile.Named(parsed.GetRequiredValue(file));
            var game = GameFile.Read(gameFile);
            if (profilePath is not null)
                request = request with { Profile = SolutionFormat.ReadProfile(JsonReader.Read(InputFile.Named(profilePath)), game) };
            var limit = TimeSpan.FromSeconds(parsed.GetValue(timeLimit) ?? Deadline.DefaultSeconds);
            var answer = request.Solve(game.Game, new Deadline(limit, terminal.Interrupt));

            if (answer.Solution is not { } solution)
                return Refuse(terminal, new ShortfallText(game, request.Concept, answer.Shortfall), parsed.GetValue(json));
            if (parsed.GetValue(json))
                terminal.Out.Write(JsonText.Format(SolutionFormat.ToJson(game, request.Concept, solution)));
            else
                Print(terminal, new SolutionText(game, request, solution));
            foreach (string doubt in SolutionDoubts.Of(game, request, answer))
                terminal.Warn($"{gameFile}: {doubt}");
            return ExitCode.Success;
        });
        return command;
    }

    public static Argument<string> GameArgument() => new("GAME") { Description = "A game as .json, Gambit's .nfg or GameTracer's .gam." };

    public static Option<double?> TimeLimitOption(string settledFor) => Options.Number(
        "--time-limit", $"How long to search before settling for {settledFor}; {Deadline.DefaultSeconds} by default.", "SECONDS", 0, 1e7);

    private static string? Conflict(SolveRequest request, bool hasProfile, bool hasEpsilon) => request switch
    {
        { IsMaximin: true, Concept: not Concept.CmSete } => "--maximin goes only with --concept cm-sete.",
        { IsMaximin: true } when hasProfile => "--maximin and --profile each choose the strategies. Give one of them.",
        { PrefersSecure: true, Concept: not Concept.Sete } => "--secure goes only with --concept sete. A mediator leaves each player that much anyway.",
        _ when hasEpsilon && !(hasProfile && request.Concept == Concept.Sete) => "--epsilon goes only with --profile and --concept sete.",
        _ => null,
    };

    private static void Print(Terminal terminal, SolutionText text)
    {
        terminal.Out.WriteLine(text.Headline() + "\n");
        foreach (var table in text.Tables())
            terminal.Print(table);
        foreach (string remark in text.Remarks())
            terminal.Out.WriteLine(remark);
    }

    private static int Refuse(Terminal terminal, ShortfallText text, bool asJson)
    {
        if (asJson && text.Json() is { } json)
            terminal.Out.Write(JsonText.Format(json));
        foreach (string line in text.Lines())
            terminal.Error.WriteLine(Words.Printable(line));
        return ExitCode.No;
    }
}
