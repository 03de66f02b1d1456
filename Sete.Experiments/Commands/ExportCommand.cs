using System.CommandLine;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Formats.Networks.Documents;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Commands;

internal static class ExportCommand
{
    public static Verb Create(Terminal terminal)
    {
        var config = new ConfigOptions();
        var target = new Option<string>("--to")
        {
            Description = "The file to write: .json, .nfg or .gam for the game, or .graphml for its graph.",
            HelpName = "FILE",
            Required = true,
        };
        var solution = new Option<string>("--solution") { Description = "Also do the config's one run, and write what it learned for `sete verify`.", HelpName = "FILE" };
        var command = new Verb(
            "export", "Write the one game that a config names, rescaled as the learners meet it, or its graph.",
            "sete export quick --set topologies=ring --set players=8 --set actions=3 --set seeds=1 --to ring.nfg",
            "sete export one-run.json --to game.json --solution learned.json",
            "sete export one-run.json --to network.graphml")
        {
            config.Name, config.Set, target, solution, config.With,
        };
        command.SetAction(parsed =>
        {
            string gamePath = parsed.GetRequiredValue(target);
            string? solutionPath = parsed.GetValue(solution);
            var experiment = config.Load(parsed, terminal);
            Export.RequireOutputs(experiment, gamePath, solutionPath);
            var export = new Export(experiment, learns: solutionPath is not null);
            if (Export.IsGraph(gamePath))
            {
                WriteGraph(terminal, gamePath, export);
                return;
            }
            var game = export.NamedFor(gamePath);
            var writeGame = GameFile.Writer(gamePath, game);
            var outcome = solutionPath is null ? null : export.Learn();

            using var batch = new FileBatch();
            batch.AddText(gamePath, writeGame);
            if (outcome is not null)
                batch.Add(solutionPath!, JsonText.Format(LearnedSolution.ToJson(game, outcome)));
            batch.Commit();

            Describe(terminal, gamePath, export.Run, export.Game.Network);
            if (outcome is not null)
                Describe(terminal, solutionPath!, export.Run, outcome);
        });
        return command;
    }

    private static void WriteGraph(Terminal terminal, string path, Export export)
    {
        var network = export.Network();
        FileBatch.WriteOne(path, writer => GraphMlWriter.Write(writer, network));
        Describe(terminal, path, export.Run, network.Graph);
    }

    private static void Describe(Terminal terminal, string path, Run run, Graph graph) =>
        terminal.Out.WriteLine($"Wrote {path}: {run.Cell.Coordinates.Game}, seed {run.Seed}, {Words.Count(graph.EdgeCount, "edge")}.");

    private static void Describe(Terminal terminal, string path, Run run, Outcome outcome)
    {
        var last = outcome.Curve[^1];
        terminal.Out.WriteLine($"Wrote {path}: {run}, with welfare {Words.Number(last.Welfare)} and exploitability {Words.Number(last.Exploitability)}.");
        if (!outcome.IsCompatible)
            terminal.Warn($"{run}: some payments exceed what their payers could lose, so {path} is no SETE whatever its exploitability. "
                + "The defaults of \"paymentRule\" and \"paymentPlan\" are compatible.");
    }
}
