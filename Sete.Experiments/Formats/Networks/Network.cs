using Sete.Engine.Graphs;

namespace Sete.Experiments.Formats.Networks;

/// <summary>What a network file holds.</summary>
/// <param name="Graph">The simple undirected graph.</param>
/// <param name="Summary">One line on what was read, merged and dropped.</param>
internal sealed record Network(Graph Graph, string Summary)
{
    /// <summary>Each player's name, in the players' order. Empty if the file gives none.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>A weight for each edge, in the order of <see cref="Graph.Edges"/>. Null if it is directed or has no weights.</summary>
    public double[]? Weights { get; init; }

    /// <summary>For each player in turn, a weight towards each neighbour, and 0 for a missing direction. Null unless it is directed.</summary>
    public double[]? ArcWeights { get; init; }

    /// <summary>Whether the weights are the file's, and not all 1.</summary>
    public bool IsWeighted { get; init; }

    /// <summary>Doubts about the reading. Each names the file and the option that settles it, with no "warning:" in front.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Lines for a dry run: the format, the columns used, the counts and the first edges. Empty for a game file.</summary>
    public IReadOnlyList<string> Preview { get; init; } = [];

    /// <summary>Each edge once or, if the network is directed, each direction that it has.</summary>
    public IEnumerable<Tie> Ties() => ArcWeights is null
        ? Graph.Edges().Select((edge, at) => new Tie(edge.From, edge.To, Weights?[at] ?? 1))
        : from player in Enumerable.Range(0, Graph.Players)
          from arc in Enumerable.Range(Graph.FirstArc(player), Graph.Degree(player))
          where ArcWeights[arc] != 0
          select new Tie(player, Graph.Head(arc), ArcWeights[arc]);

    public readonly record struct Tie(int From, int To, double Weight);
}
