using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using static Sete.Experiments.Running.Shell;

namespace Sete.Experiments.Running;

/// <summary>A job array over an experiment's shards, the job that merges them, and a script that submits both.</summary>
/// <param name="Experiment">What to run.</param>
/// <param name="Shards">The array's size.</param>
/// <param name="Cpus">Cores for each shard.</param>
/// <param name="Sete">The command that starts sete.</param>
/// <param name="Overrides">The --set values.</param>
/// <param name="Out">The absolute folder for the merged results.</param>
internal sealed record SlurmScripts(Experiment Experiment, int Shards, int Cpus, string[] Sete, string[] Overrides, string Out)
{
    /// <summary>As a memory, it leaves the choice to the cluster.</summary>
    public const string NoMemory = "none";

    private const string JobName = "#SBATCH --job-name=sete-", Purpose = "# Submits the array, and the merge after it.";

    /// <summary>Checked sbatch options for both jobs, such as the partition.</summary>
    public IReadOnlyList<Directive> Directives { get; init; } = [];

    public string? Time { get; init; }

    public string? Memory { get; init; }

    public int? MostAtOnce { get; init; }

    public SbatchArguments Extra { get; init; } = new([]);

    /// <summary>The user's own shell lines, such as `module load dotnet`.</summary>
    public IReadOnlyList<string> Setup { get; init; } = [];

    public string Folder => Path.Join(Out, "slurm", Experiment.Name);

    public string SubmissionPath => Path.Join(Folder, "submit.sh");

    private JobLimits ShardLimits => field ??= JobLimits.OfShards(Experiment, Shards, Cpus);

    private JobLimits MergeLimits => field ??= JobLimits.OfMerge(Experiment);

    private bool AsksForMemory => Extra.MemoryOption is null && Memory != NoMemory;

    /// <summary>What both jobs need to name the same experiment.</summary>
    private IEnumerable<string> SharedOptions =>
        Overrides.Select(assignment => $"--set={assignment}").Concat(Experiment.Kinds.Files.Select(file => $"--with={file.Identity}"));

    private string ShardRoot => Quote(Path.Join(Folder, "shards") + "/");

    /// <summary>A line for each job that the user gives less memory than it needs.</summary>
    public IEnumerable<string> Doubts()
    {
        string option = Extra.MemoryOption ?? "--mem";
        string Doubt(string job, double given, JobLimits limits) =>
            $"{Experiment.Config.File}: {option} gives {job} {Words.Bytes(given)}, and it needs about {Words.Bytes(limits.LeastLimit)}. Raise {option}.";
        if ((Extra.MemoryFor(Cpus) ?? SbatchArguments.Bytes(Memory ?? "")) is { } shard && shard < ShardLimits.LeastLimit)
            yield return Doubt("each shard", shard, ShardLimits);
        if (Extra.MemoryFor(MergeCpus()) is { } merge && merge < MergeLimits.LeastLimit)
            yield return Doubt("the merge", merge, MergeLimits);
    }

    /// <summary>Says on the log if it kept a script that was edited.</summary>
    public void Write(TextWriter log)
    {
        static bool IsScript(OutputFile file) => File.ReadLines(file.Target).Take(5).Any(line =>
            line.StartsWith(JobName, StringComparison.Ordinal) || line.StartsWith(Purpose, StringComparison.Ordinal));

        // The merge would find this out only after all the shards.
        (ResultsFolder.Under(Out, Experiment.Name) with { Inputs = Experiment.Inputs }).RequireRoomFor(Experiment.Manifest);
        string submission = Submission();
        using var exclusive = new FolderLock(Folder, log);
        Replacement.Recover(Folder);
        using var batch = new OwnedBatch(new OwnedFolder(Folder, IsScript, Experiment.Inputs), log);
        batch.Add(Path.Join(Folder, "shard.sbatch"), ShardJob());
        batch.Add(Path.Join(Folder, "merge.sbatch"), MergeJob());
        batch.Add(SubmissionPath, submission);
        batch.Commit();
        Directory.CreateDirectory(Path.Join(Folder, "logs"));
    }

    private static string Arguments(IEnumerable<string> words) => string.Concat(words.Select(word => Quote(word) + " "));

    private string ShardJob()
    {
        string throttle = MostAtOnce is null ? "" : $"%{MostAtOnce}";
        Directive[] directives =
        [
            new("array", $"0-{Shards - 1}{throttle}"),
            new("cpus-per-task", $"{Cpus}"),
            .. MemoryDirective(Memory ?? ShardLimits.Memory),
            new("time", Time ?? ShardLimits.Time),
        ];
        const string Task = "$SLURM_ARRAY_TASK_ID";
        return Job("", directives, $"exec {Command("run")} --shard \"{Task}/{Shards}\" --threads {Cpus} --out {ShardRoot}\"{Task}\"");
    }

    private string MergeJob()
    {
        Directive[] directives =
        [
            new("cpus-per-task", $"{MergeCpus()}"),
            .. MemoryDirective(MergeLimits.Memory),
            new("time", MergeLimits.Time),
        ];
        string body = $$"""
            shards=()
            for ((k = 0; k < {{Shards}}; k++)); do shards+=({{ShardRoot}}"$k"); done
            exec {{Command("merge")}} "${shards[@]}" --out {{Quote(Out)}}
            """;
        return Job("-merge", directives, body);
    }

    /// <summary>Where memory comes with cores, the merge takes as many as it needs, up to a shard's.</summary>
    private int MergeCpus()
    {
        if (Extra.MemoryOption != "--mem-per-cpu" || Extra.MemoryFor(1) is not { } each)
            return 1;
        return (int)Math.Min(Cpus, Math.Ceiling(SbatchArguments.Bytes(MergeLimits.Memory)!.Value / each));
    }

    private Directive[] MemoryDirective(string size) => AsksForMemory ? [new("mem", size)] : [];

    private string Submission() => $$"""
        #!/usr/bin/env bash
        {{Purpose}} It is safe to run again at any time: finished runs are kept.
        set -efuo pipefail
        cd {{Quote(Folder)}}
        mkdir -p logs

        # These would make an array of the merge, and hide jobs from squeue.
        unset SBATCH_ARRAY_INX ${!SQUEUE_*}

        # Those of the jobs 1,2,3 that are in a cluster's queue, as 1:3.
        queued() {
            squeue --noheader --format=%F --jobs="$1" ${2:+--clusters="$2"} 2>/dev/null |
                grep -Ex "${1//,/|}" | sort -u | paste -sd: - || true
        }

        # submit SCRIPT NAMES OPTION... sets job, and where on a site with several clusters.
        submit() {
            local script=$1 names=$2 chosen answer ids
            shift 2

            # An SBATCH_* variable overrides an #SBATCH line, so the lines of those names are repeated on the command line.
            chosen=$(sed -nE "/^[^#]/q; s/^#SBATCH (--($names)=[^ \"']+).*/\1/p" "$script")
            answer=$(sbatch --parsable $chosen "$@" "$script") || { echo "$answer" >&2; exit 1; }

            # The answer is JOB or JOB;CLUSTER, amid whatever the site prints. If that has bare numbers too, the queue decides.
            ids=$(sed -E $'s/\e\\[[0-9;]*m//g; s/^Submitted batch job//; s/ on cluster /;/' <<<"$answer" |
                sed -nE 's/^[[:space:]]*([0-9]+(;[^[:space:]]+)?)[[:space:]]*$/\1/p' | sort -u)
            if [[ $ids == *$'\n'* ]]; then
                ids=$(while IFS=';' read -r job where; do
                    [[ -z $(queued "$job" "$where") ]] || echo "$job;$where"
                done <<<"$ids")
            fi
            if [[ -z $ids || $ids == *$'\n'* ]]; then
                echo "sbatch took $script, but its answer does not tell the job's id. Find it with squeue. The answer:" >&2
                echo "$answer" >&2
                exit 1
            fi
            IFS=';' read -r job where <<<"$ids"
        }

        # Slurm can restart a pre-empted task, so jobs from an earlier submission may still be there. Wait for them.
        after={{Quote(Extra.Dependency)}}
        earlier=
        if [[ -s submitted ]] && read -r jobs where <submitted && [[ $jobs =~ ^[0-9,]+$ ]]; then
            earlier=$(queued "$jobs" "$where")
        fi
        if [[ -z $earlier ]]; then
            where=
        else
            cancel="scancel ${where:+--clusters=$where }${earlier//:/ }"
            if [[ $after == *'?'* ]]; then
                echo "Nothing was submitted: Slurm cannot join the dependency $after, which has a ?, to a wait for the" \
                    "earlier jobs. Run this again when they have ended, or after: $cancel" >&2
                exit 2
            fi
            after=${after:+$after,}afterany:$earlier
            echo "The new jobs will wait for the earlier ones. To start sooner: $cancel"
        fi

        submit shard.sbatch {{Chosen(Time is null ? null : "time", Memory is null ? null : "mem")}} {{Log("shard-%a")}} \
            {{Arguments(Extra.ForBoth.Concat(Extra.ForArray))}}${where:+--clusters="$where"} ${after:+--dependency="$after"}
        array=$job
        echo "$array $where" >submitted
        echo "Submitted the array as job $array."

        # A job can depend only on its own cluster's.
        submit merge.sbatch {{Chosen()}} {{Log("merge")}} \
            {{Arguments(Extra.ForBoth)}}${where:+--clusters="$where"} --dependency="afterok:$array" --kill-on-invalid-dep=yes
        echo "$array,$job $where" >submitted
        echo "Submitted the merge as job $job."

        """;

    /// <summary>The directives that no variable may override: all but our estimates, which yield to any wish of the user's.</summary>
    private string Chosen(params string?[] typedLimits)
    {
        string?[] names = ["array", "cpus-per-task", "open-mode", .. Directives.Select(directive => directive.Name), .. typedLimits];
        return Quote(string.Join('|', names.OfType<string>()));
    }

    // Slurm expands % patterns in the whole path, and cannot open one with a backslash at all.
    private string Log(string name)
    {
        if (Folder.Contains('\\', StringComparison.Ordinal) && !OperatingSystem.IsWindows())
            throw new InputException($"{Folder}: Slurm cannot write logs under a name with a backslash. Choose another --out.");
        string escaped = Folder.Replace("%", "%%", StringComparison.Ordinal);
        return $"--output={Quote($"{escaped}/logs/{name}.log")}";
    }

    private string Command(string verb) =>
        string.Join(' ', Sete.Append(verb).Append(Experiment.Config.File.Identity).Concat(SharedOptions).Select(Quote));

    // No user text goes into a directive: sbatch has quoting rules of its own.
    // Relative paths in --set need the folder that they were typed in.
    private string Job(string suffix, Directive[] directives, string body) => string.Join('\n', [
        "#!/usr/bin/env bash",
        $"{JobName}{Slug.Of(Experiment.Name)}{suffix}",
        .. directives.Concat(Directives).Select(directive => $"#SBATCH --{directive.Name}={directive.Value}"),
        "#SBATCH --requeue",
        "#SBATCH --open-mode=append",
        "set -eo pipefail",
        .. Setup,
        $"cd {Quote(Environment.CurrentDirectory)}",
        body,
        ""]);

    public sealed record Directive(string Name, string Value);
}
