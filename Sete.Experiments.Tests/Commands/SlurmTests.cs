using System.Diagnostics;

namespace Sete.Experiments.Tests;

public class SlurmTests : Sandbox
{
    [Fact]
    public void The_jobs_carry_the_options_and_the_merge_waits_for_the_array()
    {
        Slurm("out", "--shards", "3", "--partition", "short", "--account", "lab", "--max-parallel", "2").Exits(0);
        Assert.Matches(@"(?s)--array=0-2%2\n.*--mem=\d+M\n#SBATCH --time=\d+\n#SBATCH --partition=short\n#SBATCH --account=lab", File.ReadAllText(At("out/slurm/small/shard.sbatch")));
        Assert.Contains("afterok:", File.ReadAllText(At("out/slurm/small/submit.sh")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--shards=1002", "MaxArraySize")]
    [InlineData("--shards=17", "16 runs")]
    [InlineData("--shards=2 --partition=a\nb", "--partition")]
    [InlineData("--shards=2 --time=soon", "--time")]
    public void What_Slurm_would_reject_is_refused(string options, string reason) => Slurm("out", options.Split(' ')).Exits(2, reason);

    [UnixFact]
    public void Run_by_bash_in_an_awkward_folder_the_jobs_give_the_undisturbed_bytes()
    {
        const string Folder = "it's \"$(touch injected)\" `x` 100%";
        Run("whole").Exits(0);
        Finish(Start(["slurm", Write($"{Folder}/small.json", Small), "--shards", "2", "--out", Folder])).Exits(0);
        foreach (var (job, task) in new[] { ("shard", "0"), ("shard", "1"), ("merge", "") })
            Finish(Process.Start(new ProcessStartInfo("bash", [At(Folder, $"slurm/small/{job}.sbatch")])
            {
                Environment = { ["SLURM_ARRAY_TASK_ID"] = task },
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!).Exits(0);
        Assert.Equal(Tables("whole"), Tables(Folder));
        Assert.False(File.Exists(At("injected")));
        Assert.Contains("100%%/slurm/small/logs/shard-%a.log", File.ReadAllText(At(Folder, "slurm/small/submit.sh")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--mem=4GB")]
    [InlineData("--mem=4g")]
    [InlineData("--mem=0")]
    [InlineData("--time=UNLIMITED")]
    [InlineData("--time=2-12:00:00")]
    public void What_sbatch_accepts_is_passed_on(string option)
    {
        Slurm("out", "--shards=2", option).Exits(0);
        Assert.Contains($"#SBATCH {option}\n", Script("shard.sbatch"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--sbatch=--mem-per-cpu=2G")]
    [InlineData("--sbatch=--mem-per-cpu --sbatch=2G")]
    [InlineData("--sbatch=--mem-per-gpu=2G")]
    [InlineData("--mem=none")]
    public void Another_way_to_ask_for_memory_drops_ours_from_both_jobs(string options)
    {
        Assert.DoesNotContain("warning", Slurm("out", ["--shards=2", .. options.Split(' ')]).Exits(0).Error, StringComparison.Ordinal);
        Assert.DoesNotContain("--mem", Script("shard.sbatch") + Script("merge.sbatch"), StringComparison.Ordinal);
    }

    [Fact]
    public void Too_little_memory_is_warned_of_and_two_requests_are_refused()
    {
        Slurm("out", "--shards=2", "--sbatch=--mem-per-cpu=50M").Exits(0, "warning: ", "each shard", "the merge");
        Slurm("out", "--shards=2", "--sbatch=--mem-per-cpu=1G", "--mem=1G").Exits(2, "only one");
    }

    [Fact]
    public void An_edited_script_is_kept_and_a_strangers_is_not_replaced()
    {
        Slurm("out", "--shards=2").Exits(0);
        Slurm("out", "--shards=3").Exits(0);
        Assert.False(Directory.Exists(At("out/slurm/small/previous")));
        File.AppendAllText(At("out/slurm/small/shard.sbatch"), "# mine\n");
        Slurm("out", "--shards=3").Exits(0, "may hold edits");
        Assert.EndsWith("# mine\n", Script("previous/shard.sbatch"), StringComparison.Ordinal);
        Write("out/slurm/small/submit.sh", "echo mine");
        Slurm("out", "--shards=3").Exits(2, "did not write");
    }

    [UnixFact]
    public void The_merge_joins_the_arrays_cluster_and_a_second_submission_waits_for_the_first()
    {
        Slurm("out", "--shards=2", "--sbatch=--clusters=east,west", "--sbatch=--dependency=afterok:5").Exits(0);
        const string Reply = "%s;west";
        Submit(Reply).Exits(0);
        Assert.EndsWith("--clusters=east,west --dependency=afterok:5 shard.sbatch", Calls[0], StringComparison.Ordinal);
        Assert.Contains("--clusters=west --dependency=afterok:11 ", Calls[1], StringComparison.Ordinal);
        Submit(Reply, queued: @"CLUSTER: west\n2026\n11\n11\n12\n").Exits(0);
        Assert.EndsWith("--clusters=west --dependency=afterok:5,afterany:11:12 shard.sbatch", Calls[2], StringComparison.Ordinal);
        Submit(Reply).Exits(0);
        Assert.DoesNotContain("afterany", Calls[4], StringComparison.Ordinal);
    }

    [UnixFact]
    public void The_jobs_id_is_found_amid_a_sites_banner()
    {
        string[] replies =
        [
            @"\n-----\n  Example cluster\n-----\nChecking your allocation... OK\n%s\n",
            @"%s\nYou have used 40 of 500 hours.\n",
            @"\033[1mWelcome\n\033[0m%s\r\n",
            @"Submitted batch job %s\n",
            @"Hours left:\n  500\n%s\nJobs today:\n7\n",
        ];
        Slurm("out", "--shards=2").Exits(0);
        foreach (string reply in replies)
        {
            File.Delete(At("calls"));
            File.Delete(At("out/slurm/small/submitted"));
            Submit(reply, queued: @"11\n12\n").Exits(0).Prints("array as job 11.", "merge as job 12.");
            Assert.Contains("--dependency=afterok:11 ", Calls[1], StringComparison.Ordinal);
        }
    }

    [UnixFact]
    public void An_answer_with_no_certain_id_stops_before_the_merge()
    {
        Slurm("out", "--shards=2").Exits(0);
        Submit("Queued as #%s").Exits(1, "does not tell the job's id", "Queued as #11");
        Submit(@"500\n%s\n").Exits(1, "does not tell the job's id");
        Assert.DoesNotContain(Calls, call => call.Contains("merge.sbatch", StringComparison.Ordinal));
    }

    [UnixFact]
    public void What_was_typed_is_on_the_command_line_where_no_variable_overrides_it()
    {
        Slurm("out", "--shards=2", "--partition=short", "--constraint=[a*2&b]", "--time=90").Exits(0);
        Write("out/slurm/small/shard.sbatch", Script("shard.sbatch").Replace("--time=90", "--time=120", StringComparison.Ordinal));
        Submit("%s").Exits(0);
        Assert.Contains(" --array=0-1 --cpus-per-task=1 --time=120 --partition=short --constraint=[a*2&b] ", Calls[0], StringComparison.Ordinal);
        Assert.Contains("--parsable --cpus-per-task=1 --partition=short --constraint=[a*2&b] ", Calls[1], StringComparison.Ordinal);
    }

    [UnixFact]
    public void A_dependency_on_any_of_several_jobs_is_kept_or_refused_by_name()
    {
        Slurm("out", "--shards=2", "--sbatch=--dependency=afterok:5?afterok:6").Exits(0);
        Submit("%s").Exits(0);
        Assert.EndsWith(" --dependency=afterok:5?afterok:6 shard.sbatch", Calls[0], StringComparison.Ordinal);
        Submit("%s", queued: @"11\n12\n").Refuses("afterok:5?afterok:6", "scancel 11 12");
        Assert.Equal(2, Calls.Length);
    }

    private string[] Calls => File.ReadAllLines(At("calls"));

    /// <summary>Runs submit.sh with shell functions for Slurm's commands. The n-th call of sbatch puts job 10 + n in the reply.</summary>
    private Answer Submit(string reply, string queued = "")
    {
        const string StandIns = """
            sbatch() { echo "$*${SBATCH_ARRAY_INX:-}" >>"$CALLS"; printf -- "$FORMAT" "$((10 + $(wc -l <"$CALLS")))"; }
            squeue() { [[ -n ${SQUEUE_STATES:-} ]] || printf -- "$QUEUED"; }
            source "$1"
            """;
        return Finish(Process.Start(new ProcessStartInfo("bash", ["-c", StandIns, "bash", At("out/slurm/small/submit.sh")])
        {
            Environment = { ["CALLS"] = At("calls"), ["FORMAT"] = reply, ["QUEUED"] = queued, ["SBATCH_ARRAY_INX"] = "0-9", ["SQUEUE_STATES"] = "F" },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!);
    }

    private string Script(string name) => File.ReadAllText(At("out/slurm/small", name));

    private Answer Slurm(string folder, params string[] options) => Sete(["slurm", Write("small.json", Small), "--out", At(folder), .. options]);
}
