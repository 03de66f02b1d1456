using System.Xml.Linq;

namespace Sete.Experiments.Tests;

public class GateTests : Sandbox
{
    [Fact]
    public void An_unchanged_experiment_passes()
    {
        Run("base").Exits(0);
        Check("--junit", At("gate.xml")).Exits(0, "16 recomputed runs");
        Check("--sample", "5").Exits(0, "5 recomputed runs");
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
        string[] lines = File.ReadAllLines(Result("base", file)), fields = lines[1].Split(',');
        fields[Array.IndexOf(lines[0].Split(','), column)] = "0.123";
        File.WriteAllLines(Result("base", file), [lines[0], string.Join(',', fields), .. lines[2..]]);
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

    private Answer Check(params string[] options) => Sete(["check", Write("small.json", Small), "--baseline", Result("base"), .. Flags(options)]);
}
