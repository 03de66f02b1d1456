using System.CommandLine;
using Sete.Experiments.Analysis;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Commands;

internal static class RunCommand
{
    public static Verb Create(Terminal terminal)
    {
        var config = new ConfigOptions();
        var output = Options.Out();
        var threads = Options.Threads();
        var shard = new Option<string>("--shard") { Description = "Do only part K of N, counted from 0, for `sete merge` to join.", HelpName = "K/N" };
        var dryRun = Options.Flag("--dry-run", "Only count the runs and estimate their memory and time.");
        var fresh = Options.Flag("--fresh", "Recompute every run instead of resuming.");
        var command = new Verb(
            "run", "Run an experiment, and write its tables, plots and report.",
            "sete run quick", "sete run paper --set players=16,64 --set seeds=3 --out scratch", "sete run sweep.json --shard 0/4 --out shard0")
        {
            config.Name, output, config.Set, threads, shard, dryRun, fresh,
        };
        command.SetAction(parsed =>
        {
            Shard? part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : null;
            var experiment = config.Load(parsed, terminal);
            Estimates.RequireFit(experiment, Estimates.AvailableBytes);
            return parsed.GetValue(dryRun)
                ? DryRun(terminal, experiment, part ?? Shard.Whole, parsed.ThreadCount(threads))
                : Execute(terminal, experiment, ResultsFolder.Under(parsed.GetValue(output), experiment.Name), part, RunProgress.SchedulerFor(experiment, parsed.ThreadCount(threads)), parsed.GetValue(fresh));
        });
        return command;
    }

    public static int Execute(Terminal terminal, Experiment experiment, ResultsFolder folder, Shard? shard, Scheduler scheduler, bool fresh)
    {
        var all = Run.AllOf(experiment);
        var runs = (shard ?? Shard.Whole).Select(all);
        using var exclusive = folder.Lock();
        using var journal = new Journal(folder, fresh);
        var done = journal.Content.Results;
        string HowToGoOn() =>
            $"The journal holds {Words.Whole(runs.Count(run => done.ContainsKey(run.Id)))} of {Words.Count(runs.Count, "run")}. To go on, run the same command again{(fresh ? " without --fresh" : "")}.";
        try
        {
            journal.Begin(Shard.PlanOf(all), shard ?? Shard.Whole);
            var missing = runs.FindAll(run => !done.ContainsKey(run.Id));
            terminal.Error.WriteLine(Opening(experiment.Name, runs.Count, missing, journal.Content));
            if (!new RunProgress(terminal, missing).Compute(scheduler, journal.Add))
            {
                terminal.Error.WriteLine($"No table was written. {HowToGoOn()}");
                return ExitCode.No;
            }
            if (shard is null)
                Publish(terminal, experiment, folder, done);
            else
                terminal.Out.WriteLine($"Shard {shard} is done: {Words.Count(runs.Count, "run")} in {folder.Results}. Join all shards with `sete merge`.");
            return ExitCode.Success;
        }
        catch (Exception stop) when (stop is OperationCanceledException or IOException)
        {
            terminal.Error.WriteLine(stop is IOException ? $"sete: could not write: {stop.Message}. {HowToGoOn()}" : $"Interrupted. {HowToGoOn()}");
            return stop is IOException ? ExitCode.No : ExitCode.Interrupted;
        }
    }

    /// <summary>Saves the tables, and then reports from what was saved.</summary>
    public static void Publish(Terminal terminal, Experiment experiment, ResultsFolder folder, Dictionary<string, RunResult> results)
    {
        Aggregation.Of(experiment, run => results[run.Id]).Write(folder);
        if (experiment.Reference?.Unmatched(experiment.Cells.Select(cell => cell.Key)) is > 0 and var unmatched)
            terminal.Error.WriteLine($"{Words.Whole(unmatched)} of the reference's {Words.Count(experiment.Reference.Count, "value")} belong to no cell of this config.");
        ReportCommand.Execute(terminal, folder);
    }

    private static string Opening(string name, int total, List<Run> missing, JournalContent journal)
    {
        int stale = missing.Count(run => journal.Stale.Contains(run.Id));
        return $"{name}: {Words.Count(missing.Count, "run")} to do"
            + (missing.Count < total ? $"; {Words.Whole(total - missing.Count)} reused from the journal" : "")
            + (stale > 0 ? $"; {Words.Whole(stale)} in the journal came from other numerical code" : "")
            + (journal.Damaged > 0 ? $"; skipped {Words.Count(journal.Damaged, "damaged record")}" : "") + ".";
    }

    private static int DryRun(Terminal terminal, Experiment experiment, Shard shard, int threads)
    {
        var runs = shard.Select(Run.AllOf(experiment));
        terminal.Out.WriteLine($"{experiment.Name}: {Words.Count(runs.Count, "run")}{(shard.Count > 1 ? $" in shard {shard}" : "")}, from {Words.Count(experiment.Cells.Count, "cell")} and {Words.Count(experiment.Seeds.Count, "seed")}.");
        terminal.Out.WriteLine($"Memory: about {Words.Bytes(Math.Min(Estimates.PeakBytes(experiment, threads), Estimates.AvailableBytes))}, of {Words.Bytes(Estimates.AvailableBytes)} available.");
        terminal.Out.WriteLine($"Time: roughly {Words.Duration(Estimates.Seconds(runs, threads))} on {Words.Count(threads, "thread")}, if no run is reused.");
        return ExitCode.Success;
    }
}
