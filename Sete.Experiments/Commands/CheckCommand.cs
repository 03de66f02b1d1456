using System.CommandLine;
using Sete.Experiments.Configuration;
using Sete.Experiments.Gate;
using Sete.Experiments.Rendering;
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

        int Execute(ParseResult parsed, JUnitFile? answer)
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
            if (verdict.Passed)
                terminal.Out.WriteLine(Words.Printable(text.Passed(alarmRate)));
            else
                PrintFailure(terminal, verdict, text);
            foreach (string remark in verdict.Remarks)
                terminal.Out.WriteLine(remark);
            if (!verdict.Passed && verdict.FailedRuns.Count == 0)
                terminal.Out.WriteLine(Words.Printable(text.HowToAccept(experiment, config.Overrides(parsed))));
            return verdict.Passed ? ExitCode.Success : ExitCode.No;
        }

        command.SetAction(parsed =>
        {
            var answer = parsed.GetValue(junit) is { } path ? new JUnitFile(path, parsed.GetRequiredValue(config.Name)) : null;
            try
            {
                return Execute(parsed, answer);
            }
            catch (Exception error)
            {
                answer?.WriteError(error is OperationCanceledException ? "The check was interrupted." : error.Message);
                throw;
            }
        });
        return command;
    }

    private static void PrintFailure(Terminal terminal, Verdict verdict, VerdictText text)
    {
        foreach (string line in text.Failed())
            terminal.Print(line);
        if (verdict.Findings.Count == 0)
            return;
        var rows = text.Shown().Select(finding => new TextTable.Row(
            [finding.Cell is { } cell ? Finding.NameOf(cell) : "", finding.What, finding.Before, finding.Now, finding.Change]));
        terminal.Print(new TextTable("", ["Cell", "What", "Baseline", "Now", "Change"], [.. rows], LabelColumns: 5));
    }
}
