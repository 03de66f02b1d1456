using System.Xml.Linq;

namespace Sete.Experiments.Tests;

public class GateTests : Sandbox
{
    [Fact]
    public void An_unchanged_experiment_passes()
    {
        Run("base").Exits(0);
        Check("--junit", At("gate.xml")).Exits(0, "16 recomputed runs", "every row and column of 8 CSV tables.\n");
        Check("--sample", "5").Exits(0, "5 recomputed runs", "Left out: the values of 11 other runs; curves.csv");
        Assert.Equal(8, XDocument.Load(At("gate.xml")).Descendants("testcase").Count(test => !test.HasElements));
    }

    [Theory]
    [InlineData("runs.csv", "welfare")]
    [InlineData("summary.csv", "mean")]
    [InlineData("curves.csv", "mean")]
    [InlineData("effects.csv", "effect")]
    public void One_moved_number_fails_though_the_journal_has_the_old_one(string file, string column)
    {
        Run("base").Exits(0);
        Edit(Result("base", file), 1, column, "0.123");
        Check("--junit", At("gate.xml")).Exits(1, "1 difference", "0.123", "If the change is intended");
        Assert.Single(XDocument.Load(At("gate.xml")).Descendants("failure"));
    }

    [Theory]
    [InlineData("steps=290", "steps")]
    [InlineData("seeds=7", "seeds")]
    [InlineData("topologies=ring", "missing")]
    [InlineData("actions=3,4", "missing")]
    [InlineData("rescaling=per-player", "per-player")]
    public void Other_settings_are_a_difference_and_never_a_skip(string setting, string named)
    {
        Run("base", "seeds=8").Exits(0);
        Check("seeds=8", setting).Exits(1, named);
        Check("seeds=8", setting, "--statistical").Exits(1, named);
    }

    [Fact]
    public void The_statistical_gate_accepts_other_seeds_and_not_other_behaviour()
    {
        Run("base", "seeds=20", "players=40").Exits(0);
        Check("seeds=20", "players=40", "firstSeed=100").Exits(1, "seeds");
        Check("seeds=20", "players=40", "firstSeed=100", "--statistical").Exits(0);

        // A baseline from a learner with a fault, under the manifest of one without.
        Run("faulty", "seeds=20", "players=40", """algorithms=[{ "kind": "pga", "label": "pga", "learningRate": "T^(-2/3)/4" }, "exp3"]""").Exits(0);
        File.Copy(Result("faulty", "runs.csv"), Result("base", "runs.csv"), overwrite: true);
        Check("seeds=20", "players=40", "firstSeed=100", "--statistical").Exits(1, "welfare / ");
    }

    [Fact]
    public void A_statistical_gate_that_could_not_fail_is_refused()
    {
        Run("base").Exits(0);
        Check("--statistical").Exits(2, "too few");
    }

    [Fact]
    public void A_missing_baseline_is_bad_input() => Check().Exits(2, "no such folder");

    [Theory]
    [InlineData("steps=150", "steps 300 → 150")]
    [InlineData("players=9", "players 7 → 9")]
    [InlineData("seeds=3", "seeds 2 (0 to 1) → 3 (0 to 2)")]
    [InlineData("algorithms.0.learningRate=0.5", "pga learningRate 0.0223144 → 0.5")]
    [InlineData("topologies=ring,star", "topology erdos-renyi → star")]
    public void A_changed_setting_gets_one_line_and_then_what_it_did(string setting, string line)
    {
        Run("base").Exits(0);
        string[] lines = Check(setting).Exits(1, "That moved", "welfare", $"--set {setting}").Out.ReplaceLineEndings("\n").Split('\n');
        Assert.Equal([line], lines.Where(text => text.Contains('→', StringComparison.Ordinal)).Select(text => text.Trim()));
    }

    [Fact]
    public void A_setting_is_printed_as_it_was_typed()
    {
        const string Code = """
            class Mine(string mode) : BanditLearner(0)
            {
                protected override BanditUpdate CreatePlayer(int actions, bool payments) => (_, _, _, _) => { };
            }
            """;
        string[] Mode(string text) => [$$"""algorithms={ "kind": "mine", "mode": "{{text}}" }""", "--with", Write("mine.cs", Code)];
        Run("base", Mode("very steps=5")).Exits(0);
        Check([.. Mode("é, (a=b) 100%20"), "--junit", At("gate.xml")]).Exits(1).Prints("mine mode very steps=5 → é, (a=b) 100%20");
        Assert.Contains("very steps=5 → é, (a=b) 100%20", XDocument.Load(At("gate.xml")).Root!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void A_new_label_is_named_and_moves_no_mean()
    {
        Run("base").Exits(0);
        Check("algorithms.0.label=ours").Exits(1, "algorithm label \"pga\" → \"ours\"", "That moved no mean");
    }

    [Fact]
    public void A_stray_row_switches_off_no_other_check()
    {
        Run("base").Exits(0);
        string runs = Result("base", "runs.csv");
        File.AppendAllText(runs, File.ReadAllLines(runs)[1].Replace("ring", "unknown", StringComparison.Ordinal) + "\n");
        Edit(Result("base", "curves.csv"), 3, "mean", "99");
        Check().Exits(1, "stray or repeated", "curves.csv mean");
        Check("--sample", "1").Exits(1, "stray or repeated");
    }

    [Fact]
    public void A_table_that_is_not_compared_is_named_and_one_that_is_gone_is_an_error()
    {
        Run("base", "save=curves").Exits(0);
        Write("base/results/small/notes.csv", "a,b\n");
        Check().Exits(0, "Left out: notes.csv", "run-curves.csv, which this config does not give");
        File.Delete(Result("base", "leads.csv"));
        Check().Exits(2, "leads.csv: no such file");
    }

    [Fact]
    public void A_repeated_row_gets_a_message_from_the_statistical_gate()
    {
        Run("base", "seeds=8").Exits(0);
        string[] lines = File.ReadAllLines(Result("base", "runs.csv"));
        File.WriteAllLines(Result("base", "runs.csv"), [.. lines[..2], lines[1], .. lines[3..]]);
        Check("seeds=8", "--statistical").Exits(2, "runs.csv", "seed 0 is repeated");

        File.WriteAllLines(Result("base", "runs.csv"), lines);
        Edit(Result("base", "runs.csv"), 1, "welfare_share", "1");
        Check("seeds=8", "--statistical").Exits(2, "runs.csv", "has other metrics");
    }

    [Theory]
    [InlineData("1.1e-16", 0)]
    [InlineData("3e-8", 0)]
    [InlineData("1e-4", 1)]
    public void The_statistical_gate_ignores_rounding_and_no_more(string gap, int code)
    {
        string[] noVariance = ["topologies=ring", "players=8", "actions=2", "payoffs=prisoners-dilemma", "algorithms=gradient", "steps=200", "seeds=8"];
        Run("base", noVariance).Exits(0);
        var zeros = Rows("base", "runs.csv").FindAll(row => row.Text("nash_gap") == "0");
        Assert.Equal(8, zeros.Count);
        zeros.ForEach(row => Edit(Result("base", "runs.csv"), row.Row.Line - 1, "nash_gap", gap));
        Check([.. noVariance, "--statistical"]).Exits(code);
    }

    [Fact]
    public void JUnit_tells_cells_apart_and_skips_those_that_did_not_run()
    {
        string[] grid = ["steps=10,20", """paymentRule={ "kind": "paper", "scale": [0.5, 1] }"""];
        Run("base", grid).Exits(0);
        Check([.. grid, "--sample", "1", "--junit", At("gate.xml")]).Exits(0);
        var report = XDocument.Load(At("gate.xml"));
        Assert.Equal(24, report.Descendants("testcase").Select(test => (string?)test.Attribute("name")).Distinct().Count());
        Assert.Equal(23, report.Descendants("skipped").Count());
        Assert.Equal("23", (string?)report.Descendants("testsuite").Single().Attribute("skipped"));

        // What Jenkins' schema allows on the root, and a time in its form wherever readers look for one.
        Assert.Equal(["name", "tests", "failures", "errors", "time"], report.Root!.Attributes().Select(attribute => attribute.Name.LocalName));
        var timed = report.Descendants().Where(element => element.Name.LocalName.StartsWith("test", StringComparison.Ordinal));
        Assert.All(timed, element => Assert.Matches(@"^\d+\.\d{3}$", (string?)element.Attribute("time")));
    }

    [Theory]
    [InlineData("runs.csv", "players=7", "runs.csv")]
    [InlineData("manifest.json", "players=7", "manifest.json")]
    [InlineData("report.html", "players=none", "players")]
    public void An_error_replaces_the_earlier_green_JUnit_file(string emptied, string setting, string named)
    {
        Run("base").Exits(0);
        Check("--junit", At("gate.xml")).Exits(0);
        File.WriteAllText(Result("base", emptied), "");
        Check("--junit", At("gate.xml"), setting).Exits(2);
        Assert.Contains(named, XDocument.Load(At("gate.xml")).Descendants("error").Single().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edit_to_a_users_file_fails_only_through_its_numbers_and_a_failed_run_is_an_error()
    {
        string[] Learner(string update)
        {
            string code = $$"""
                using Sete.Engine.Learning;
                public class Mine() : BanditLearner(0.1)
                {
                    protected override BanditUpdate CreatePlayer(int actions, bool payments) => (strategy, action, _, signal) => { {{update}} };
                }
                """;
            return ["algorithms=mine", "--with", Write("mine.cs", code)];
        }
        Run("base", Learner("")).Exits(0);
        Check(Learner("/* nothing */")).Exits(0, "was edited");
        Check(Learner("strategy[action] += signal; Simplex.Project(strategy);")).Exits(1, "was edited", "welfare", "--set algorithms=mine --with ");
        Check([.. Learner("throw new System.Exception(\"planted\");"), "--junit", At("gate.xml")]).Exits(1, "did not finish");
        Assert.Equal(4, XDocument.Load(At("gate.xml")).Descendants("error").Count(error => error.Value.Contains("planted", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_moved_optimum_that_was_not_proven_is_called_a_corrected_result()
    {
        Run("base", "optimum=true").Exits(0);
        Edit(Result("base", "runs.csv"), 1, "welfare_bound", "99");
        Check("optimum=true").Exits(1, "optimum was not proven");
    }

    [Fact]
    public void A_released_baseline_is_compared_in_its_own_columns()
    {
        string config = CopyReleased("old");
        Sete("check", config, "--baseline", Result("old")).Exits(0, "7 CSV tables", "The baseline lacks slack");
        Edit(Result("old", "comparison.csv"), 1, "verdict", "unsure");
        Sete("check", config, "--baseline", Result("old")).Exits(1, "comparison.csv verdict");
    }

    private Answer Check(params string[] options) => Sete(["check", Write("small.json", Small), "--baseline", Result("base"), .. Flags(options)]);
}
