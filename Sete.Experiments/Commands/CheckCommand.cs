using System.CommandLine;
using Sete.Experiments.Configuration;
using Sete.Experiments.Gate;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Commands;

internal static class CheckCommand
{
    public static Verb Create(Terminal terminal)
    {
        var config = new ConfigOptions();
        var baseline = new Option<string>("--baseline") { Description = "The results folder to compare with.", HelpName = "RESULTS", Required = true };
        var statistical = Options.Flag("--statistical", "Accept other random streams or seeds, but not other behaviour.");
        var level = Options.Number("--level", $"The false-alarm rate of --statistical over the whole table; {StatisticalGate.DefaultLevel} by default.", "P", StatisticalGate.LeastLevel, 0.5);
        var sample = Options.Whole("--sample", "Recompute only this many runs, spread over the cells.", 1, Limits.Runs);
        var junit = new Option<string>("--junit") { Description = "Also write the answer as JUnit XML.", HelpName = "FILE" };
        var threads = Options.Threads();
        var command = new Verb(
            "check", "Recompute an experiment, and fail if it differs from a baseline.",
            "sete check ci.json --baseline results/ci --junit gate.xml", "sete check ci.json --baseline results/ci --statistical --set firstSeed=100")
        {
            config.Name, baseline, statistical, level, sample, junit, config.Set, threads, config.With,
        };

        int Execute(ParseResult parsed, JUnitFile? answer, StepSummary? summary)
        {
            double? alarmRate = parsed.GetValue(statistical) ? parsed.GetValue(level) ?? StatisticalGate.DefaultLevel : null;
            if (alarmRate is null ? parsed.GetValue(level) is not null : parsed.GetValue(sample) is not null)
                throw new InputException("--level goes only with --statistical, and --sample only without it.");
            var experiment = config.Load(parsed, terminal);
            answer?.Name = experiment.Name;
            var folder = ResultsFolder.Find(parsed.GetRequiredValue(baseline), Manifest.FileName, experiment.Name);
            answer?.RequireNoInput(experiment.Inputs, folder);
            bool makesTables = alarmRate is null && parsed.GetValue(sample) is null;
            var memory = new MemoryEstimate(experiment, makesTables ? Stage.Whole : Stage.Shard);
            memory.RequireFit(MemoryEstimate.Available);

            var computation = RunProgress.On(terminal, Scheduler.For(memory, parsed.ThreadCount(threads)));
            var check = new Check(experiment, new Baseline(folder), computation) { Sample = parsed.GetValue(sample), AlarmRate = alarmRate };
            var verdict = check.Judge();
            answer?.Write(experiment.Cells.Select(cell => cell.Key), verdict);
            var text = new VerdictText(verdict, folder);
            List<string> opening = [.. text.Opening(alarmRate)], closing = [.. text.Closing(experiment, config.Overrides(parsed))];
            var table = text.Table();

            // What may be searched for or copied is not wrapped.
            void PrintWhole(string line) => terminal.Out.WriteLine(Words.Printable(line));
            opening.ForEach(verdict.Passed ? PrintWhole : terminal.Print);
            if (table is not null)
                terminal.Print(table);
            closing.ForEach(PrintWhole);

            var firstFailure = verdict.FailedRuns.Take(1).Select(failed => $"{failed.Run}: {failed.Failure}");
            summary?.Append(verdict.Passed ? "passed" : "failed", opening.Concat(firstFailure), table, closing);
            return verdict.Passed ? ExitCode.Success : ExitCode.No;
        }

        command.SetAction(parsed =>
        {
            string name = parsed.GetRequiredValue(config.Name);
            var answer = parsed.GetValue(junit) is { } path ? new JUnitFile(path, name) : null;
            var summary = terminal.SummaryFile is { Length: > 0 } file ? new StepSummary(file, name, terminal.Warn) : null;
            try
            {
                return Execute(parsed, answer, summary);
            }
            catch (Exception error)
            {
                string message = error is OperationCanceledException ? "The check was interrupted." : error.Message;
                summary?.Append("no answer", [message]);
                answer?.WriteError(message);
                throw;
            }
        });
        return command;
    }
}
