using System.Diagnostics;
using System.Text.Json;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Tests;

public class NothingLostTests : Sandbox
{
    private string Config => Write("small.json", Small);

    [Fact]
    public void Tables_that_the_journal_can_restore_are_replaced_without_a_copy()
    {
        Run("out", "save=players").Exits(0);
        Run("out", "topologies=tree").Exits(0);
        Assert.False(Directory.Exists(Result("out", "previous")));
        Assert.False(File.Exists(Result("out", "players.csv")));
    }

    [Fact]
    public void Tables_that_no_journal_could_restore_are_kept_each_time()
    {
        Run("out").Exits(0);
        foreach (var (topology, kept) in new[] { ("tree", "previous"), ("star", "previous/2") })
        {
            var before = Tables("out");
            File.Delete(Result("out", "journal.jsonl"));
            Run("out", $"topologies={topology}").Exits(0, "No journal could restore");
            Assert.All(before, table => Assert.Equal(table.Value, File.ReadAllText(Result("out", $"{kept}/{table.Key}"))));
        }
        Sete("report", Result("out", "previous")).Exits(0, "erdos-renyi");
    }

    [Theory]
    [InlineData("")]
    [InlineData("{")]
    public void Tables_whose_manifest_is_gone_or_damaged_are_kept(string manifest)
    {
        Run("out").Exits(0);
        string runs = Tables("out")["runs.csv"];
        File.WriteAllText(Result("out", "manifest.json"), manifest);
        Run("out", "topologies=tree").Exits(0, "No journal could restore");
        Assert.Equal(runs, File.ReadAllText(Result("out", "previous/runs.csv")));
    }

    [Fact]
    public void A_clone_that_gives_the_same_bytes_needs_no_copy()
    {
        Run("out").Exits(0);
        File.Delete(Result("out", "journal.jsonl"));
        File.Delete(Result("out", OwnedFolder.LedgerName));
        Run("out").Exits(0);
        Assert.False(Directory.Exists(Result("out", "previous")));
    }

    [Fact]
    public void In_a_clone_every_file_of_a_report_is_known_for_setes_own_and_PDF_figures_are_drawn_again()
    {
        string[] sweep = ["algorithms.0.learningRate=0.1,0.2", "figures=effects"];
        Run("out", sweep).Exits(0);
        Sete("report", Result("out"), "--pdf").Exits(0);
        File.Delete(Result("out", OwnedFolder.LedgerName));
        Run("out", [.. sweep, "seeds=3"]).Exits(0, "kept in");
        Assert.NotEmpty(Directory.GetFiles(At("out/plots/small"), "*.pdf"));
    }

    [Theory]
    [InlineData("summary.csv")]
    [InlineData("welfare.tex")]
    public void A_file_that_was_edited_is_kept(string name)
    {
        Run("out").Exits(0);
        File.AppendAllText(Result("out", name), "mine");
        Run("out", "seeds=3").Exits(0, "kept in");
        Assert.EndsWith("mine", File.ReadAllText(Result("out", $"previous/{name}")), StringComparison.Ordinal);
    }

    [Fact]
    public void Running_over_a_released_folder_is_one_command_and_loses_nothing()
    {
        string config = CopyReleased("old");
        var tables = Tables("old");
        string journal = File.ReadAllText(Result("old", "journal.jsonl"));
        Sete("run", config, "--out", At("old")).Exits(0, "8 in the journal came from other numerical code", "kept in");
        Assert.StartsWith(journal, File.ReadAllText(Result("old", "journal.jsonl")), StringComparison.Ordinal);
        Assert.All(tables, table => Assert.Equal(table.Value, File.ReadAllText(Result("old", $"previous/{table.Key}"))));
    }

    [Theory]
    [InlineData("summary.csv")]
    [InlineData("manifest.json")]
    [InlineData("report.html")]
    public void A_file_that_sete_did_not_write_is_refused_before_any_run(string name)
    {
        Write($"out/results/small/{name}", "mine");
        Run("out").Exits(2, name, "did not write");
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(Result("out")))));
    }

    [Fact]
    public void A_strangers_file_under_the_name_of_an_optional_table_stays()
    {
        Write("out/results/small/comparison.csv", "mine");
        Run("out").Exits(0);
        Run("out", "seeds=3").Exits(0);
        Run("out", $"reference={Fixture("version-1/reference.csv")}").Exits(2, "did not write");
        Assert.Equal("mine", Tables("out")["comparison.csv"]);
    }

    [Fact]
    public void A_strangers_figure_is_neither_replaced_nor_removed()
    {
        Run("probe", "figures=effects").Exits(0);
        string name = Path.GetFileName(Directory.GetFiles(At("probe/plots/small"), "*.png")[0]);
        string mine = Write($"out/plots/small/{name}", "mine");
        Run("out").Exits(0);
        Run("out", "figures=effects").Exits(2, name, "did not write");
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Fact]
    public void An_input_is_never_an_output()
    {
        Run("out").Exits(0);
        var tables = Tables("out");
        string child = Write("child.json", """{ "extends": "small.json", "name": "small" }""");
        string[] one = ["--set=seeds=1", "--set=topologies=ring"];
        Sete(["export", Config, .. one, "--to", At("out/../small.json")]).Exits(2, "reads that file");
        Sete(["export", child, .. one, "--to", At("game.json"), "--solution", Config]).Exits(2, "reads that file");
        Sete(["export", Config, .. one, "--to", At("game.json"), "--solution", At("./game.json")]).Exits(2, "same file");
        Sete("check", child, "--baseline", Result("out"), "--junit", Config).Exits(2, "reads that file");
        Sete("check", child, "--baseline", At("nowhere"), "--junit", Config).Exits(2, "no such folder");
        Sete("check", child, "--baseline", Result("out"), "--junit", Result("out", "runs.csv")).Exits(2, "reads that file");
        Assert.Equal(Small, File.ReadAllText(At("small.json")));
        Run("out", $"reference={Result("out", "summary.csv")}", "firstSeed=50").Exits(2, "summary.csv", "reads that file");
        Assert.Equal(tables, Tables("out"));
    }

    [UnixFact]
    public void An_input_is_known_through_a_link()
    {
        Directory.CreateSymbolicLink(At("alias"), Root);
        File.CreateSymbolicLink(At("game.json"), "alias/small.json");
        Sete("export", Config, "--set=seeds=1", "--set=topologies=ring", "--to", At("game.json")).Exits(2, "reads that file");
    }

    [UnixFact]
    public void A_link_and_a_pipe_are_written_through()
    {
        Run("out").Exits(0);
        File.Move(Result("out", "runs.csv"), At("elsewhere.csv"));
        File.CreateSymbolicLink(Result("out", "runs.csv"), At("elsewhere.csv"));
        Run("out", "seeds=3").Exits(0);
        Assert.NotNull(new FileInfo(Result("out", "runs.csv")).LinkTarget);
        Assert.Equal(25, File.ReadAllLines(At("elsewhere.csv")).Length);

        Process.Start("mkfifo", [At("pipe")]).WaitForExit();
        var reader = Process.Start(new ProcessStartInfo("cat", [At("pipe")]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Sete("check", Config, "--set=seeds=3", "--baseline", Result("out"), "--junit", At("pipe")).Exits(0);
        Assert.Equal(0, new FileInfo(At("pipe")).Length);
        Finish(reader).Exits(0, "</testsuites>");
        Finish(Start(["check", Config, "--set=seeds=3", "--baseline", Result("out"), "--junit", "/dev/stdout"])).Exits(0, "</testsuites>", "Passed");
    }

    [Theory]
    [InlineData("runs.csv")]
    [InlineData("graphs.csv")]
    [InlineData("manifest.json")]
    [InlineData("welfare.tex")]
    public void If_one_file_cannot_be_replaced_none_is(string stuck)
    {
        Run("out").Exits(0);
        var before = Files();
        Directory.CreateDirectory(Result("out", $"{stuck}.sete-old.partial"));
        Run("out", "seeds=3", "save=curves").Exits(1, stuck, "no file was changed");
        Assert.Equal(before, Files());
    }

    [Fact]
    public void A_replacement_that_was_killed_half_way_is_undone_by_the_next_command()
    {
        Run("out").Exits(0);
        var before = Files();
        Replacement.Step[] steps = [Step(Result("out", "runs.csv")), Step(Result("out", "new.csv"))];
        new Replacement(steps, Result("out")).Apply(last: () =>
        {
            Directory.CreateDirectory(Result("killed"));
            foreach (string file in Directory.GetFiles(Result("out")))
                File.Copy(file, Result("killed", Path.GetFileName(file)));
        });

        Sete("check", Config, "--baseline", Result("killed")).Exits(2, "half replaced");
        Sete("report", Result("killed")).Exits(0);
        Assert.Equal(before, Files("killed"));
    }

    [Theory]
    [InlineData("a\u00a0b\u202fc")]
    [InlineData("#\"=1;2,'|\ufeff")]
    [InlineData("=1+1")]
    public void Any_label_is_read_back(string label)
    {
        string entry = $$"""topologies={ "kind": "ring", "label": {{JsonSerializer.Serialize(label)}} }""";
        Run("out", entry, "save=players").Exits(0);
        Assert.All(SavedResults.Read(ResultsFolder.Under(At("out"), "small")).Rows(PlayerRow.Table), row => Assert.Equal(label, row.Cell.Key.Topology));
        Sete("check", Config, "--baseline", Result("out"), "--set", entry, "--set=save=players").Exits(0);
    }

    [Fact]
    public void Any_players_name_is_read_back()
    {
        string[] names = [" two\nlines\r\nand more\t", "lone\rreturn", "\0\u001a\u00a0", "'=1", "\"", "#"];
        using (var stream = File.Create(At("players.csv")))
            CsvTable.Write(stream, ["player", "name"], names.Select((name, player) => new object?[] { player, name }), digits: 6);
        Assert.Equal(names, StoredCsv.Read(new InputFile(At("players.csv")), ["player", "name"]).Select(row => row.Text("name")));
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData(",", ";")]
    [InlineData("true", "TRUE")]
    public void Tables_that_git_or_a_spreadsheet_saved_again_still_read(string written, string saved)
    {
        Run("out").Exits(0);
        foreach (var (name, text) in Tables("out"))
            File.WriteAllText(Result("out", name), "\uFEFF" + text.Replace(written, saved, StringComparison.Ordinal));
        Sete("report", Result("out")).Exits(0);
        Sete("check", Config, "--baseline", Result("out")).Exits(0);
    }

    [Theory]
    [InlineData("runs.csv", true)]
    [InlineData("summary.csv", true)]
    [InlineData("curves.csv", true)]
    [InlineData("effects.csv", true)]
    [InlineData("leads.csv", true)]
    [InlineData("runs.csv", false)]
    [InlineData("leads.csv", false)]
    [InlineData("graphs.csv", false)]
    public void A_report_refuses_a_table_that_was_cut_short(string name, bool released)
    {
        if (released)
            CopyReleased("out");
        else
            Run("out").Exits(0);
        File.WriteAllLines(Result("out", name), File.ReadAllLines(Result("out", name))[..^1]);
        Sete("report", Result("out")).Exits(2, name, "disagrees with manifest.json");
    }

    [Fact]
    public void A_report_refuses_a_table_from_another_run()
    {
        Run("out").Exits(0);
        Run("other", "firstSeed=5").Exits(0);
        File.Copy(Result("other", "summary.csv"), Result("out", "summary.csv"), overwrite: true);
        Sete("report", Result("out")).Exits(2, "summary.csv disagrees");
    }

    private static Replacement.Step Step(string path)
    {
        string target = new OutputFile(path).Target, staged = target + ".staged";
        File.WriteAllText(staged, "new");
        return new Replacement.Step(target, staged, File.Exists(target) ? null : ContentDigest.OfFile(staged));
    }

    private Dictionary<string, string> Files(string folder = "out") => Directory.GetFiles(Result(folder))
        .Where(path => Path.GetFileName(path) != "journal.jsonl")
        .ToDictionary(path => Path.GetFileName(path), File.ReadAllText);
}
