namespace Sete.Experiments.Tests;

/// <summary>The files that the gate's template adds to a repository.</summary>
public class InitCiTests : Sandbox
{
    [Fact]
    public void The_workflow_installs_this_version_and_the_journal_is_ignored()
    {
        Sete("init", "ci", "--out", Root).Exits(0).Prints("sete.yml", ".gitignore", "feed/");
        string version = Finish(Start(["--version"])).Out.Trim();
        Assert.Contains($"  SETE_VERSION: \"{version}\"", File.ReadAllLines(At(".github/workflows/sete.yml")));
        Assert.Contains("/results/*/journal.jsonl", File.ReadAllLines(At(".gitignore")));
        Assert.Empty(Sete("init", "ci", "--out", Root).Exits(0).Warnings);
    }

    [Fact]
    public void A_repositorys_own_files_are_kept()
    {
        string[] own = [Write(".gitignore", "mine"), Write(".github/workflows/sete.yml", "mine")];
        Sete("init", "ci", "--out", Root).Exits(0).Warns(".gitignore is yours").Warns("sete.yml is yours");
        Assert.All(own, path => Assert.Equal("mine", File.ReadAllText(path)));
        Assert.True(File.Exists(At("ci.json")));
    }
}
