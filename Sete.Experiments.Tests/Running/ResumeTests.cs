using System.Diagnostics;
using Sete.Experiments.Commands;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Tests;

public class ResumeTests : Sandbox
{
    private string JournalPath => Result("out", Journal.FileName);

    [Fact]
    public void Only_what_is_missing_or_changed_is_computed()
    {
        Run("out").Exits(0, "16 runs to do");
        Run("out").Exits(0, "0 runs to do; 16 reused");
        Run("out", "seeds=3").Exits(0, "8 runs to do; 16 reused");
        Run("out", "algorithms.0.learningRate=0.5").Exits(0, "8 runs to do; 8 reused");
        Run("out", "checkpoints=4").Exits(0, "16 runs to do.");
        Run("out", "--fresh").Exits(0, "16 runs to do.");
    }

    [Fact]
    public void A_journal_cut_anywhere_resumes_to_the_same_bytes()
    {
        Run("out").Exits(0);
        var whole = Tables("out");
        byte[] journal = File.ReadAllBytes(JournalPath);
        foreach (int length in Enumerable.Range(0, 12).Select(part => part * journal.Length / 12).Concat([5, Journal.Header.Length, journal.Length - 1]))
        {
            File.WriteAllBytes(JournalPath, journal[..length]);

            // A record that lacks only its line end is whole.
            int finished = Math.Max(0, journal[..(length + 1)].Count(letter => letter == '\n') - 2);
            Run("out").Exits(0, $": {Words.Count(16 - finished, "run")} to do");
            Assert.Equal(whole, Tables("out"));
            Run("out").Exits(0, "16 reused from the journal.");
        }
    }

    [Fact]
    public void A_damaged_record_and_one_from_other_code_are_computed_again()
    {
        Run("out").Exits(0);
        string[] lines = File.ReadAllLines(JournalPath);
        lines[4] = lines[4].Replace("\"edges\":", "\"edges\":1", StringComparison.Ordinal);
        lines[5] = (JournalEntry.Parse(lines[5])! with { Engine = "other" }).ToLine().TrimEnd();
        File.WriteAllLines(JournalPath, lines);
        Run("out").Exits(0, "2 runs to do", "1 in the journal came from other numerical code", "1 damaged record");
    }

    [Fact]
    public void A_newer_journal_is_refused_by_its_version_and_kept()
    {
        Write("out/results/small/journal.jsonl", "{\"journalVersion\":7}\nfuture");
        Run("out").Exits(2, "journal.jsonl", "version 7", "--fresh");
        Assert.EndsWith("future", File.ReadAllText(JournalPath), StringComparison.Ordinal);
        Run("out", "--fresh").Exits(0, "is kept in");
        Assert.EndsWith("future", File.ReadAllText(Result("out", "previous/journal.jsonl")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_only_has_the_journals_name_is_left_alone()
    {
        Write("out/results/small/journal.jsonl", "{\"monday\": \"rain\"}");
        Run("out").Exits(2, "not a journal");
        Assert.Equal("{\"monday\": \"rain\"}", File.ReadAllText(JournalPath));
    }

    [Theory]
    [InlineData("")]
    [InlineData("{\"journalVe#sion\":1}\n")]
    [InlineData("\0\0\0\0\0\0")]
    [InlineData("\uFEFF{\"journalVersion\":1}\r\n")]
    public void Intact_records_survive_a_damaged_header(string header)
    {
        Run("out").Exits(0);
        File.WriteAllText(JournalPath, header + string.Join('\n', File.ReadAllLines(JournalPath).Skip(2)) + "\n");
        Run("out").Exits(0, "0 runs to do; 16 reused");
    }

    [Fact]
    public void A_damaged_line_end_loses_neither_record()
    {
        Run("out").Exits(0);
        File.WriteAllText(JournalPath, File.ReadAllText(JournalPath).Replace('\n', '#'));
        Run("out", "seeds=3").Exits(0, "8 runs to do; 16 reused");
        Run("out", "seeds=3").Exits(0, "24 reused");
    }

    [Fact]
    public void Fresh_recomputes_the_runs_that_it_names_and_keeps_the_others()
    {
        Run("out").Exits(0);
        string journal = File.ReadAllText(JournalPath);
        Run("out", "seeds=1", "--fresh").Exits(0, "8 runs to do.", "8 of 8 runs");
        Assert.StartsWith(journal, File.ReadAllText(JournalPath), StringComparison.Ordinal);
        Run("out").Exits(0, "16 reused");
    }

    [Fact]
    public void Fresh_replaces_a_wrong_record_and_keeps_the_tables_that_came_from_it()
    {
        Run("whole").Exits(0);
        Run("out").Exits(0);
        var entry = JournalEntry.Parse(File.ReadAllLines(JournalPath)[^1])!;
        entry.Result!.Values["welfare"] = 99;
        File.AppendAllText(JournalPath, entry.ToLine());
        Assert.Contains(",99,", Run("out").Exits(0).Out + Tables("out")["runs.csv"], StringComparison.Ordinal);

        Run("out", "--fresh").Exits(0, "warning: ", "another result", "No journal could restore");
        Run("out").Exits(0, "16 reused");
        Assert.Equal(Tables("whole"), Tables("out"));
    }

    [Fact]
    public void An_interrupted_fresh_run_loses_no_record()
    {
        Run("out").Exits(0);
        using var log = new StringWriter();
        int code = Cli.Run(["run", At("small.json"), "--out", At("out"), "--fresh"], new Terminal(log, log, new CancellationToken(canceled: true)));
        new Answer(code, log.ToString(), "").Exits(130, "16 of those are from before this --fresh");
        Run("out").Exits(0, "16 reused");
    }

    [Fact]
    public void Many_players_are_recorded_in_parts_and_count_only_if_all_are_there()
    {
        string[] large = ["topologies=ring", "players=7000", "steps=2", "seeds=1", "algorithms=pga", "payments=true", "save=players"];
        Run("out", large).Exits(0);
        string players = Tables("out")["players.csv"];
        Run("out", large).Exits(0, "1 reused");
        Assert.Equal(players, Tables("out")["players.csv"]);

        string[] lines = File.ReadAllLines(JournalPath);
        Assert.Equal(7, lines.Length);
        foreach (int lost in new[] { 2, 3, 4, 5 })
        {
            File.WriteAllLines(JournalPath, lines.Where((_, line) => line != lost));
            Assert.Null(JournalContent.Read(JournalPath).Results.Single().Value.Players);
        }
    }

    [Fact]
    public void Another_search_for_the_optimum_retires_only_the_runs_that_used_it()
    {
        Run("out").Exits(0);
        Run("out", "optimum=true").Exits(0);
        static string Aged(JournalEntry entry) => (entry with { Engine = entry.Engine.Replace("optimum.", "optimum.0", StringComparison.Ordinal) }).ToLine();
        File.WriteAllText(JournalPath, string.Concat(File.ReadAllLines(JournalPath).Skip(1).Select(line => Aged(JournalEntry.Parse(line)!))));
        Run("out").Exits(0, "16 reused");
        Run("out", "optimum=true").Exits(0, "16 runs to do", "other numerical code");
    }

    [Fact]
    public void A_second_process_is_refused()
    {
        using (ResultsFolder.Under(At("out"), "small").Lock())
            Finish(Start(["run", Write("small.json", Small), "--out", "out"])).Exits(2, "another sete process");
        Run("out").Exits(0);
    }

    [UnixFact]
    public void Without_a_working_file_lock_a_live_process_still_keeps_others_out_and_a_dead_one_does_not()
    {
        string[] command = ["run", Write("small.json", Small), "--out", "out"];
        var noLocks = ("DOTNET_SYSTEM_IO_DISABLEFILELOCKING", "1");
        using var holder = Start([.. command, "--set", "steps=1e8", "--set", "players=1000", "--threads", "1"], noLocks);
        try
        {
            Assert.Contains("runs to do", holder.StandardError.ReadLine(), StringComparison.Ordinal);
            Finish(Start(command, noLocks)).Exits(2, "another sete process");
        }
        finally
        {
            holder.Kill();
            holder.WaitForExit();
        }
        Finish(Start(command, noLocks)).Exits(0);
    }

    [Fact]
    public void Another_machines_claim_holds_while_it_keeps_changing()
    {
        string claim = Write($"folder/{FolderLock.OwnerName}", "elsewhere\n1\n");
        using (new Timer(_ => File.AppendAllText(claim, "0"), null, 50, 50))
            Assert.Throws<InputException>(() => new FolderLock(At("folder"), TextWriter.Null, TimeSpan.FromSeconds(60)));

        Write($"silent/{FolderLock.OwnerName}", "elsewhere\n1\n");
        new FolderLock(At("silent"), TextWriter.Null, TimeSpan.FromSeconds(0.2)).Dispose();
        Assert.Empty(Directory.GetFileSystemEntries(At("silent")));
    }

    [Fact]
    public void A_failing_run_stops_no_other_and_is_tried_again()
    {
        var experiment = new Experiment(Config.Load(Write("small.json", Small), []));
        string doomed = Running.Run.AllOf(experiment)[0].Id;
        var scheduler = new Scheduler(2, 1e9) { Execute = (run, game) => run.Id == doomed ? throw new ArithmeticException("planted") : run.Execute(game) };
        using var log = new StringWriter();
        using (var work = new Resumption(experiment, ResultsFolder.Under(At("out"), "small"), shard: null, fresh: false))
            Assert.False(work.Finish(RunProgress.On(new Terminal(log, log, default), scheduler)));
        Assert.Contains("seed 0: planted", log.ToString(), StringComparison.Ordinal);
        Run("out").Exits(0, "1 run to do; 15 reused");
    }

    [Fact]
    public void A_write_that_fails_replaces_no_table()
    {
        Run("out").Exits(0);
        var before = Tables("out");
        Directory.CreateDirectory(Result("out", "effects.csv.partial"));
        Assert.NotEqual(0, Run("out", "seeds=3").Code);
        Assert.Equal(before, Tables("out"));
        Directory.Delete(Result("out", "effects.csv.partial"));
        Run("out", "seeds=3").Exits(0, "24 reused");
    }

    [UnixFact]
    public void SIGTERM_exits_130_and_says_how_to_go_on()
    {
        var process = Start(["run", Write("small.json", Small), "--set", "steps=1e8", "--set", "players=1000"]);
        Assert.Contains("runs to do", process.StandardError.ReadLine(), StringComparison.Ordinal);
        Process.Start("bash", ["-c", $"kill -TERM {process.Id}"]).WaitForExit();
        Finish(process).Exits(130, "run the same command again");
    }

    [UnixFact]
    public void Ctrl_C_during_the_search_for_an_optimum_exits_130_and_records_no_run()
    {
        string[] hard = ["topologies=complete", "players=80", "actions=5", "payoffs=uniform", "steps=1", "optimum=true", "seeds=50"];
        var process = Start(["run", Write("small.json", Small), "--out", "out", "--threads", "1", .. Flags(hard)]);
        Assert.Contains("runs to do", process.StandardError.ReadLine(), StringComparison.Ordinal);
        Process.Start("bash", ["-c", $"sleep 0.3; kill -INT {process.Id}"]).WaitForExit();
        Finish(process).Exits(130, "Interrupted");
        Assert.Empty(JournalContent.Read(JournalPath).Results);
    }
}
