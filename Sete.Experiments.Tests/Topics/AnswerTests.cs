using System.Text.Json;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Tests;

/// <summary>Real runs whose true answer is known, and easy to get wrong.</summary>
public class AnswerTests : Sandbox
{
    [Theory]
    [InlineData("no-effect", "Payments did not clearly change welfare in any of 48 comparisons.", "the gain")]
    [InlineData("tiny-payments", "worse off than without payments in 2 of 6 comparisons; 4 were unclear", "the rule tiny, after transfers")]
    [InlineData("lucky-names", "No player clearly fared better or worse than the rest", "than the average player")]
    [InlineData("hidden-loss", "1 had not settled, including a loss of -7.4%", "lowered it in 0")]
    [InlineData("negative-payoff", "Payments raised welfare: +200%.", "+100")]
    [InlineData("near-zero", "Payments raised welfare in 3 of 3 comparisons (+11.2 to +12.0).", "Welfare, %")]
    [InlineData("zero-sum", "20 of 20 runs with payments ended at a SETE", "1.44")]
    [InlineData("zero-sum", "Welfare was 0 in every run", "raised")]
    [InlineData("one-non-payer", "did not pay netted more than when all pay in 2 of 2 comparisons", "netted less")]
    [InlineData("rare-flips", "10 seeds can miss an outcome that up to 26% of runs reach", "lowered")]
    public void A_report_says_what_is_true(string name, string said, string unsaid) =>
        Assert.DoesNotContain(unsaid, Case(name).Prints(said).Out, StringComparison.Ordinal);

    [Theory]
    [InlineData("one-heavy-edge", "of its players has not learned", "(0.93)")]
    [InlineData("saddle", "gradient never left its start", "\"start\"")]
    public void A_low_slack_that_hides_players_who_never_learned_is_no_evidence(string name, string warning, string detail)
    {
        Case(name).Prints("No conclusion can be drawn about payments").Warns(warning, detail);
        var effect = Rows("out", "effects.csv").Single(row => row.Text("metric") == "own_welfare");
        Assert.Equal((true, "unsettled"), (effect.Boolean("settled"), effect.Text("verdict")));
    }

    [Fact]
    public void Welfare_does_not_fall_with_a_temptation_that_nobody_takes()
    {
        Case("temptation");
        var figures = Figures().ToDictionary(planned => planned.Name, planned => planned.Figure.Panels.OfType<LinePanel>().SelectMany(panel => panel.Traces));
        Assert.All(figures["sweep-temptation-effect"].SelectMany(trace => trace.Marks), mark => Assert.InRange(mark.High!.Value, 700, 900));

        // Everyone cooperates, for 1 on each of about 400 arcs.
        var paying = figures["sweep-temptation-welfare"].Where(trace => trace.Marks[0].Y > 200).ToList();
        Assert.Equal(2, paying.Count);
        Assert.All(paying, trace => Assert.Equal(trace.Marks[0].Y, trace.Marks[^1].Y, tolerance: 4));
    }

    [Fact]
    public void A_gain_from_nothing_is_drawn_as_a_difference()
    {
        Case("zero-baseline");
        Assert.Equal("Change in welfare", WelfarePanel().X.Name);
        Assert.Equal(16 * 0.6, Assert.Single(WelfarePanel().Intervals).Value.Estimate, 1e-6);
    }

    [Fact]
    public void Two_outcomes_look_like_two()
    {
        Case("stag-hunt", "figures=effects");
        var seeds = Assert.Single(WelfarePanel().Intervals).Value.BySeed;
        Assert.All([seeds.Count(gain => gain < 5), seeds.Count(gain => gain > 80)], count => Assert.InRange(count, 75, 225));
        Assert.InRange(File.ReadAllText(At("out/plots/small/effects.svg")).Split("<ellipse").Length, 200, 210);
    }

    [Fact]
    public void The_earlier_normalizer_takes_a_gamble_that_is_worth_it()
    {
        static IEnumerable<string> Numbered(int count) => Enumerable.Range(0, count).Select(action => $"a{action}");
        double[][] payoffs = [[.. Enumerable.Repeat(0.0025, 200)], [1, .. new double[199]]];
        Write("lottery.json", JsonSerializer.Serialize(new
        {
            players = new object[] { new { name = "Chooser", actions = Numbered(2) }, new { name = "Nature", actions = Numbered(200) } },
            interactions = new[] { new { player = "Chooser", against = "Nature", payoffs } },
        }));
        string config = Write("small.json", """
            { "topologies": { "kind": "game", "path": "lottery.json" }, "payments": false, "seeds": 5, "figures": "none",
              "algorithms": { "kind": "pga-adaptive", "normalizer": ["running", "earlier"] } }
            """);
        Sete("run", config, "--out", At("out")).Exits(0).Warns("normalizer=running", "\"normalizer\": \"earlier\"");
        double Welfare(string normalizer) =>
            Rows("out", "runs.csv").Where(row => row.Text("algorithm.normalizer") == normalizer).Average(row => row.Number("own_welfare"));
        Assert.Equal(0.005, Welfare("earlier"), 0.0005);
        Assert.Equal(0.0025, Welfare("running"), 0.0005);
    }

    [Fact]
    public void A_baseline_from_before_the_corrections_passes_and_is_told_of_them_but_an_edit_fails()
    {
        Directory.CreateDirectory(Result("old"));
        foreach (string file in Directory.GetFiles(Fixture("version-2-faults/results/small")))
            File.Copy(file, Result("old", Path.GetFileName(file)));
        Answer Check() => Sete("check", Fixture("version-2-faults/small.json"), "--baseline", Result("old"));
        Check().Exits(0).Prints("Passed", "tolerance of `sete verify`", "a rival in leads.csv", "tuned.csv's intervals");
        Sete("report", Result("old")).Exits(0).Warns("older release");

        Edit(Result("old", "tuned.csv"), 1, "ci_low", "7");
        Check().Exits(1, "tuned.csv ci_low");
    }

    private Answer Case(string name, params string[] settings) => Sete(
        ["run", Fixture($"answers/{name}.json"), "--out", At("out"), .. Flags(["name=small", "figures=none", .. settings])]).Exits(0);

    private List<FigurePlan.Planned> Figures()
    {
        var saved = SavedResults.Read(ResultsFolder.Under(At("out"), "small"));
        saved.Manifest.Config["figures"]![0] = "all";
        return Topic.ReportOn(new Study(saved)).Plan.Figures;
    }

    private IntervalPanel WelfarePanel() => (IntervalPanel)Figures().Single(planned => planned.Name == "effects").Figure.Panels[0];
}
