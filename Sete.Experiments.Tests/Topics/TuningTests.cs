using Sete.Engine;
using Sete.Experiments.Analysis;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Tests;

public class TuningTests : Sandbox
{
    [Fact]
    public void Each_seed_scores_the_variant_that_the_other_seeds_choose()
    {
        // Without seed 0, the second rate is best (9 to 8) and scores 1. Without either other seed, the first is, and scores 4.
        double[][] welfare = [[10, 4, 4], [1, 5, 4], [0, 0, 0], [2, 2, 2]];
        var rows = Tune(Cells("[0.1, 0.2, 0.3]"), 3, (cell, seed) => welfare[cell][seed]);

        Assert.Equal(["pga", "exp3"], rows.Select(row => row.Learner.Cell.AlgorithmLabel));
        Assert.Equal(
            ("pga learningRate=0.1", 3, "exp3"), (rows[0].Cell.AlgorithmLabel, rows[0].Learner.Mean(Metric.Welfare), rows[0].Rival!.Cell.AlgorithmLabel));
        Assert.Equal(["learningRate"], rows[0].Learner.AtEnd);

        // The differences are −1, 2 and 2, with a standard error of 1. No rate is clearly worse than the first, so there are three looks,
        // and Student's t with two degrees of freedom leaves 0.05 / 3 beyond 7.648804.
        Assert.Equal(1 + 7.648804, rows[0].Lead!.High!.Value, 1e-5);
        Assert.Equal(("pga", -1), (rows[1].Rival!.Cell.AlgorithmLabel, rows[1].Lead!.Estimate));
    }

    [Theory]
    [InlineData("[0.2, 0.1, 0.3]", 0, false)]
    [InlineData("[0.2, 0.1, 0.3]", 1, true)]
    [InlineData("[0.2, 0.3, 0.1]", 1, true)]
    [InlineData("[0, 0.1, 0.3]", 0, false)]
    [InlineData("[0.1, 0.2, 0.3]", -1, false)]
    public void A_choice_is_at_the_end_by_its_value_unless_it_is_zero_or_ties(string rates, int best, bool isAtEnd) =>
        Assert.Equal(isAtEnd, Tune(Cells(rates), 2, (cell, _) => cell == best ? 2 : 1)[0].Learner.AtEnd.Any());

    [Fact]
    public void One_seed_cannot_both_choose_and_score()
    {
        var rows = Tune(Cells("[0.1, 0.2]"), 1, (cell, _) => cell);
        Assert.Equal([null, 2], rows.Select(row => row.Learner.Mean(Metric.Welfare)));
        Assert.All(rows, row => Assert.Null(row.Lead));
    }

    [Theory]
    [InlineData(6, 10)]
    [InlineData(40, 10)]
    [InlineData(40, 20)]
    public void Many_variants_of_equal_merit_get_no_false_lead_or_deficit(int variants, int seeds)
    {
        const int Trials = 400;
        var cells = Cells($"[{string.Join(',', Enumerable.Range(1, variants).Select(i => $"{i}e-3"))}]");
        var random = new RandomSource(1);
        Contrast Lead(double merit)
        {
            double[][] welfare = [.. cells.Select(_ => Enumerable.Range(0, seeds).Select(_ => random.NextDouble()).ToArray())];
            return Tune(cells, seeds, (cell, seed) => welfare[cell][seed] + (cell == 0 ? merit : 0))[0].Lead!;
        }
        var leads = Enumerable.Range(0, Trials).Select(_ => Lead(merit: 0)).ToList();

        Assert.InRange(leads.Count(lead => lead.Sign != 0), 0, Contrast.Level * Trials);
        Assert.InRange(Contrast.Mean(leads.Select(lead => lead.Estimate)).P!.Value, 0.01, 1);
        Assert.Equal(1, Lead(merit: 1).Sign);
    }

    [Fact]
    public void The_stored_table_names_entries_apart_and_reads_back()
    {
        Run("out", "topologies=ring", """algorithms=["pga", { "kind": "pga", "learningRate": [0.01, 0.1] }]""").Exits(0);
        var rows = Rows("out", "tuned.csv");
        Assert.Equal(["pga", "pga by learningRate", "pga", "pga by learningRate"], rows.Select(row => row.Text("algorithm")));
        Assert.Equal(rows[0].Number("held_out_welfare") - rows[1].Number("held_out_welfare"), rows[0].Number("lead"), 1e-8);
        Assert.Equal($"pga learningRate={rows[1].Text("algorithm.learningrate")}", rows[1].Text("chosen"));

        Run("out", "topologies=ring").Exits(0);
        Assert.False(File.Exists(Result("out", "tuned.csv")));
    }

    [Fact]
    public void A_rival_shares_every_other_coordinate()
    {
        Run("out", "topologies=ring", "payments=true", "paymentPlan=exact,instantaneous").Exits(0);
        const string Plan = " paymentPlan=instantaneous";
        Assert.Equal(
            [("pga", "exp3"), ("exp3", "pga"), ("pga" + Plan, "exp3" + Plan), ("exp3" + Plan, "pga" + Plan)],
            Rows("out", "leads.csv").Select(row => (row.Text("algorithm"), row.Text("rival"))));
    }

    private static List<TunedRow> Tune(List<CellCoordinates> cells, int seeds, Func<int, int, double> welfare)
    {
        var runs =
            from cell in cells.Index()
            from seed in Enumerable.Range(0, seeds)
            select new RunRow(cell.Item, seed, 1, new Dictionary<Metric, double> { [Metric.Welfare] = welfare(cell.Index, seed) }, true);
        return TunedRow.AllOf(new Study(new SavedResults(new Manifest([], [])).With(RunRow.Table, runs)), _ => Metric.Welfare);
    }

    /// <summary>PGA at each rate, and then EXP3.</summary>
    private List<CellCoordinates> Cells(string rates)
    {
        string config = $$"""
            { "topologies": "ring", "players": 4, "actions": 2, "payments": true,
              "algorithms": [{ "kind": "pga", "learningRate": {{rates}} }, "exp3"] }
            """;
        return [.. new Experiment(Config.Load(Write("tune.json", config), [])).Manifest.Coordinates];
    }
}
