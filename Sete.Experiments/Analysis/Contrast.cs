using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>The one inference: an estimate, its standard error and degrees of freedom, and its test. One seed gives no error.</summary>
internal sealed record Contrast
{
    /// <summary>Of every test, and one minus that of every interval.</summary>
    public const double Level = 0.05;

    /// <summary>Two values of runs.csv that are closer than this share of their size differ by its rounding alone.</summary>
    private const double StoredRounding = 2e-9;

    /// <summary>A baseline this many standard errors above 0 is clear of it, and dividing by it is safe.</summary>
    private const double ClearErrors = 3;

    /// <summary>A baseline under this share of the change is mostly what is left of exploration, and a percentage would measure that.</summary>
    private const double LeastBaselineShare = 0.02;

    // Each is found by a search, and a large sweep asks for the same one many times.
    private static readonly ConcurrentDictionary<(int Freedom, int Looks), double> Quantiles = new();

    public double Estimate { get; init; }

    public int Freedom { get; private init; }

    /// <summary>The mean of what was subtracted.</summary>
    public double Baseline { get; private init; }

    /// <summary>The differences that it is the mean of; one value, if it is no mean.</summary>
    public IReadOnlyList<double> BySeed { get; private init; } = [];

    /// <summary>How many estimates it was picked from. Its interval and test allow for all of them, by Bonferroni's rule.</summary>
    public int Looks { get; init; } = 1;

    /// <summary>A difference up to this size is no evidence.</summary>
    public double Rounding { get; init; }

    /// <summary>Whether the baseline is positive and clear of 0.</summary>
    public bool HasPercent { get; init; }

    public int Seeds => BySeed.Count;

    public int SeedsUp => BySeed.Count(value => value > Rounding);

    public int SeedsDown => BySeed.Count(value => value < -Rounding);

    public bool DiffersAtNoSeed => SeedsUp + SeedsDown == 0;

    public double? StandardError => Deviation / Math.Sqrt(Seeds);

    /// <summary>Half the width of its 95% interval, which is for this contrast alone.</summary>
    public double? Margin => Deviation is null ? null : Quantile() * Deviation / Math.Sqrt(Seeds);

    public double? Low => Estimate - Margin;

    public double? High => Estimate + Margin;

    /// <summary>Student's two-sided test of no difference.</summary>
    public double? P
    {
        get
        {
            if (StandardError is not { } error)
                return null;
            if (Math.Abs(Estimate) <= Rounding)
                return 1;
            double tail = error == 0 ? 0 : StudentT.CDF(0, 1, Freedom, -Math.Abs(Estimate) / error);

            // The last bits of a distribution function differ between systems.
            return Words.Rounded(Math.Min(1, 2 * tail * Looks), 6);
        }
    }

    /// <summary>Null until <see cref="Holm"/> has set it in a family, so that no claim can skip that.</summary>
    public double? AdjustedP { get; init; }

    /// <summary>The adjusted p up to which it is clear.</summary>
    public double Threshold { get; init; } = Level;

    /// <summary>1 or −1 where it is clear within its family, else 0.</summary>
    public int Sign => AdjustedP <= Threshold ? Math.Sign(Estimate) : 0;

    private double? Deviation { get; init; }

    private IReadOnlyList<double> Baselines { get; init; } = [];

    /// <summary>Student's, for the mean of the differences.</summary>
    public static Contrast Paired(IEnumerable<double> values, IEnumerable<double> baseline)
    {
        var level = Mean(baseline);
        var change = Mean(values.Zip(level.BySeed, Gap));
        double least = Math.Max(ClearErrors * level.StandardError ?? 0, LeastBaselineShare * Math.Abs(change.Estimate));
        return change with { Baseline = level.Estimate, Baselines = level.BySeed, HasPercent = level.Estimate > least };
    }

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
        new("p", row => of(row)?.P, Since: 3),
        new("p_adjusted", row => of(row)?.AdjustedP, Since: 3),
    ];

    /// <summary>The same, as a percentage of the baseline's mean.</summary>
    public Contrast Percent()
    {
        double scale = HasPercent ? 100 / Baseline : throw new InvalidOperationException("The baseline is not clear of 0.");
        return this with
        {
            Estimate = Estimate * scale,
            Deviation = Deviation * scale,
            Rounding = Rounding * scale,
            BySeed = [.. BySeed.Select(value => value * scale)],
        };
    }

    /// <summary>Values whose mean is the percentage, and whose spread holds the baseline's noise too: the delta method.</summary>
    public IEnumerable<double> PercentBySeed()
    {
        double ratio = Estimate / Baseline;
        return BySeed.Zip(Baselines, (change, level) => 100 * (ratio + (change - ratio * level) / Baseline));
    }

    private static double Gap(double value, double other) => Math.Abs(value - other) <= StoredRounding * Math.Abs(other) ? 0 : value - other;

    private double Quantile() => Quantiles.GetOrAdd(
        (Freedom, Looks), static key => Words.Rounded(StudentT.InvCDF(0, 1, key.Freedom, 1 - Level / 2 / key.Looks), 7));
}
