using MathNet.Numerics.Statistics;

namespace Sete.Experiments.Analysis;

/// <summary>y = Factor × x^Slope, by least squares on log-log axes, and the range of x that was fitted.</summary>
internal sealed record PowerLaw(Contrast Slope, double Factor, int From, int To)
{
    /// <summary>Two points leave no scatter to judge a line by.</summary>
    public const int FewestPoints = 3;

    /// <summary>
    /// The slope's interval is the wider of two: from the seeds' noise, and from the points' scatter about the line.
    /// The second keeps a curve that bends from getting a narrow one.
    /// </summary>
    public static PowerLaw Fit(IReadOnlyList<Point> points)
    {
        double[] xs = [.. points.Select(point => Math.Log(point.Size))];
        double[] ys = [.. points.Select(point => Math.Log(point.Mean))];
        var (intercept, slope) = MathNet.Numerics.Fit.Line(xs, ys);
        double centre = xs.Mean();
        double spread = xs.Sum(x => (x - centre) * (x - centre));

        int freedom = points.Count - 2;
        double squares = xs.Zip(ys, (x, y) => y - intercept - slope * x).Sum(residual => residual * residual);
        var fromScatter = Contrast.Fitted(slope, Math.Sqrt(squares / freedom / spread), freedom);

        // To first order, the slope is a mean over seeds of this sum, which keeps the pairing of a seed's runs.
        double Influence(int seed) => points.Zip(xs, (point, x) => (x - centre) / spread * point.Values[seed] / point.Mean).Sum();
        var bySeed = Contrast.Mean(Enumerable.Range(0, points[0].Values.Length).Select(Influence));
        var wider = bySeed.Margin > fromScatter.Margin ? Contrast.Fitted(slope, bySeed.StandardError!.Value, bySeed.Freedom) : fromScatter;
        return new PowerLaw(wider, Math.Exp(intercept), points[0].Size, points[^1].Size);
    }

    public double At(double x) => Factor * Math.Pow(x, Slope.Estimate);

    /// <summary>One cell: its steps or players, and each seed's value.</summary>
    public sealed record Point(int Size, double[] Values)
    {
        public double Mean { get; } = Values.Average();
    }
}
