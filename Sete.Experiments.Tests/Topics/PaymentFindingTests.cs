using Sete.Experiments.Results;

namespace Sete.Experiments.Tests;

/// <summary>Seeds that differ by 0.1 give an interval of ±0.25: Student's 4.3027, times 0.1, over the root of 3.</summary>
public class PaymentFindingTests : Invented
{
    [Theory]
    [InlineData(5, "Payments raised welfare: +5.00% [4.75, 5.25], a 95% interval over 3 seeds.")]
    [InlineData(-5, "Payments lowered welfare: -5.00% [-5.25, -4.75], a 95% interval over 3 seeds.")]
    [InlineData(0.2, "Payments did not clearly change welfare: +0.20% [-0.05, 0.45], a 95% interval over 3 seeds.")]
    public void One_comparison_gets_its_interval(double gain, string sentence) =>
        Assert.Equal(sentence, Said(Invent("", (cell, seed) => Gain(cell, seed, gain)))[0]);

    [Fact]
    public void Only_settled_comparisons_are_evidence()
    {
        var gains = new Dictionary<string, double> { ["ring"] = 4, ["star"] = -30, ["tree"] = 0.1, ["complete"] = -2 };
        var results = Invent("""  "topologies": ["ring", "star", "tree", "complete"]  """, (cell, seed) =>
            Gain(cell, seed, gains[cell.Game.Topology.Label]) with { Slack = cell is { Game.Topology.Label: "star", Payments: false } ? 0.4 : 0.05 });
        Assert.Equal(
            "Payments raised welfare in 1 of 3 settled comparisons and lowered it in 1, by 95% intervals over 3 seeds. "
            + "The change was +0.10% at the median (-2.0% to +4.0%). This leaves out 1 comparison that had not settled.",
            Said(results)[0]);
        Assert.Equal(
            "PGA has not settled in 1 cell (slack over 0.1): star, N=4, A=2 (0.40). Try pga-adaptive in \"algorithms\", more \"steps\", or another rate.",
            Assert.Single(Doubted(results)));
    }

    [Fact]
    public void With_nothing_settled_there_is_no_conclusion_and_no_ranking()
    {
        var results = Invent("""  "algorithms": ["pga-adaptive", "exp3"]  """, (cell, seed) => Gain(cell, seed, 5) with { Slack = 0.5 });
        Assert.Equal(
            [
                "No conclusion can be drawn about payments: the learners had not settled in any of the 2 comparisons.",
                "0 of 6 runs with payments ended at a SETE.",
                "The learners are not ranked with payments: in every setting, even the best had not settled.",
            ],
            Said(results));
        Assert.EndsWith("(0.50). Try more \"steps\".", Doubted(results)[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Uniform_play_has_learned_nothing_whatever_exploitability_does()
    {
        var results = Invent("", (cell, _) => new Numbers(100) { Slack = 1, Exploitability = cell.Payments ? 0.1 : 0.3 });
        Assert.Equal(
            [
                "Nothing was learned: in every cell, play ended no better than uniform. Any fall in exploitability is by definition.",
                "No conclusion can be drawn about payments: the learners had not settled in the one comparison.",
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
            "Payments raised welfare in 2 of 2 comparisons and lowered it in 0, by 95% intervals over 3 seeds. "
            + "The change was +2.5% at the median (+2.0% to +3.0%). This folder cannot tell whether the learners had settled.",
            Said(results)[0]);
        Assert.Contains("cannot tell", Assert.Single(Doubted(results)), StringComparison.Ordinal);
    }

    [Fact]
    public void One_seed_may_be_noise() => Assert.Equal(
        "One seed gives no interval, so the effect of payments on welfare in 1 settled comparison may be noise. The change was +4.900%.",
        Said(Invent("\"seeds\": 1", (cell, seed) => Gain(cell, seed, 5)))[0]);

    [Fact]
    public void A_change_from_nothing_is_no_percentage() => Assert.Equal(
        "Payments raised welfare in 1 of 1 settled comparison and lowered it in 0, by 95% intervals over 3 seeds. "
        + "In 1 comparison, welfare went from 0 to 4.00.",
        Said(Invent("", (cell, _) => new Numbers(cell.Payments ? 4 : 0)))[0]);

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
            Said(Invent(Keys, (cell, seed) => Gain(cell, seed, Size(cell)))).Take(4).Select(text => text.Split(" [")[0]));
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
        Assert.EndsWith(sentence, Said(results)[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(-1, "From k=2 to k=6, the gain fell in 2 of 2 settled comparisons and rose in 0: +8.5% to +4.5% at the median.")]
    [InlineData(1, "From k=2 to k=6, the gain rose in 2 of 2 settled comparisons and fell in 0: +12.5% to +16.5% at the median.")]
    [InlineData(0, "From k=2 to k=6, the gain did not clearly change in 2 settled comparisons: +10.5% to +10.5% at the median.")]
    public void A_sweep_of_the_graph_compares_its_ends(double slope, string sentence)
    {
        const string Keys = """  "topologies": { "kind": "watts-strogatz", "k": [6, 2, 4] }, "players": 10, "actions": [2, 3]  """;
        Assert.Equal(
            sentence,
            Said(Invent(Keys, (cell, seed) => Gain(cell, seed, 8 + cell.Game.Actions + slope * Value(cell.Game.Topology, "k"))))[1]);
    }

    [Fact]
    public void The_fall_in_exploitability_is_split_into_definition_and_learning()
    {
        // Without payments it is 0.3, of which the theorem's plan would take 0.25. With them it is −0.1 on average.
        var results = Invent("", (cell, seed) => cell.Payments
            ? new Numbers(100) { Exploitability = -0.2 * seed + 0.1, PaidExploitability = -0.2 * seed + 0.1 }
            : new Numbers(100) { Exploitability = 0.3, PaidExploitability = 0.05 });
        Assert.Equal(
            "2 of 3 runs with payments ended at a SETE. Where learners settled, exploitability changed by -0.400 on average: "
            + "-0.250 by definition, since payments are subtracted from it, and -0.150 by learning.",
            Said(results)[1]);
    }

    [Fact]
    public void Payments_that_break_compatibility_certify_nothing()
    {
        var results = Invent("""  "paymentRule": { "kind": "paper", "scale": 2 }  """, (cell, seed) =>
            new Numbers(100) { Exploitability = -1, IsCompatible = !cell.Payments || seed == 0 });
        Assert.Equal(
            "1 of 3 runs with payments ended at a SETE. In 2 runs the payments break compatibility, which rules a SETE out.",
            Said(results)[1]);
        Assert.StartsWith(
            "the payments of paper scale=2 break compatibility",
            Assert.Single(Doubted(results)),
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_instantaneous_plan_certifies_nothing()
    {
        var results = Invent("""  "paymentPlan": "instantaneous", "payments": true  """, (_, _) => new Numbers(1) { Exploitability = 0 });
        Assert.Equal(
            [
                "There is nothing to compare: to see what payments change, set \"payments\" to [true, false].",
                "Exploitability certifies nothing, because the instantaneous plan can break compatibility.",
            ],
            Said(results));
        Assert.StartsWith("paymentPlan=instantaneous", Assert.Single(Doubted(results)), StringComparison.Ordinal);
    }
}
