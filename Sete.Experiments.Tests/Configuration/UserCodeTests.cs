using Sete.Experiments.Configuration;

namespace Sete.Experiments.Tests;

public class UserCodeTests : Sandbox
{
    private const string EveryAxis = """
        /// <summary>Each player is joined to the next few.</summary>
        sealed class Line(int reach = 1) : Topology
        {
            protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
                from i in Enumerable.Range(0, players) from j in Enumerable.Range(i + 1, reach) where j < players select (i, j);
        }

        sealed class Matching(bool matches = true) : PayoffModel
        {
            protected override void Fill(PayoffSheet sheet, RandomSource random) => sheet.FillEach((i, j, a, b) => (a == b) == matches ? 1 : 0);
        }

        sealed class Halved : PaymentRule
        {
            protected override double Amount(Encounter encounter) => encounter.WillingnessToPay / 2;
        }

        enum Lean { ToFirst, ToLast }

        sealed class Stubborn(Lean lean = Lean.ToFirst) : BanditLearner(0)
        {
            protected override BanditUpdate CreatePlayer(int actions, bool payments) => (strategy, _, _, _) =>
            {
                strategy.Clear();
                strategy[lean == Lean.ToFirst ? 0 : actions - 1] = 1;
            };
        }
        """;

    [Fact]
    public void A_class_on_each_axis_gives_the_numbers_worked_by_hand()
    {
        string[] own = ["""topologies={ "kind": "line", "reach": [1, 2] }""", "payoffs=matching", "algorithms=stubborn", "paymentRule=halved"];
        Run("out", [.. own, With(EveryAxis)]).Exits(0);

        // All 7 match. A reach of 1 gives 6 edges, each worth 1/2 to both ends; a reach of 2 gives 11, each worth 1/4.
        var paid = Rows("out", "runs.csv").Where(row => row.Boolean("payments") && row.Whole("seed") == 0);
        Assert.Equal([(1, 6, 3), (2, 5.5, 2.75)], paid.Select(row => (row.Number("topology.reach"), row.Number("welfare"), row.Number("transfers"))));
        Sete("report", Result("out")).Exits(0);
    }

    [Fact]
    public void The_list_shows_a_class_with_its_comment_and_parameters() =>
        Sete("list", With(EveryAxis)).Exits(0, "Each player is joined to the next few.", "to-first, to-last. Default: to-first.", "Default: true.");

    [Theory]
    [InlineData("""topologies={ "kind": "line", "reach": 1.5 }""", "expected a whole number")]
    [InlineData("""topologies={ "kind": "line", "reech": 1 }""", "Did you mean \"reach\"")]
    [InlineData("""algorithms={ "kind": "stubborn", "lean": "up" }""", "to-first")]
    public void A_classs_parameters_are_checked_like_any_other(string setting, string named) => Run("out", setting, With(EveryAxis)).Exits(2, named);

    [Fact]
    public void A_config_alone_runs_no_code()
    {
        With(EveryAxis);
        Run("out", "topologies=line").Exits(2, "unknown kind", "--with");
    }

    [Fact]
    public void An_edit_recomputes_the_runs_that_use_the_file_and_no_others_on_the_same_games()
    {
        string[] options = ["algorithms=pga,stubborn", "topologies=ring"];
        Run("out", [.. options, With(EveryAxis)]).Exits(0, "8 runs to do");
        var before = Tables("out");
        Run("out", [.. options, With(EveryAxis.ReplaceLineEndings("\r\n"))]).Exits(0, "0 runs to do");
        Run("out", [.. options, With(EveryAxis + "// a thought")]).Exits(0, "4 runs to do; 4 reused");
        Assert.Equal(before, Tables("out"));
    }

    [Theory]
    [InlineData("\n\nclass Mine : Topology { int x = \"\"; }", "mine.cs, line 3")]
    [InlineData("Console.WriteLine(1);", "outside any class")]
    [InlineData("class Helper;", "no class here derives")]
    [InlineData("\nclass Ring : Topology { EDGES }", "line 2: Ring: it would be the kind \"ring\"")]
    [InlineData("class Mine(Random source) : Topology { EDGES }", "the parameter source is a Random")]
    [InlineData("class Mine(double cap = double.NaN) : Topology { EDGES }", "the parameter cap has a default")]
    [InlineData("class Mine(int label = 1) : Topology { EDGES }", "Rename it")]
    [InlineData("class Mine : Topology { public Mine() { } public Mine(int k) { } EDGES }", "2 public constructors")]
    [InlineData("class Mine(int k) : Topology { EDGES }", "needs a \"k\"")]
    [InlineData("class Mine : Topology { public Mine() => throw new ArgumentException(\"never\"); EDGES }", "Mine threw ArgumentException")]
    public void A_file_that_gives_no_usable_kind_is_refused(string code, string named)
    {
        const string Edges = "protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) => [];";
        Run("out", "topologies=mine", With(code.Replace("EDGES", Edges, StringComparison.Ordinal))).Exits(2, named);
    }

    [Theory]
    [InlineData("throw new InvalidOperationException(\"planted\")", "Broken threw InvalidOperationException at")]
    [InlineData("strategy[0] = 2", "distribution")]
    [InlineData("strategy[0] = double.NaN", "distribution")]
    public void A_broken_learner_fails_its_own_runs_by_name(string update, string named)
    {
        string code = $"class Broken() : BanditLearner(0) {{ protected override BanditUpdate CreatePlayer(int actions, bool payments) => (strategy, _, _, _) => {update}; }}";
        Run("out", "algorithms=pga,broken", With(code)).Exits(1, "broken with payments", named, "8 of 16 runs failed");
        Run("out", "algorithms=pga").Exits(0, "0 runs to do");
    }

    // In a process of its own, which a fault here would end.
    [Theory]
    [InlineData("(_, _, _, _) => Environment.Exit(0)", "Broken tried to end the process at mine.cs, line 4, with Environment.Exit(0).")]
    [InlineData("(_, _, _, _) => FailFast(\"no\")", "Broken tried to end the process at mine.cs, line 4")]
    [InlineData("(strategy, _, _, _) => strategy[0] = Deeper(0)", "Broken overflowed the stack at mine.cs, line 5")]
    [InlineData("CreatePlayer(actions, payments)", "Broken overflowed the stack at mine.cs, line 4")]
    [InlineData("""(_, _, _, _) => typeof(Environment).GetMethod("Exit")!.Invoke(null, [0])""", "--with ended the process")]
    public void A_class_that_would_end_the_process_is_a_failure(string update, string named)
    {
        With($$"""
            using static System.Environment;
            class Broken() : BanditLearner(0)
            {
                protected override BanditUpdate CreatePlayer(int actions, bool payments) => {{update}};
                static int Deeper(int depth) => Deeper(depth + 1);
            }
            """);
        string[] run = ["run", Write("small.json", Small), "--set=algorithms=broken", "--set=topologies=ring", "--set=seeds=1"];

        // Fully optimised from the start, a recursion in the last place would become a loop.
        var answer = Finish(Start([.. run, "--with=mine.cs"], ("DOTNET_TieredCompilation", "0")));
        Assert.NotEqual(0, answer.Code);
        Assert.Contains(named, answer.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("algorithms", "BanditLearner(0) { protected override BanditUpdate CreatePlayer(int a, bool p)", "CreatePlayer")]
    [InlineData("algorithms", "FullInformationLearner { protected override FullInformationUpdate CreatePlayer(int a, bool p)", "CreatePlayer")]
    [InlineData("algorithms", "Learner { public override Dynamics Start(PolymatrixGame g, bool p, ulong s)", "Start")]
    [InlineData("topologies", "Topology { protected override IEnumerable<(int From, int To)> Edges(int n, RandomSource r)", "Edges")]
    [InlineData("paymentRule", "PaymentRule { protected override double Amount(Encounter e) => 0; "
        + "protected override IEnumerable<int> Payers(PolymatrixGame g, RandomSource r)", "Payers")]
    public void A_null_names_its_class_and_method(string key, string code, string method)
    {
        var answer = Run("out", $"{key}=mine", With($"class Mine() : {code} => null!; }}"));
        Assert.NotEqual(0, answer.Code);
        Assert.Contains($"Mine returned null from {method}", answer.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void What_a_class_keeps_in_its_fields_does_not_pass_between_runs()
    {
        const string Code = """
            class Counting() : BanditLearner(0)
            {
                private int players;

                protected override BanditUpdate CreatePlayer(int actions, bool payments) =>
                    ++players > 7 ? throw new InvalidOperationException("shared") : (_, _, _, _) => { };
            }
            """;
        Run("out", "algorithms=counting", With(Code)).Exits(0);
    }

    [Fact]
    public void A_sparse_topology_is_not_taken_for_a_complete_one() =>
        Run("out", "topologies=line", "players=100000", "--dry-run", With(EveryAxis)).Exits(0);

    [Fact]
    public void The_file_reaches_shards_and_Slurm_jobs()
    {
        string[] options = ["--set=algorithms=stubborn", With(EveryAxis)];
        Run("whole", options).Exits(0);
        Assert.All([0, 1], shard => Run($"s{shard}", [.. options, $"--shard={shard}/2"]).Exits(0));
        Sete(["merge", At("small.json"), At("s0"), At("s1"), "--out", At("merged"), .. options]).Exits(0);
        Assert.Equal(Tables("whole"), Tables("merged"));

        Sete(["slurm", At("small.json"), "--shards=2", "--out", At("jobs"), .. options]).Exits(0);
        Assert.All(["shard", "merge"], job => Assert.Contains($"'--with={At("mine.cs")}'", File.ReadAllText(At($"jobs/slurm/small/{job}.sbatch")), StringComparison.Ordinal));
    }

    [Fact]
    public void The_learner_template_runs_and_passes_its_gate()
    {
        Sete("init", "learner", "--out", Root).Exits(0, "--with");
        Assert.InRange(File.ReadAllLines(At("learner.cs")).Length, 10, 29);
        string[] small = [At("learner.json"), "--with", At("learner.cs"), "--set=steps=50", "--set=seeds=2", "--set=figures=none"];
        Sete(["run", .. small, "--out", Root]).Exits(0, "decaying-pga");
        Sete(["check", .. small, "--baseline", At("results/learner")]).Exits(0, "Passed");
    }

    [Fact]
    public void The_library_example_gives_kinds_once_its_statements_are_removed()
    {
        string page = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "Docs", "extending.md"));
        string example = page.Split("```csharp")[1].Split("```")[0];
        var classes = example.Split('\n').Where(line => !line.StartsWith("var ", StringComparison.Ordinal) && !line.StartsWith("Console.", StringComparison.Ordinal));
        Run("out", "topologies=line", "algorithms=decaying-pga", With(string.Join('\n', classes))).Exits(0);
    }

    [Fact]
    public void The_schema_can_include_a_users_kinds()
    {
        With(EveryAxis);
        Assert.Contains("\"stubborn\"", ConfigSchema.Text(Kinds.With([At("mine.cs")])), StringComparison.Ordinal);
    }

    private string With(string code) => $"--with={Write("mine.cs", code)}";
}
