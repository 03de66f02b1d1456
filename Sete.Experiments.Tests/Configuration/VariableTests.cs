namespace Sete.Experiments.Tests;

public class VariableTests : Sandbox
{
    private const string Degrees = """topologies=[{ "kind": "watts-strogatz", "k": "d" }, { "kind": "barabasi-albert", "label": "BA({d})", "m": "d/2" }, "ring"]""";

    [Fact]
    public void A_cell_takes_only_the_variables_that_it_uses_and_meets_the_games_of_the_plain_number()
    {
        Run("out", Degrees, "variables.d=2,4", "algorithms=pga", "payments=true", "seeds=1").Exits(0);
        var runs = Rows("out", "runs.csv");
        Assert.Equal(
            [("watts-strogatz k=d d=2", "2", 7), ("watts-strogatz k=d d=4", "4", 14), ("BA(2)", "2", 6), ("BA(4)", "4", 10), ("ring", "", 7)],
            runs.Select(row => (row.Text("topology"), row.Text("variable.d"), row.Whole("edges"))));

        Run("plain", """topologies={ "kind": "watts-strogatz", "k": 4 }""", "algorithms=pga", "payments=true", "seeds=1").Exits(0);
        Assert.Equal(Rows("plain", "runs.csv").Single().Number("welfare"), runs[1].Number("welfare"));
    }

    [Fact]
    public void Entries_that_share_a_variable_agree_on_it_and_a_matrix_may_use_one()
    {
        string[] settings =
        [
            """topologies={ "kind": "watts-strogatz", "k": "d" }""", "actions=2", "algorithms=gradient", "seeds=1", "payments=false",
            """payoffs={ "kind": "bimatrix", "row": [["x * d", "x * d"], [0, 0]] }""", """variables={ "d": [2, 4], "x": [1, 10] }""",
        ];
        Run("out", settings).Exits(0);

        // The first action dominates, and gives x·d on each of the 7·d arcs.
        Assert.Equal([28, 280, 112, 1120], Rows("out", "runs.csv").Select(row => Math.Round(row.Number("own_welfare"))));
    }

    [Fact]
    public void The_run_without_payments_stands_once_for_a_variable_of_the_rule()
    {
        Run("out", "topologies=ring", "algorithms=pga", """paymentRule={ "kind": "paper", "scale": "s/2" }""", "variables.s=1,2", "seeds=1").Exits(0);
        Assert.Equal(["1", "2", ""], Rows("out", "runs.csv").Select(row => row.Text("variable.s")));
        Assert.Equal(2, Rows("out", "effects.csv").Count(row => row.Text("metric") == "welfare"));
    }

    [Theory]
    [InlineData(Degrees)]
    [InlineData("players=4*d")]
    public void A_variable_is_an_axis_of_the_figures_and_survives_the_manifest(string use)
    {
        string[] settings = [use, "variables.d=2,4", "figures=sweeps"];
        Run("out", settings).Exits(0);
        Assert.True(File.Exists(At("out/plots/small/sweep-d-effect.png")));
        Sete("report", Result("out")).Exits(0);
        Sete(["check", At("small.json"), "--baseline", Result("out"), .. Flags(settings)]).Exits(0, "Passed");
    }

    [Theory]
    [InlineData("""{ "d": 2, "idle": [1, 2] }""", "variables.idle: no expression uses")]
    [InlineData("""{ "e": 2 }""", "\"d\" means nothing here")]
    [InlineData("""{ "d": [2, 2] }""", "repeats an earlier value")]
    [InlineData("""{ "d": 2, "D": 4 }""", "variables.D")]
    [InlineData("""{ "d": 2, "N": 4 }""", "already has a meaning")]
    [InlineData("""{ "d": 2, "2x": 4 }""", "a variable's name")]
    [InlineData("""{ "d": "many" }""", "variables.d")]
    [InlineData("""{ "d": [2, 2.5] }""", "at d = 2.5")]
    [InlineData("[1]", "expected an object")]
    public void A_wrong_variable_is_refused_by_name(string variables, string message) => Run("out", Degrees, $"variables={variables}").Refuses(message);
}
