using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>The one inference: an estimate, its standard error and degrees of freedom. One seed gives no error.</summary>
internal sealed record Contrast
{
    /// <summary>Of every test, and one minus that of every interval.</summary>
    public const double Level = 0.05;

    /// <summary>Two values of runs.csv that are closer than this share of their size differ by its rounding alone.</summary>
    private const double StoredRounding = 2e-9;

    // Each is found by a search, and a large sweep asks for the same one many times.
    private static readonly ConcurrentDictionary<int, double> Quantiles = new();

    public double Estimate { get; private init; }

    public int Freedom { get; private init; }

    /// <summary>The mean of what was subtracted.</summary>
    public double Baseline { get; private init; }

    /// <summary>The differences that it is the mean of; one value, if it is no mean.</summary>
    public IReadOnlyList<double> BySeed { get; private init; } = [];

    public int Seeds => BySeed.Count;

    public double? StandardError => Deviation / Math.Sqrt(Seeds);

    /// <summary>Half the width of its 95% interval.</summary>
    public double? Margin => Deviation is null ? null : Quantile(Freedom) * Deviation / Math.Sqrt(Seeds);

    public double? Low => Estimate - Margin;

    public double? High => Estimate + Margin;

    /// <summary>1 or −1 where the interval excludes zero, else 0.</summary>
    public int Sign => Low > 0 ? 1 : High < 0 ? -1 : 0;

    /// <summary>A change from nothing is no percentage.</summary>
    public bool HasPercent => Baseline != 0 || Estimate == 0;

    private double? Deviation { get; init; }

    /// <summary>Student's, for the mean of the differences.</summary>
    public static Contrast Paired(IEnumerable<double> values, IEnumerable<double> baseline) =>
        Mean(values.Zip(baseline, Gap)) with { Baseline = baseline.Mean() };

    /// <summary>Student's, for the mean of one value for each seed.</summary>
    public static Contrast Mean(IEnumerable<double> values)
    {
        double[] all = [.. values];
        double? deviation = all.Length > 1 ? all.StandardDeviation() : null;
        return new Contrast { Estimate = all.Mean(), Deviation = deviation, Freedom = all.Length - 1, BySeed = all };
    }

    public static Contrast Fitted(double estimate, double standardError, int freedom) =>
        new() { Estimate = estimate, Deviation = standardError, Freedom = freedom, BySeed = [estimate] };

    /// <summary>Its columns, with a table's own names for the estimate and the baseline.</summary>
    public static Column<T>[] Columns<T>(Func<T, Contrast?> of, string estimate, string baseline) =>
    [
        new(estimate, row => of(row)?.Estimate),
        new("ci_low", row => of(row)?.Low),
        new("ci_high", row => of(row)?.High),
        new("seeds", row => of(row)?.Seeds),
        new(baseline, row => of(row)?.Baseline),
    ];

    /// <summary>The same, as a percentage of the baseline.</summary>
    public Contrast Percent()
    {
        double scale = Baseline == 0 ? 0 : 100 / Math.Abs(Baseline);
        return this with { Estimate = Estimate * scale, Deviation = Deviation * scale, BySeed = [.. BySeed.Select(value => value * scale)] };
    }

    private static double Quantile(int freedom) =>
        Quantiles.GetOrAdd(freedom, _ => Words.Rounded(StudentT.InvCDF(0, 1, freedom, 1 - Level / 2), 7));

    private static double Gap(double value, double other) => Math.Abs(value - other) <= StoredRounding * Math.Abs(other) ? 0 : value - other;
}
