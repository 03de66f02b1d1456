using Sete.Experiments.Analysis;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Tests;

public class LearnerFindingTests : Invented
{
    private const string Rates = """
        "algorithms": [{ "kind": "pga", "learningRate": [0.01, 0.02, 0.04] }, "exp3"]
        """;

    [Fact]
    public void Learners_are_compared_at_their_best_and_never_with_themselves()
    {
        // PGA reaches 110 with payments and 105 without, at its middle rate. Its other rates are close behind, and EXP3 has 100.
        double Welfare(CellCoordinates cell, int seed) => cell.Algorithm.Entry.Kind == "exp3"
            ? 100
            : (cell.Payments ? 110 : 105) + 0.1 * (seed - 1) - (Value(cell.Algorithm, "learningRate") == 0.02 ? 0 : 0.01);
        var results = Invent(Rates, (cell, seed) => new Numbers(Welfare(cell, seed)));
        string[] said = Said(results);
        Assert.Equal("With payments and each at its best, PGA clearly led: +10.00% [9.75, 10.25] in welfare over EXP3.", said[0]);
        Assert.Contains("Without payments and each at its best, PGA clearly led: +5.00% [4.75, 5.25] in welfare over EXP3.", said);
        Assert.Contains("The highest mean welfare with payments came from learningRate=0.02 for PGA.", said);
        Assert.EndsWith("With each learner tuned on both sides, it was +2.38% at the median.", Found(results, "Payments").Details, StringComparison.Ordinal);
        Assert.Empty(Doubted(results));
    }

    [Fact]
    public void A_choice_at_the_end_of_its_list_is_doubted()
    {
        var results = Invent($"{Rates}, \"payments\": true, \"actions\": [2, 3, 4]", (cell, _) =>
            new Numbers(cell.Algorithm.Entry.Kind == "exp3" ? 1 : -Math.Abs(Value(cell.Algorithm, "learningRate") - (cell.Game.Actions == 2 ? 1 : 0.02))));
        Assert.Contains("The highest mean welfare with payments came from learningRate=0.02 for PGA (in 2 of 3).", Said(results));
        Assert.Equal(
            "the best learningRate for PGA is at the end of its list (0.04) on ring, N=4, A=2 (pay). Extend the list: a better value may lie beyond it.",
            Assert.Single(Doubted(results)));
    }

    [Fact]
    public void One_seed_ranks_no_tuned_learner()
    {
        var results = Invent($"{Rates}, \"seeds\": 1", (_, _) => new Numbers(1));
        Assert.Equal(
            "One seed cannot both choose a learner's values and score them, so the learners are not ranked.",
            Said(results)[0]);
        Assert.StartsWith("tuned.csv has no leads", Assert.Single(Doubted(results)), StringComparison.Ordinal);
    }

    [Fact]
    public void Wins_are_counted_where_the_best_has_settled()
    {
        // PGA leads at 2 and 3 actions, and EXP3 at 4 and 5. At 3 EXP3 has not settled, and at 5 nobody has.
        var pga = new Dictionary<int, double> { [2] = 102, [3] = 104, [4] = 90, [5] = 50 };
        Numbers Of(CellCoordinates cell, int seed) => cell.AlgorithmLabel switch
        {
            "pga" => new Numbers(pga[cell.Game.Actions] + 0.1 * (seed - 1)),
            "exp3" => new Numbers(100) { Slack = cell.Game.Actions is 3 or 5 ? 0.5 : 0 },
            _ => new Numbers(40),
        };
        Assert.Equal(
            "With payments, PGA clearly led in 2 of 4 settings (+2.0% to +4.0%) and EXP3 in 1; 1 had not settled. "
            + "In 1 clear lead the next best had not settled, and may catch up with more steps. "
            + "The mean shortfall from each setting's best welfare was 1.9% for EXP3, 3.3% for PGA and 60.8% for gradient, counting learners that had not settled.",
            Found(Invent("""  "algorithms": ["pga", "exp3", "gradient"], "payments": true, "actions": [2, 3, 4, 5]  """, Of), "With").ToString());
    }

    [Fact]
    public void A_parameter_that_is_no_rate_makes_another_learner()
    {
        const string Keys = """  "algorithms": { "kind": "pga-adaptive", "normalizer": ["running", "earlier"] }, "payments": true  """;
        var results = Invent(Keys, (cell, _) => new Numbers(cell.Algorithm["normalizer"]!.Written == "earlier" ? 110 : 100));
        Assert.Equal(
            "With payments, pga-adaptive normalizer=earlier clearly led: +10.0% in welfare over pga-adaptive normalizer=running.", Said(results)[0]);
        Assert.DoesNotContain(Topic.AllTables(results), table => table.FileName == "tuned.csv");
    }

    [Theory]
    [InlineData(3, 0, "With payments, no learner clearly led.")]
    [InlineData(3, 1, "With payments, no learner clearly led.")]
    [InlineData(1, 1, "With payments, the learners are not ranked: one seed gives no interval.")]
    public void A_lead_within_the_noise_is_not_claimed(int seeds, double luck, string sentence)
    {
        string keys = $"\"algorithms\": [\"pga\", \"exp3\", \"gradient\"], \"payments\": true, \"seeds\": {seeds}";
        Numbers Of(CellCoordinates cell, int seed) =>
            new(cell.AlgorithmLabel == "gradient" ? 50 : 100 + (cell.AlgorithmLabel == "pga" && seed == 0 ? luck : 0));
        Assert.Equal(sentence, Said(Invent(keys, Of))[0]);
    }

    [Fact]
    public void Leads_under_two_payoff_models_get_no_median()
    {
        const string Keys = """  "algorithms": ["pga", "exp3"], "payments": true, "payoffs": ["paper", "coordination"]  """;
        var results = Invent(
            Keys,
            (cell, _) => new Numbers(cell.AlgorithmLabel == "exp3" ? 100 : cell.Game.Payoffs.Label == "paper" ? 101 : 150));
        Assert.Equal("With payments, PGA clearly led in 2 of 2 settings (+1.00% to +50.0%).", Found(results, "With").ToString());
    }

    [Fact]
    public void Slopes_are_fitted_only_where_exploitability_is_above_zero()
    {
        const string Keys = """  "algorithms": ["pga", "exp3", "gradient"], "payments": true, "steps": [1, 100, 10000, 1000000]  """;
        double Exploitability(CellCoordinates cell) => cell.AlgorithmLabel switch
        {
            "pga" => Math.Pow(cell.Game.Steps, -0.5),
            "exp3" => cell.Game.Steps > 10_000 ? -0.1 : 1.0 / cell.Game.Steps,
            _ => cell.Game.Steps > 100 ? 0 : 1,
        };
        Assert.Equal(
            "With more steps, exploitability above 0 fell in 2 of 2 fitted lines; in 1 more it was above 0 at under three step counts, so there is no slope. "
            + "Its log-log slope was -0.50 [-0.50, -0.50] for PGA (pay) and -1.00 [-1.00, -1.00] over T=1 to 10000 for EXP3 (pay). "
            + "For 1 line the fit leaves out step counts with no run above 0.",
            Found(Invent(Keys, (cell, _) => new Numbers(1) { Exploitability = Exploitability(cell) }), "With more").ToString());
    }

    [Fact]
    public void Welfare_has_a_slope_against_players() => Assert.Contains(
        "Against players, the log-log slope of welfare was +0.50 to +1.00; at +1, welfare per player stays the same.",
        Said(Invent("\"players\": [4, 16, 64]", (cell, _) => new Numbers(cell.Payments ? cell.Game.Players : Math.Sqrt(cell.Game.Players)))));

    [Fact]
    public void A_share_of_the_optimum_says_where_it_is_of_a_bound() => Assert.Contains(
        "The learners reached 80.0% to 90.0% of the optimal welfare in the rescaled game, which is proven for 2 of 3 games.",
        Said(Invent("", (cell, seed) => new Numbers(cell.Payments ? 90 : 80) { Optimum = new Optimum(seed == 0 ? 95 : 100, 100) })));

    [Fact]
    public void Values_with_a_known_reason_to_differ_count_neither_way()
    {
        // Our effects are 2, 3, 4 and 5%. The reference's are −1, 3 and 4, and the last cell is set apart although it agrees.
        var results = Invent("\"actions\": [2, 3, 4, 5]", (cell, seed) => Gain(cell, seed, cell.Game.Actions));
        ComparisonRow Compare(SummaryRow ours)
        {
            bool differs = ours.Cell is { Payments: true, Game.Actions: 2 };
            return new ComparisonRow(
                ours, differs ? 99 : ours.Mean, 1, 0, !differs, ours.Cell.Game.Actions == 5 ? "Another graph." : "");
        }
        var levels = new Study(results).AllSummaries.Where(row => row.Metric == Metric.Welfare).Select(Compare).ToList();
        string[] said = Said(results.With(ComparisonRow.Table, levels).With(EffectComparisonRow.Table, EffectComparisonRow.AllOf(levels)));
        Assert.Contains(
            "5 of 6 reference values agree (|z| ≤ 3); 2 more are set apart, with a known reason to differ.",
            said[..1]);

        // The correlation is 5 over the root of 2 times 14.
        Assert.Contains(
            "The percentage effect of payments on welfare has the reference's sign in 2 of 3 pairs (1 more set apart), "
            + "correlates 0.94 with the reference's and differs from it by 1.00 points on average.",
            said);
        Assert.Contains(
            "No reference value belongs to a cell of this experiment, so nothing was compared.",
            Said(results.With(ComparisonRow.Table, [])));
    }
}
