using Sete.Experiments.Results;

namespace Sete.Experiments.Tests;

/// <summary>Seeds that differ by 0.1 give an interval of ±0.25: Student's 4.3027, times 0.1, over the root of 3.</summary>
public class PaymentFindingTests : Invented
{
    [Theory]
    [InlineData(5, "Payments raised welfare: +5.00% [4.75, 5.25].")]
    [InlineData(-5, "Payments lowered welfare: -5.00% [-5.25, -4.75].")]
    [InlineData(0.2, "Payments did not clearly change welfare: +0.20% [-0.05, 0.45].")]
    public void One_comparison_gets_its_interval(double gain, string sentence) =>
        Assert.Equal(sentence, Said(Invent("", (cell, seed) => Gain(cell, seed, gain)))[0]);

    [Fact]
    public void Only_settled_comparisons_are_evidence()
    {
        var gains = new Dictionary<string, double> { ["ring"] = 4, ["star"] = -30, ["tree"] = 0.1, ["complete"] = -2 };
        var results = Invent("""  "topologies": ["ring", "star", "tree", "complete"]  """, (cell, seed) =>
            Gain(cell, seed, gains[cell.Game.Topology.Label]) with { Slack = cell is { Game.Topology.Label: "star", Payments: false } ? 0.4 : 0.05 });
        Assert.Equal(
            "Payments raised welfare in 1 of 4 comparisons (+4.00% [3.75, 4.25]) and lowered it in 1; "
            + "1 was unclear and 1 had not settled, including a loss of -30.00% [-30.25, -29.75].",
            Said(results)[0]);
        Assert.Equal("Where the learners settled, the change was +0.1% at the median.", Found(results, "Payments").Details);
        Assert.Equal(
            "PGA has not settled in 1 cell (slack over 0.1): star, N=4, A=2, no pay (0.40). Try pga-adaptive in \"algorithms\", more \"steps\", or another rate.",
            Assert.Single(Doubted(results)));
    }

    [Theory]
    [InlineData(0.25, false, "Payments raised")]
    [InlineData(0.26, false, "No conclusion")]
    [InlineData(0, true, "No conclusion")]
    public void Low_slack_is_not_enough(double unsettledPlayers, bool neverMoved, string start)
    {
        var results = Invent("", (cell, seed) => Gain(cell, seed, 5) with { UnsettledPlayers = unsettledPlayers, NeverMoved = neverMoved });
        Assert.StartsWith(start, Said(results)[0], StringComparison.Ordinal);
        Assert.Equal(start == "No conclusion" ? 1 : 0, Doubted(results).Count);
    }

    [Fact]
    public void A_gain_that_is_clear_alone_is_not_among_many()
    {
        // 0.3 is 5.2 standard errors, for a p of 0.035. Three times that is over 0.05.
        var results = Invent("\"actions\": [2, 3, 4], \"players\": 5", (cell, seed) => Gain(cell, seed, cell.Game.Actions == 2 ? 0.3 : 0));
        Assert.Equal("Payments did not clearly change welfare in any of 3 comparisons.", Said(results)[0]);
    }

    [Fact]
    public void The_users_own_payoffs_are_reported_in_their_own_units() => Assert.Equal(
        "Payments raised welfare: +200%.",
        Said(Invent("\"payoffs\": \"prisoners-dilemma\"", (cell, _) => new Numbers(cell.Payments ? 4 : 2) { OwnWelfare = cell.Payments ? 3 : 1 }))[0]);

    [Fact]
    public void With_nothing_settled_there_is_no_conclusion_and_no_ranking()
    {
        var results = Invent("""  "algorithms": ["pga-adaptive", "exp3"]  """, (cell, seed) => Gain(cell, seed, 5) with { Slack = 0.5 });
        Assert.Equal(
            [
                "No conclusion can be drawn about payments: the learners had not settled in any of 2 comparisons.",
                "0 of 6 runs with payments ended at a SETE.",
                "With payments, the learners are not ranked: in every setting, even the best had not settled.",
            ],
            Said(results));
        Assert.Contains("(0.50). Try more \"steps\", or \"normalizer\"", Doubted(results)[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Uniform_play_has_learned_nothing_whatever_exploitability_does()
    {
        var results = Invent("", (cell, _) => new Numbers(100) { Slack = 1, Exploitability = cell.Payments ? 0.1 : 0.3 });
        Assert.Equal(
            [
                "Nothing was learned: in every cell, play ended no better than uniform.",
                "No conclusion can be drawn about payments: the learners had not settled.",
                "0 of 3 runs with payments ended at a SETE.",
            ],
            Said(results));
        Assert.StartsWith("PGA learned nothing in 2 cells", Assert.Single(Doubted(results)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_without_slack_says_that_it_cannot_tell()
    {
        var results = Invent(
            "\"actions\": [2, 3]", (cell, seed) => Gain(cell, seed, cell.Game.Actions) with { Slack = null });
        Assert.Equal(
            "Payments raised welfare in 2 of 2 comparisons (+2.0% to +3.0%).",
            Said(results)[0]);
        Assert.Contains("cannot be told whether its learners had settled", Found(results, "Payments").Caveat, StringComparison.Ordinal);
        Assert.Contains("cannot tell", Assert.Single(Doubted(results)), StringComparison.Ordinal);
    }

    [Fact]
    public void One_seed_may_be_noise() => Assert.Equal(
        "One seed gives no interval, so what payments did to welfare may be noise: +4.90%.",
        Said(Invent("\"seeds\": 1", (cell, seed) => Gain(cell, seed, 5)))[0]);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-9, 0)]
    [InlineData(-1, 0)]
    [InlineData(1, 1)]
    public void A_baseline_that_is_not_clear_of_zero_gives_no_percentage(double baseline, double noise) => Assert.Equal(
        "Payments raised welfare: +4.00.",
        Said(Invent("", (cell, seed) => new Numbers(baseline + noise * (seed - 1) + (cell.Payments ? 4 : 0))))[0]);

    [Fact]
    public void Each_payoff_model_and_payment_rule_has_its_own_finding()
    {
        const string Keys = """
            "payoffs": ["paper", "prisoners-dilemma"], "paymentRule": ["paper", { "kind": "paper", "label": "half", "scale": 0.5 }]
            """;
        double Size(CellCoordinates cell) =>
            (cell.Game.Payoffs.Label == "paper" ? 1 : 186) * (cell.PaymentRule?.Label == "half" ? 0.5 : 1);
        Assert.Equal(
            [
                "For paper payoffs and the rule paper, payments raised welfare: +1.00%",
                "For paper payoffs and the rule half, payments raised welfare: +0.50%",
                "For prisoners-dilemma payoffs and the rule paper, payments raised welfare: +186.00%",
                "For prisoners-dilemma payoffs and the rule half, payments raised welfare: +93.00%",
            ],
            Said(Invent(Keys, (cell, seed) => Gain(cell, seed, Size(cell)))).Where(text => text.Contains("payments raised", StringComparison.Ordinal)).Select(text => text.Split(" [")[0]));
    }

    [Theory]
    [InlineData("[0.5, 1]", "The change was +2.5% at scale=0.5 and +5.0% at scale=1, each a median.")]
    [InlineData("[1, 2, 3, 4, 5, 6, 7, 8, 9]", "The change was between +5.0% at scale=1 and +45.0% at scale=9, each a median.")]
    public void A_median_is_never_taken_across_rules(string scales, string sentence)
    {
        string keys = $$"""  "actions": [2, 8], "paymentRule": { "kind": "paper", "scale": {{scales}} }  """;
        var results = Invent(
            keys,
            (cell, seed) => Gain(cell, seed, cell.Payments ? cell.Game.Actions * Value(cell.PaymentRule, "scale") : 0));
        Assert.EndsWith(sentence, Found(results, "Payments").Details, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(-1, "From k=2 to k=6, the gain fell in 2 of 2 comparisons. At the two ends it was +8.5% and +4.5% at the median.")]
    [InlineData(1, "From k=2 to k=6, the gain rose in 2 of 2 comparisons. At the two ends it was +12.5% and +16.5% at the median.")]
    [InlineData(0, "From k=2 to k=6, the gain did not clearly change in any of 2 comparisons. At the two ends it was +10.5% and +10.5% at the median.")]
    public void A_sweep_of_the_graph_compares_its_ends(double slope, string sentence)
    {
        const string Keys = """  "topologies": { "kind": "watts-strogatz", "k": [6, 2, 4] }, "players": 10, "actions": [2, 3]  """;
        Assert.Equal(
            sentence,
            Found(Invent(Keys, (cell, seed) => Gain(cell, seed, 8 + cell.Game.Actions + slope * Value(cell.Game.Topology, "k"))), "From").ToString());
    }

    [Fact]
    public void The_fall_in_exploitability_is_split_into_definition_and_learning()
    {
        // Without payments it is 0.3, of which the theorem's plan would take 0.25. With them it is −0.1 on average.
        var results = Invent("", (cell, seed) => cell.Payments
            ? new Numbers(110) { Exploitability = -0.09 - 0.01 * seed, PaidExploitability = -0.09 - 0.01 * seed }
            : new Numbers(100) { Exploitability = 0.3, PaidExploitability = 0.05 });
        Assert.Equal(
            "3 of 3 runs with payments ended at a SETE. Where learners settled, exploitability changed by -0.400 on average: "
            + "-0.250 by definition, since payments are subtracted from it, and -0.150 by learning.",
            Found(results, "3 of 3").ToString());
    }

    [Fact]
    public void Payments_that_break_compatibility_certify_nothing()
    {
        var results = Invent("""  "paymentRule": { "kind": "paper", "scale": 2 }  """, (cell, seed) =>
            new Numbers(100) { Exploitability = -1, IsCompatible = !cell.Payments || seed == 0 });
        Assert.Equal(
            "1 of 3 runs with payments ended at a SETE; in 2 the payments break compatibility.",
            Said(results)[1]);
        Assert.StartsWith(
            "The payments of paper scale=2 break compatibility",
            Assert.Single(Doubted(results)),
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_instantaneous_plan_certifies_nothing()
    {
        var results = Invent("""  "paymentPlan": "instantaneous", "payments": true  """, (_, _) => new Numbers(1) { Exploitability = 0 });
        Assert.Equal(
            [
                "Exploitability certifies nothing, because the instantaneous plan can break compatibility.",
                "Nothing is compared with and without payments: for that, set \"payments\" to [true, false].",
            ],
            Said(results));
        Assert.StartsWith("paymentPlan=instantaneous", Assert.Single(Doubted(results)), StringComparison.Ordinal);
    }
}
