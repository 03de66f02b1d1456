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

    private Answer Slurm(string folder, params string[] options) => Sete(["slurm", Write("small.json", Small), "--out", At(folder), .. options]);
}
