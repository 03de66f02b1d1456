using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Sete.Experiments.Running;

namespace Sete.Experiments.Commands;

internal static class SlurmCommand
{
    // Slurm's default MaxArraySize.
    private const int DefaultArraySize = 1001;

    private const string NamePattern = @"[\w.,:+&|*()\[\]@/!=%~^-]+";
    private const string TimePattern = "[0-9]+(-[0-9]+)?(:[0-9]+){0,2}|-1|(?i:unlimited|infinite)";
    private const string MemoryPattern = $"[0-9]+(?i:[KMGT]B?)?|{SlurmScripts.NoMemory}";

    public static Verb Create(Terminal terminal)
    {
        var config = new ConfigOptions();
        var shards = Options.Whole("--shards", "The number of jobs in the array.", 1, Shard.MostShards);
        shards.Required = true;
        var output = Options.Out();
        var submit = Options.Flag("--submit", "Submit the jobs too.");
        var cpus = Options.Whole("--cpus", "Cores for each shard; 1 by default.", 1, 4096);
        var parallel = Options.Whole("--max-parallel", "The most shards to run at once.", 1, Shard.MostShards);
        var arraySize = Options.Whole("--max-array-size", $"The cluster's MaxArraySize, if it is not {DefaultArraySize}.", 1, 4_000_001);
        Option<string>[] placement = [Word("--partition", "NAME"), Word("--account", "NAME"), Word("--qos", "NAME"), Word("--constraint", "LIST")];
        var time = Word("--time", "LIMIT", "Each shard's time limit, instead of our estimate.", TimePattern);
        var memory = Word("--mem", "SIZE", "Each shard's memory, instead of our estimate; none leaves both jobs' to the cluster.", MemoryPattern);
        var extra = new Option<string[]>("--sbatch") { Description = "Any other sbatch option, as in --sbatch=--mail-type=END. May be repeated.", HelpName = "OPTION" };
        var setup = new Option<string[]>("--setup") { Description = "A shell line for each job to run first, such as \"module load dotnet\". May be repeated.", HelpName = "LINE" };
        var command = new Verb("slurm", "Write a Slurm job array and its merge job.", "sete slurm sweep.json --shards 20 --partition short --submit")
        {
            config.Name, shards, output, config.Set, submit, cpus, time, memory, parallel, arraySize, extra, setup, config.With,
        };
        Array.ForEach(placement, command.Add);
        command.SetAction(parsed =>
        {
            var experiment = config.Load(parsed, terminal);
            int count = parsed.GetValue(shards)!.Value, runs = Run.AllOf(experiment).Count;
            RequireArray(count, runs, parsed.GetValue(arraySize) ?? DefaultArraySize);
            string folder = Path.GetFullPath(Path.Join(parsed.GetValue(output), "."));
            var given = placement.Where(option => parsed.GetValue(option) is not null);
            var scripts = new SlurmScripts(experiment, count, parsed.GetValue(cpus) ?? 1, ThisCommand(), config.Overrides(parsed), folder)
            {
                Directives = [.. given.Select(option => new SlurmScripts.Directive(option.Name[2..], parsed.GetValue(option)!))],
                Time = parsed.GetValue(time),
                Memory = parsed.GetValue(memory),
                MostAtOnce = parsed.GetValue(parallel),
                Extra = new SbatchArguments(parsed.GetValue(extra) ?? []),
                Setup = parsed.GetValue(setup) ?? [],
            };
            if (scripts is { Memory: not (null or SlurmScripts.NoMemory), Extra.MemoryOption: { } other })
                throw new InputException($"--mem and --sbatch={other} both ask for memory, and Slurm takes only one. Leave one out.");
            scripts.Write(terminal.Error);
            foreach (string doubt in scripts.Doubts())
                terminal.Warn(doubt);
            terminal.Out.WriteLine($"Wrote {Words.Count(count, "shard")} of {Words.Count(runs, "run")}, and their merge. "
                + $"To submit them, or to finish after a time-out, run {scripts.SubmissionPath} with bash.");
            return parsed.GetValue(submit) ? Submit(terminal, scripts.SubmissionPath) : ExitCode.Success;
        });
        return command;
    }

    private static void RequireArray(int shards, int runs, int largest)
    {
        if (shards > largest)
            throw new InputException(
                $"--shards: {shards} is more than Slurm's MaxArraySize of {largest}. Use fewer, or give your cluster's limit with --max-array-size.");
        if (shards > runs)
            throw new InputException($"--shards: {shards} is more than the {Words.Count(runs, "run")} that there are.");
    }

    /// <summary>An option whose value goes into a directive, and so must be one plain word.</summary>
    private static Option<string> Word(string name, string placeholder, string? description = null, string pattern = NamePattern)
    {
        var option = new Option<string>(name) { Description = description ?? $"sbatch's {name}, for both jobs.", HelpName = placeholder };
        option.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => !Regex.IsMatch(token.Value, $@"\A(?:{pattern})\z")))
                result.AddError($"{name}: {Words.Quote(token.Value)} is not a value that sbatch's {name} takes.");
        });
        return option;
    }

    private static string[] ThisCommand() => Environment.ProcessPath is { } path && Path.GetFileNameWithoutExtension(path) == "dotnet"
        ? [path, typeof(SlurmCommand).Assembly.Location]
        : [Environment.ProcessPath ?? "sete"];

    private static int Submit(Terminal terminal, string script)
    {
        string[] searched = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        if (!searched.Any(folder => File.Exists(Path.Join(folder, "sbatch"))))
            throw new InputException("--submit: sbatch is not on the PATH. Submit from a cluster's login node.");
        try
        {
            using var process = Process.Start(new ProcessStartInfo("bash", [script]) { RedirectStandardOutput = true })!;
            terminal.Out.Write(process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return process.ExitCode is ExitCode.Success or ExitCode.BadInput ? process.ExitCode : ExitCode.No;
        }
        catch (Win32Exception error)
        {
            throw new InputException($"--submit: bash could not be started. {error.Message}");
        }
    }
}
