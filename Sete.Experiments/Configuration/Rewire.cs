using Sete.Engine.Catalogues;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>The parameter that every topology but a game has.</summary>
internal static class Rewire
{
    /// <summary>Ten swaps for each edge already give a random graph, so more than this only costs time.</summary>
    private const double MostSwapsPerEdge = 1000;

    private const string Description = "Swaps of two edges' ends, for each edge. Degrees stay; 10 gives a random graph.";

    /// <summary>It is no part of a graph's identity, so a graph and its rewired forms share their degrees and their other draws.</summary>
    public static Parameter Parameter { get; } =
        Parameter.Number(Settings.Rewire, Description, "0", 0, MostSwapsPerEdge) with { IsOmittedAtDefault = true };

    /// <summary>A user's class that has a parameter of this name keeps its own.</summary>
    public static Entry AddedTo(Entry topology) => topology.Parameters.Any(own => own.Name == Parameter.Name)
        ? topology
        : topology with { Parameters = [.. topology.Parameters, Parameter] };

    public static double In(Variant.Bound topology) =>
        topology.Variant.Family.Entry.Parameters.Contains(Parameter) ? topology.Arguments.Number(Parameter.Name) : 0;
}
