namespace Sete.Engine.Graphs;

/// <summary>A number that describes a graph, as networkx defines it. It depends on the graph alone, to the last bit.</summary>
/// <param name="Name">Its column.</param>
/// <param name="Title">Its name in a sentence.</param>
/// <param name="Of">Measures a graph, in a time that is bounded by a constant or a multiple of the graph's size.</param>
internal sealed record GraphStatistic(string Name, string Title, Func<Graph, Reading> Of)
{
    public static GraphStatistic MeanDegree { get; } = new("mean_degree", "mean degree", graph => new(Degrees.Mean(graph)));

    public static IReadOnlyList<GraphStatistic> All { get; } =
    [
        MeanDegree,
        new("degree_cv", "spread of degrees", graph => new(Degrees.Variation(graph))),
        new("clustering", "clustering", graph => Clustering.Of(graph)),
        new("assortativity", "assortativity", graph => new(Degrees.Assortativity(graph))),
        new("components", "number of components", graph => new(Paths.Components(graph))),
        new("mean_distance", "mean distance", graph => Paths.MeanDistance(graph)),
        new("modularity", "modularity", Louvain.Modularity),
    ];
}
