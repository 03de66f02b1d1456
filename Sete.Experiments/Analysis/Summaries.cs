using MathNet.Numerics.Statistics;
using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

internal static class Summaries
{
    /// <summary>The mean and deviation of one value for each seed.</summary>
    public static SummaryRow Of(Metric metric, CellCoordinates cell, IEnumerable<double> values)
    {
        double[] all = [.. values];
        return new SummaryRow(metric, cell, all.Mean(), Deviation(all), all.Length);
    }

    private static double? Deviation(double[] values)
    {
        if (values.Length == 1)
            return null;
        return values.Min() == values.Max() ? 0 : values.StandardDeviation();
    }
}
