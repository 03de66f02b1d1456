using System.CommandLine;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Running;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Commands;

internal static class RunCommand
{
    public static Verb Create(Terminal terminal)
    {
        var config = new ConfigOptions();
        var output = Options.Out();
        var threads = Options.Threads();
        var shard = new Option<string>("--shard") { Description = "Do only part K of N, counted from 0, for `sete merge` to join.", HelpName = "K/N" };
        var dryRun = Options.Flag("--dry-run", "Only count the runs, and estimate their memory, time and disk space.");
        var fresh = Options.Flag("--fresh", "Recompute these runs instead of resuming. The journal keeps all others.");
        var command = new Verb(
            "run", "Run an experiment, and write its tables, plots and report.",
            "sete run quick", "sete run paper --set players=16,64 --set seeds=3 --out scratch", "sete run sweep.json --shard 0/4 --out shard0")
        {
            config.Name, output, config.Set, threads, shard, dryRun, fresh, config.With,
        };
        command.SetAction(parsed =>
        {
            Shard? part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : null;
            var experiment = config.Load(parsed, terminal);
            var runs = (part ?? Shard.Whole).Select(Run.AllOf(experiment));
            var memory = new MemoryEstimate(experiment, StageOf(part), runs);
            memory.RequireFit(MemoryEstimate.Available);
            if (parsed.GetValue(dryRun))
                return DryRun(terminal, experiment, part, runs, memory, parsed.ThreadCount(threads));
            var folder = Folder(terminal, experiment, parsed.GetValue(output));
            var computation = RunProgress.On(terminal, Scheduler.For(memory, parsed.ThreadCount(threads)));
            return Execute(terminal, experiment, folder, part, computation, parsed.GetValue(fresh));
        });
        return command;
    }

    public static ResultsFolder Folder(Terminal terminal, Experiment experiment, string? output) =>
        ResultsFolder.Under(output, experiment.Name) with { Log = terminal.Error, Inputs = experiment.Inputs };

    /// <summary>Saves the tables, and then reports from what was saved.</summary>
    public static void Publish(Terminal terminal, Experiment experiment, ResultsFolder folder, Resumption work)
    {
        // The old figures go with the old tables.
        bool hadPdf = ReportIndex.HasPdf(folder);
        folder.Store(experiment.Manifest, Topic.AllTables(Aggregation.Of(experiment, work.Results)), work.RestoresStoredTables());
        if (experiment.Reference?.Unmatched(experiment.Cells.Select(cell => cell.Key)) is > 0 and var unmatched)
        {
            string values = Words.Count(experiment.Reference.Count, "value");
            terminal.Error.WriteLine($"{Words.Whole(unmatched)} of the reference's {values} belong to no cell of this config.");
        }
        ReportCommand.Execute(terminal, folder, hadPdf);
    }

    private static Stage StageOf(Shard? shard) => shard is null ? Stage.Whole : Stage.Shard;

    private static int Execute(Terminal terminal, Experiment experiment, ResultsFolder folder, Shard? shard, Computation computation, bool fresh)
    {
        using var work = new Resumption(experiment, folder, shard, fresh);
        int Stop(int code, string reason)
        {
            terminal.Error.WriteLine(Words.Printable($"{reason} {HowToGoOn(work, fresh)}"));
            return code;
        }

        try
        {
            terminal.Error.WriteLine(work.Opening());
            bool succeeded = work.Finish(computation);
            if (work.Revised is [var first, ..])
                terminal.Warn($"{first}: --fresh gave another result than the journal had ({Words.Count(work.Revised.Count, "run")} in all), "
                    + "and the new one is used. Code that is given to --with must draw only on the seed that it is given.");
            if (!succeeded)
                return Stop(ExitCode.No, "No table was written.");
            if (shard is null)
                Publish(terminal, experiment, folder, work);
            else
                terminal.Out.WriteLine($"Shard {shard} is done: {Words.Count(work.Runs.Count, "run")} in {folder.Results}. Join all shards with `sete merge`.");
            return ExitCode.Success;
        }
        catch (OperationCanceledException)
        {
            return Stop(ExitCode.Interrupted, "Interrupted.");
        }
        catch (IOException error)
        {
            return Stop(ExitCode.No, $"sete: could not write: {error.Message.TrimEnd('.')}.");
        }
    }

    private static string HowToGoOn(Resumption work, bool fresh)
    {
        int recorded = work.Runs.Count - work.Missing().Count;
        string held = $"The journal holds {Words.Whole(recorded)} of {Words.Count(work.Runs.Count, "run")}.";
        if (!fresh)
            return $"{held} To go on, run the same command again.";
        string earlier = recorded > work.Computed ? $" {Words.Whole(recorded - work.Computed)} of those are from before this --fresh." : "";
        return $"{held}{earlier} To go on with them, run the same command again without --fresh.";
    }

    private static int DryRun(Terminal terminal, Experiment experiment, Shard? shard, List<Run> runs, MemoryEstimate estimate, int threads)
    {
        double memory = Math.Min(estimate.Peak(threads), MemoryEstimate.Available);
        double seconds = TimeEstimate.Of(experiment, StageOf(shard), runs, threads);
        var size = new OutputSize(experiment, runs);
        string part = shard?.Count > 1 ? $" in shard {shard}" : "";
        string grid = $"{Words.Count(experiment.Cells.Count, "cell")} and {Words.Count(experiment.Seeds.Count, "seed")}";
        string tables = shard is null ? $", and {Words.Bytes(size.TableBytes + size.ReportBytes)} for the tables and the report" : "";

        foreach (string line in TopologyFile.Previews(experiment))
            terminal.Out.WriteLine(line);
        terminal.Out.WriteLine($"{experiment.Name}: {Words.Count(runs.Count, "run")}{part}, from {grid}.");
        terminal.Out.WriteLine($"Memory: about {Words.Bytes(memory)}, of {Words.Bytes(MemoryEstimate.Available)} available.");
        terminal.Out.WriteLine($"Time: roughly {Words.Duration(seconds)} on {Words.Count(threads, "thread")}, if no run is reused.");
        terminal.Out.WriteLine($"Disk: about {Words.Bytes(size.JournalBytes)} for the journal{tables}.");
        return ExitCode.Success;
    }
}
