using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>What a finished run leaves in the journal.</summary>
/// <param name="Edges">Its graph's undirected edges.</param>
/// <param name="Curve">For each checkpoint, the metrics in the order of <see cref="Metric.Curved"/>.</param>
/// <param name="Optimum">The best welfare found in its game and a bound, if they were asked for.</param>
internal sealed record RunResult(int Edges, double[] Curve, double[]? Optimum)
{
    /// <summary>Rounded as runs.csv is, so that every other table follows from that file's numbers.</summary>
    public double At(int checkpoint, int metric) => Rounded(Curve[checkpoint * Metric.Curved.Count + metric]);

    public bool SameAs(RunResult other) => Edges == other.Edges && Curve.SequenceEqual(other.Curve) && (Optimum ?? []).SequenceEqual(other.Optimum ?? []);

    public RunRow ToRow(CellKey cell, int seed)
    {
        double[] last = Curve[^Metric.Curved.Count..];
        double best = Curve.Chunk(Metric.Curved.Count).Min(point => point[0]);
        double? share = Optimum is [_, var bound] ? Rounded(bound > 0 ? last[1] / bound : 1) : null;
        return new RunRow(cell, seed, Edges, [.. last.Append(best).Select(Rounded), share], Optimum is null ? null : (Rounded(Optimum[0]), Rounded(Optimum[1])));
    }

    private static double Rounded(double value) => Words.Rounded(value, Table.Digits);
}
