using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Sete.Experiments.Analysis;

/// <summary>Spearman's correlation with its 95% interval. It is tested on Fisher's scale, with the error of Bonett and Wright (2000).</summary>
internal sealed record RankCorrelation(double Value, double Low, double High, Contrast Test)
{
    /// <summary>When less than this share of a vector is left, it was all explained, and the rest is rounding.</summary>
    private const double Explained = 1e-7;

    /// <summary>Null if there are too few pairs, or either side is constant.</summary>
    public static RankCorrelation? Of(double[] xs, double[] ys) => Without(xs, ys, []);

    /// <summary>
    /// The same, with the ranks of a third, positive quantity taken out of both. Two things that each follow a curve of it still
    /// correlate then, so the test must also pass with a cubic in its logarithm taken out.
    /// </summary>
    public static RankCorrelation? Partial(double[] xs, double[] ys, double[] third)
    {
        double[][] powers = [.. ((int[])[1, 2, 3]).Select(power => third.Select(value => Math.Pow(Math.Log(1 + value), power)).ToArray())];
        if (Without(xs, ys, [third.Ranks()]) is not { } straight)
            return null;
        var curved = Without(xs, ys, [third.Ranks(), .. powers]);
        if (curved is null || curved.Value * straight.Value <= 0)
            return straight with { Test = straight.Test with { Estimate = 0 } };
        return curved.Test.P > straight.Test.P ? straight with { Test = curved.Test } : straight;
    }

    private static RankCorrelation? Without(double[] xs, double[] ys, double[][] covariates)
    {
        // Gram and Schmidt's process, which skips a covariate that the earlier ones explain.
        List<Vector<double>> basis = [];
        foreach (double[] covariate in covariates.Prepend([.. xs.Select(_ => 1.0)]))
            if (Residual(covariate, basis) is { } direction)
                basis.Add(direction);

        int freedom = xs.Length - basis.Count - 2;
        if (freedom < 1 || Residual(xs.Ranks(), basis) is not { } first || Residual(ys.Ranks(), basis) is not { } second)
            return null;

        // A perfect ranking is infinite on Fisher's scale, so it counts as the next best: that with two neighbours swapped.
        double value = Tidy(first * second), most = 1 - 12 / (Math.Pow(xs.Length, 3) - xs.Length);
        var test = Contrast.Fitted(Math.Atanh(Math.Clamp(value, -most, most)), Math.Sqrt((1 + value * value / 2) / freedom), freedom);
        return new RankCorrelation(value, Math.Min(value, Tidy(Math.Tanh(test.Low!.Value))), Math.Max(value, Tidy(Math.Tanh(test.High!.Value))), test);
    }

    /// <summary>What the basis leaves of the values, at unit length; null if nothing.</summary>
    private static Vector<double>? Residual(double[] values, List<Vector<double>> basis)
    {
        var whole = Vector<double>.Build.Dense(values);
        var rest = basis.Aggregate(whole, (left, direction) => left - (left * direction) * direction);
        return rest.L2Norm() > Explained * whole.L2Norm() ? rest.Normalize(2) : null;
    }

    /// <summary>The last bits of a logarithm differ between systems.</summary>
    private static double Tidy(double value) => Math.Round(value, 6);
}
