using System.Text.Json.Serialization;
using Sete.Experiments.Results;
using Sete.Solvers;

namespace Sete.Experiments.Running;

/// <summary>What a finished run leaves in the journal.</summary>
/// <param name="Edges">Its graph's undirected edges.</param>
/// <param name="Values">Each metric at the end, by name.</param>
/// <param name="Curves">Each curved metric at every checkpoint, by name.</param>
/// <param name="IsCompatible">Whether no measured payment exceeds what its payer could lose.</param>
internal sealed record RunResult(int Edges, Dictionary<string, double> Values, Dictionary<string, double[]> Curves, bool IsCompatible)
{
    /// <summary>Null unless they were to be saved. The journal gives them lines of their own.</summary>
    [JsonIgnore]
    public PlayerResults? Players { get; init; }

    public bool IsSete { get; init; }

    public bool NeverMoved { get; init; }

    /// <summary>Null in the records of older releases.</summary>
    public NetworkFacts? Network { get; init; }

    /// <summary>Null where all players are alike.</summary>
    public Group[]? Groups { get; init; }

    public DeviationResults? Deviations { get; init; }

    public ConceptResults? Concepts { get; init; }

    public static RunResult Of(int edges, Measurement measurement)
    {
        var values = new Dictionary<string, double>();
        foreach (var metric in Metric.Recorded)
            if (metric.AtEnd(measurement) is { } value)
                values[metric.Name] = value;
        var curves = Metric.Curved.ToDictionary(metric => metric.Name, metric => measurement.Curve.Select(metric.AtCheckpoint!).ToArray());
        var outcome = measurement.Outcome;
        return new RunResult(edges, values, curves, outcome.IsCompatible)
        {
            IsSete = outcome.IsSete,
            NeverMoved = outcome.NeverMoved,
            Groups = Group.AllOf(outcome) is { Length: > 0 } groups ? groups : null,
        };
    }

    public double At(int checkpoint, Metric metric) => Table.Stored(Curves[metric.Name][checkpoint]);

    public bool IsFinite() => Values.Values.All(double.IsFinite) && Curves.Values.All(curve => curve.All(double.IsFinite));

    /// <summary>Whether the numbers that every result has are equal.</summary>
    public bool SameAs(RunResult other) =>
        Edges == other.Edges
        && IsCompatible == other.IsCompatible
        && Values.Count == other.Values.Count
        && Values.All(other.Values.Contains)
        && Curves.All(curve => curve.Value.SequenceEqual(other.Curves.GetValueOrDefault(curve.Key, [])));

    public RunRow ToRow(CellCoordinates cell, int seed)
    {
        var present = Metric.Recorded.Where(metric => Values.ContainsKey(metric.Name));
        return new RunRow(cell, seed, Edges, present.ToDictionary(metric => metric, metric => Table.Stored(Values[metric.Name])), IsCompatible)
        {
            IsSete = IsSete && !cell.CertifiesNothing,
            NeverMoved = NeverMoved,
        };
    }
}

/// <summary>The deviations of one run. They are fewer than were asked for if it has fewer payers.</summary>
internal sealed record DeviationResults(int Asked, Deviation[] Tried);

/// <summary>The paper's first table for a run's game.</summary>
internal sealed record ConceptResults(IReadOnlyList<ConceptRange> Ranges, double Subsidy);
