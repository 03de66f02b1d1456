using Sete.Experiments.Analysis;

namespace Sete.Experiments.Tests;

public class SlopeTests : Sandbox
{
    [Fact]
    public void An_exact_power_law_is_recovered_whatever_each_seeds_level()
    {
        var fit = PowerLaw.Fit([new(1, [2, 6]), new(4, [1, 3]), new(16, [0.5, 1.5])]);
        Assert.All([fit.Slope.Estimate, fit.Slope.Low!.Value, fit.Slope.High!.Value], slope => Assert.Equal(-0.5, slope, 1e-12));
        Assert.Equal(4, fit.Factor, 1e-12);
    }

    [Fact]
    public void A_bend_widens_the_interval()
    {
        // In decades the points are (0, 0), (1, 0) and (2, 3): the residuals are ½, −1 and ½, and t with one degree is 12.7062.
        var fit = PowerLaw.Fit([new(1, [1]), new(10, [1]), new(100, [1000])]);
        Assert.Equal(1.5, fit.Slope.Estimate, 1e-12);
        Assert.Equal(1.5 + 12.7062 * Math.Sqrt(1.5 / 2), fit.Slope.High!.Value, 1e-4);
    }

    [Fact]
    public void Seeds_that_disagree_widen_the_interval()
    {
        // The means are flat, and the two seeds move the slope by ±0.1 over ln 100.
        var fit = PowerLaw.Fit([new(1, [1, 1]), new(10, [1, 1]), new(100, [0.9, 1.1])]);
        Assert.Equal(0, fit.Slope.Estimate, 1e-12);
        Assert.Equal(12.7062 * 0.1 / Math.Log(100), fit.Slope.High!.Value, 1e-4);
    }

    [Fact]
    public void The_stored_slope_follows_from_the_summary()
    {
        Run("out", "topologies=ring", "algorithms=pga", "payments=false", "steps=10,100,1000").Exits(0);
        double[] gaps = [.. Rows("out", "summary.csv").Where(row => row.Text("metric") == "nash_gap").Select(row => row.Number("mean"))];
        var slope = Rows("out", "slopes.csv").Single(row => row.Text("metric") == "nash_gap");
        Assert.Equal(("steps", 3, 0), (slope.Text("against"), slope.Whole("points"), slope.Whole("left_out")));
        Assert.Equal(Math.Log10(gaps[2] / gaps[0]) / 2, slope.Number("slope"), 1e-5);
    }
}
