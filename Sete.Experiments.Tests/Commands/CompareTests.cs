using System.Text.Json.Nodes;
using Sete.Experiments.Commands;
using Sete.Experiments.Commands.Solutions;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Solvers;

namespace Sete.Experiments.Tests;

public class CompareTests : Sandbox
{
    private const string Chicken = "2  2 2  6 7 2 0  6 2 7 0";

    [Fact]
    public void Chicken_is_compared_in_words_and_in_JSON()
    {
        string game = Write("chicken.gam", Chicken);
        var text = Sete("compare", game).Exits(0).Prints("10.5", "87.5%", "worst Nash equilibrium: 1.333.", "moves 2 between", "subsidy of 2 to");
        Assert.Empty(text.Error);

        var json = Json(game);
        Assert.Equal(["optimum", "sete", "best-nash", "worst-nash", "best-ce", "best-cce"], json["concepts"]!.AsArray().Select(row => (string)row!["concept"]!));
        Assert.Equal((1, 2.0, 2.0), ((int)json["version"]!, (double)json["subsidy"]!, (double)json["transfers"]!));
        Assert.Equal((10.5, 10.5), Ends(Concept(json, "best-ce")));
        Assert.Equal((0.875, 0.875), Ends(Concept(json, "best-ce")["share"]!));
        Assert.Equal((12.0 / 9, 12.0 / 9), Ends(json["priceOfAnarchy"]!));
    }

    // The values are those of a separate program in SciPy, to the digits that it printed.
    [Theory]
    [InlineData("tree", 8, 3, 5e-5, "sete=3.3894 best-nash=3.2827 worst-nash=2.6878 best-ce=3.2827 best-cce=3.2977")]
    [InlineData("nearest-neighbors", 64, 2, 5e-4, "sete=27.685 best-nash=26.593 best-ce=26.593")]
    public void The_papers_games_have_their_known_values(string topology, int players, int actions, double tolerance, string known)
    {
        var json = Json(Exported(topology, players, actions), "--time-limit", "600");
        foreach (string[] pair in known.Split(' ').Select(pair => pair.Split('=')))
        {
            var (low, high) = Ends(Concept(json, pair[0]));
            Assert.Equal(low, high);
            Assert.Equal(double.Parse(pair[1], System.Globalization.CultureInfo.InvariantCulture), low, tolerance);
        }
    }

    [Fact]
    public void Fixed_work_reaches_the_known_bound_of_a_hard_game()
    {
        var found = ConceptSolver.Compare(GameFile.Read(new InputFile(Exported("nearest-neighbors", 16, 5))).Game, Deadline.FixedWork);
        Assert.Equal(8.757, found.Sete.Low, 5e-4);
        Assert.InRange(found.Equilibria.BestCe.High, found.Equilibria.BestNash.Low, 8.5655);
    }

    [Fact]
    public void With_no_time_a_hard_game_gets_ranges_and_a_warning()
    {
        string game = Exported("nearest-neighbors", 16, 5);
        var answer = Sete("compare", game, "--time-limit", "0", "--json").Exits(0).Warns(game, "best-nash", "--time-limit");
        var json = JsonNode.Parse(answer.Out)!;
        Assert.True(Ends(Concept(json, "best-nash")) is var (low, high) && low < high);
        Assert.Equal(Ends(Concept(json, "optimum")).High / Ends(Concept(json, "best-nash")).Low, Ends(json["priceOfStability"]!).High);
    }

    [Fact]
    public void Ratios_are_left_out_where_welfare_is_not_positive()
    {
        string pennies = Write("pennies.gam", "2  2 2  1 -1 -1 1  -1 1 1 -1");
        Assert.DoesNotContain('%', Sete("compare", pennies).Exits(0).Prints("No price of anarchy", "No price of stability").Out);
        var json = Json(pennies);
        Assert.All([json["priceOfAnarchy"], json["priceOfStability"], Concept(json, "sete")["share"]], Assert.Null);

        // Both stags give 4 in all, and both hares lose 2.
        Sete("compare", Write("hunt.gam", "2  2 2  2 0 -3 -1  2 -3 0 -1")).Prints("-50%", "No price of anarchy", "best Nash equilibrium: 1.");
    }

    [Theory]
    [InlineData(1.2345678, 2.3456712, "1.23456 to 2.34568")]
    [InlineData(-2.3456712, -1.2345678, "-2.34568 to -1.23456")]
    [InlineData(0, 0.99999999, "0 to 1")]
    [InlineData(1.00000001, 1.00000002, "1.00000001 to 1.00000002")]
    [InlineData(1.2345678, 1.2345678, "1.23457")]
    public void A_range_is_rounded_outwards(double low, double high, string shown) => Assert.Equal(shown, Amounts.ShowRange(low, high));

    [Fact]
    public void Solve_says_where_its_comparison_went() =>
        Sete("solve", Exported("ring", 40, 2)).Exits(0).Prints("too large to list its pure Nash equilibria", "`sete compare`");

    [Fact]
    public void Bad_input_is_refused()
    {
        Sete("compare", At("absent.json")).Refuses("absent.json");
        Sete("compare", Write("chicken.gam", Chicken), "--time-limit", "-1").Refuses("--time-limit");
    }

    [Fact]
    public void An_interruption_prints_no_table()
    {
        using StringWriter output = new(), error = new();
        Assert.Equal(130, Cli.Run(["compare", Write("chicken.gam", Chicken)], new Terminal(output, error, new CancellationToken(canceled: true))));
        Assert.Empty(output.ToString());
    }

    private static JsonNode Json(string game, params string[] options) => JsonNode.Parse(Sete(["compare", game, "--json", .. options]).Exits(0).Out)!;

    private static JsonNode Concept(JsonNode json, string name) => json["concepts"]!.AsArray().Single(row => (string)row!["concept"]! == name)!;

    private static (double Low, double High) Ends(JsonNode range) => ((double)range["low"]!, (double)range["high"]!);

    private string Exported(string topology, int players, int actions)
    {
        string config = Write("one.json", $$"""{ "topologies": "{{topology}}", "players": {{players}}, "actions": {{actions}}, "seeds": 1 }""");
        Sete("export", config, "--to", At("game.json")).Exits(0);
        return At("game.json");
    }
}
