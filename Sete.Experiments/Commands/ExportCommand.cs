using System.CommandLine;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Commands;

internal static class ExportCommand
{
    public static Verb Create(Terminal terminal)
    {
        var config = new ConfigOptions();
        var target = new Option<string>("--to") { Description = "The file to write: .json, .nfg or .gam.", HelpName = "FILE", Required = true };
        var command = new Verb(
            "export", "Write the one game that a config names, rescaled as the learners meet it.",
            "sete export quick --set topologies=ring --set players=8 --set actions=3 --set seeds=1 --to ring.nfg")
        {
            config.Name, config.Set, target,
        };
        command.SetAction(parsed =>
        {
            var experiment = config.Load(parsed, terminal);
            var games = experiment.Cells.DistinctBy(cell => cell.Game.Identity).Select(cell => cell.Key).ToList();

            // Left at its default, the number of seeds says nothing about which game is meant.
            int seeds = experiment.Config["seeds"].Place is { File: null, Origin: not "--set" } ? 1 : experiment.Seeds.Count;
            if (games.Count * seeds > 1)
            {
                var axes = new (string Key, int Count)[]
                {
                    ("topologies", games.DistinctBy(game => game.Topology).Count()), ("players", games.DistinctBy(game => game.Players).Count()), ("actions", games.DistinctBy(game => game.Actions).Count()),
                    ("payoffs", games.DistinctBy(game => game.Payoffs).Count()), ("steps", games.DistinctBy(game => game.Steps).Count()), ("seeds", seeds),
                };
                throw experiment.Config.File.Error($"this names {Words.Count(games.Count * seeds, "game")}, and export writes one. "
                    + $"Use --set to leave one value of {string.Join(", ", axes.Where(axis => axis.Count > 1).Select(axis => axis.Key))}; seeds=1 and firstSeed=K pick seed K.");
            }
            Estimates.RequireFit(experiment, Estimates.AvailableBytes);
            string path = parsed.GetRequiredValue(target);
            var game = experiment.Cells[0].Game.Game(experiment.Seeds[0]);
            FileBatch.WriteOne(path, GameFile.Writer(path, new NamedGame(game)));
            terminal.Out.WriteLine($"Wrote {path}: {games[0].Game()}, seed {experiment.Seeds[0]}, {Words.Count(game.Graph.EdgeCount, "edge")}.");
        });
        return command;
    }
}
