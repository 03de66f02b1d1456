using Sete.Experiments.Analysis;
using Sete.Experiments.Configuration;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Tests;

public class AnalysisTests : Sandbox
{
    [Fact]
    public void A_paired_interval_is_as_worked_by_hand()
    {
        // The differences are 1, 2 and 3, and Student's t with two degrees of freedom is 4.302653.
        var difference = Contrast.Paired([11, 22, 33], [10, 20, 30]);
        Assert.Equal((2, 20, 0), (difference.Estimate, difference.Baseline, difference.Sign));
        Assert.Equal(2 + 4.302653 / Math.Sqrt(3), difference.High!.Value, 1e-6);
        Assert.Null(Contrast.Paired([2], [1]).Low);
    }

    [Fact]
    public void Holms_adjustment_is_as_worked_by_hand()
    {
        // With one degree of freedom, a t of cot(πp/2) has that p. From the least, the four count 4, 3, 2 and 1 times, and never fall.
        var family = ((double[])[0.03, 0.01, 0.04, 0.5]).Select(p => Contrast.Fitted(1 / Math.Tan(Math.PI * p / 2), 1, freedom: 1));
        var adjusted = Holm.Adjust(family);
        Assert.Equal([0.09, 0.04, 0.09, 0.5], adjusted.Select(contrast => contrast.AdjustedP!.Value));
        Assert.Equal([0, 1, 0, 0], adjusted.Select(contrast => contrast.Sign));
    }

    [Fact]
    public void Every_table_follows_from_the_runs()
    {
        Run("out").Exits(0);
        double[] Welfare(string algorithm, bool payments) =>
            [.. Rows("out", "runs.csv").Where(row => IsCell(row, algorithm) && row.Boolean("payments") == payments).Select(row => row.Number("welfare"))];
        CsvTable.Record Row(string file, Func<CsvTable.Record, bool> also) => Rows("out", file).Last(row => IsCell(row, "pga") && also(row));
        bool PaidWelfare(CsvTable.Record row) => row.Text("metric") == "welfare" && row.Boolean("payments");

        double[] paid = Welfare("pga", true);
        Assert.Equal(paid.Average(), Row("summary.csv", PaidWelfare).Number("mean"), 1e-8);
        Assert.Equal(Math.Abs(paid[0] - paid[1]) / Math.Sqrt(2), Row("summary.csv", PaidWelfare).Number("sd"), 1e-8);
        Assert.Equal(paid.Average(), Row("curves.csv", PaidWelfare).Number("mean"), 1e-5);
        Assert.Equal(paid.Average() - Welfare("pga", false).Average(), Row("effects.csv", row => row.Text("metric") == "welfare").Number("effect"), 1e-8);
        Assert.Equal(paid.Average() - Welfare("exp3", true).Average(), Row("leads.csv", row => row.Boolean("payments")).Number("lead"), 1e-8);
        Assert.All(Rows("out", "runs.csv"), row => Assert.True(row.Number("best_exploitability") <= row.Number("exploitability")));
    }

    [Theory]
    [InlineData("metric,topology,players,actions,algorithm,payments,mean,sd\nwelfare,ring,7,3,pga,true,10.5,1\n")]
    [InlineData("\uFEFFMy values\r\nSD;Mean;Metric;Topology;Players;Actions;Algorithm;Payments\r\n1;10,5;welfare;\"ring\";7;3;pga;TRUE\r\n;;;\r\n")]
    public void Agreement_is_a_z_of_at_most_three(string text)
    {
        // With our deviation of 2 over 4 seeds, the error is the root of 4/4 + 4/10.
        var reference = ReferenceTable.Read(new InputFile(Write("reference.csv", text)), []);
        var cell = new Experiment(Config.Load(Write("small.json", Small), [])).Cells[0].Coordinates;
        ComparisonRow Compare(double mean) => Assert.Single(Agreement.Compare([new SummaryRow(Metric.Welfare, cell, mean, 2, 4)], reference));
        Assert.Equal(3.5 / Math.Sqrt(1.4), Compare(14).Z!.Value, 1e-12);
        Assert.Equal((true, false, false), (Compare(14).Agrees, Compare(14.1).Agrees, Compare(6.9).Agrees));
    }

    private static bool IsCell(CsvTable.Record row, string algorithm) => row.Text("topology") == "ring" && row.Text("algorithm") == algorithm;
}
