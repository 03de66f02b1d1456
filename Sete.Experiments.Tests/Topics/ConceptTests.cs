namespace Sete.Experiments.Tests;

public class ConceptTests : Sandbox
{
    private static readonly string[] Dilemma = ["topologies=tree", "actions=2", "payoffs=prisoners-dilemma", "compare=true"];

    [Fact]
    public void In_a_dilemma_every_equilibrium_has_a_third_of_what_payments_reach()
    {
        Run("out", [.. Dilemma, "algorithms=gradient", "steps=5000"]).Prints(
            "In 2 of 2 games, gradient with payments beat every Nash and correlated equilibrium.",
            "the best Nash equilibrium has 33.3% of the optimal welfare, and the best correlated one 33.3%");

        // The tree has 12 arcs. Rescaling divides by 3, the most that a player of degree 3 can get.
        foreach (var row in Rows("out", "concepts.csv"))
        {
            double welfare = 12 * (row.Text("concept") is "optimum" or "sete" ? 0.6 : 0.2) / 3;
            Assert.Equal(welfare, row.Number("low"), 1e-6);
            Assert.Equal(welfare, row.Number("high"), 1e-6);
        }
        Assert.Equal(2 * 6, Rows("out", "concepts.csv").Count);
    }

    [Fact]
    public void Play_that_has_not_settled_beats_nothing_although_its_welfare_is_higher()
    {
        Run("out", [.. Dilemma, "algorithms=pga", "steps=2"]).Prints("In 0 of 2 games", "in 2 it cannot be told");
        Assert.All(Rows("out", "runs.csv"), run => Assert.True(run.Number("welfare") > 12 * 0.2 / 3));
    }

    [Fact]
    public void Beating_the_equilibria_without_payments_is_said_to_be_no_equilibrium() =>
        Run("out", [.. Dilemma, "algorithms=fixed", "payments=false"]).Prints("In 2 of 2 games", "only by being no exact equilibrium itself");

    [Fact]
    public void Where_an_equilibrium_is_optimal_no_learner_beats_it() =>
        Run("out", "topologies=ring", "actions=2", """payoffs={ "kind": "bimatrix", "row": [[1, 1], [0, 0]] }""",
            "algorithms=gradient", "steps=5000", "compare=true").Prints("In 0 of 2 games", "in 2 an equilibrium does at least as well");

    [Fact]
    public void No_run_has_more_than_the_optimum_and_the_concepts_are_in_order()
    {
        Run("out", "compare=true", "optimum=true").Exits(0);
        var optima = Rows("out", "runs.csv").ToLookup(run => (run.Text("topology"), run.Whole("seed")));
        foreach (var game in Rows("out", "concepts.csv").GroupBy(row => (row.Text("topology"), row.Whole("seed"))))
        {
            var ranges = game.ToDictionary(row => row.Text("concept"));
            string[] rising = ["worst-nash", "best-nash", "best-ce", "best-cce", "optimum"];
            Assert.All(rising.Zip(rising.Skip(1)), pair => Assert.True(ranges[pair.First].Number("low") <= ranges[pair.Second].Number("high") + 1e-9));
            Assert.All(optima[game.Key], run => Assert.Equal(run.Number("optimal_welfare"), ranges["optimum"].Number("low"), 1e-8));
            Assert.All(optima[game.Key], run => Assert.True(run.Number("welfare") <= ranges["optimum"].Number("high")));
        }
    }
}
