using System.Runtime.InteropServices;
using Sete.Engine.Graphs;

namespace Sete.Experiments.Formats.Networks;

/// <summary>Collects nodes and edges from any format into a graph, and doubts the result.</summary>
internal sealed class NetworkBuilder(InputFile file, NetworkOptions options)
{
    private readonly List<(int From, int To)> ties = [];
    private readonly List<double> weights = [];
    private readonly List<Direction> ownDirections = [];
    private int unweighted, zeros;

    public NodeSet Nodes { get; } = new(file);

    public ReadingNotes Notes { get; } = new(file);

    public Directions Directions { get; } = new();

    /// <summary>Whether weights matter, to the payoffs or to which ties count.</summary>
    public bool WantsWeights => options.Weights || options.WeightColumn is not null;

    /// <summary>Whether the format itself says that an edge with no weight has weight 1.</summary>
    public bool WeightsDefaultToOne { get; set; }

    /// <summary>What to try if the graph looks like a misreading.</summary>
    public string Advice { get; set; } = "Check that this is the right file, and its \"format\".";

    /// <summary>Which columns of a table were used, and for what.</summary>
    public string? Columns { get; set; }

    /// <summary>An edge whose weight is null if the file gives none.</summary>
    public void Edge(int from, int to, double? weight = null, Direction direction = Direction.Unstated)
    {
        if (weight == 0 && WantsWeights)
        {
            ZeroTie();
            return;
        }
        if (ties.Count == NetworkLimits.Ties)
            throw file.Error($"more edges are listed than the limit of {Words.Whole(NetworkLimits.Ties)}.");
        ties.Add((from, to));
        unweighted += weight is null ? 1 : 0;
        if (options.Weights)
            weights.Add(weight ?? 1);
        if (options.Directed)
            ownDirections.Add(direction);
        Directions.See(from, to, options.Weights ? weight ?? 1 : 1, direction);
    }

    /// <summary>Counts a listed pair that is no edge.</summary>
    public void ZeroTie() => zeros++;

    public Network Build(string format)
    {
        if (Nodes.Count == 0)
            throw file.Error($"no nodes were found, reading it as {format}.");
        var (players, names) = Nodes.Number();
        foreach (ref var tie in CollectionsMarshal.AsSpan(ties))
            tie = (players[tie.From], players[tie.To]);
        var listed = Graph.FromEdges(Nodes.Count, ties);
        int loops = ties.Count(tie => tie.From == tie.To);
        if (zeros > 0)
            Notes.Remark($"dropped {Words.Count(zeros, "tie")} of 0");

        var network = Weigh(listed) with { Names = names, IsWeighted = options.Weights };
        var graph = network.Graph;
        if (options.Weights)
            DescribeWeights(network, cancelled: listed.EdgeCount - graph.EdgeCount);
        if (network.ArcWeights is { } arcs)
            Notes.Remark($"directed, with {Words.Count(arcs.Count(weight => weight == 0), "edge")} going only one way");
        Directions.Report(options.Directed, Notes);
        Doubt(graph, loops);
        int isolated = Enumerable.Range(0, graph.Players).Count(player => graph.Degree(player) == 0);
        string nodes = Words.Count(graph.Players, "node") + (isolated > 0 ? $" ({Words.Whole(isolated)} isolated)" : "");
        string counts = $"{nodes} and {Words.Count(graph.EdgeCount, "edge")}";
        string[] parts =
        [
            $"{counts}, from {Words.Whole(ties.Count)} read as {format}",
            $"merged {Words.Whole(ties.Count - loops - listed.EdgeCount)} repeated or reversed",
            $"dropped {Words.Count(loops, "self-loop")}",
            .. Notes.Remarks,
        ];
        string?[] preview =
            [$"Read as: {format}", Columns is null ? null : $"Columns: {Columns}", $"Counts: {counts}", FirstEdges(network)];
        string summary = $"{file}: {string.Join("; ", parts)}.";
        return network with { Summary = summary, Warnings = Notes.Warnings, Preview = [.. preview.OfType<string>()] };
    }

    /// <summary>In the file's order, so that the user can find them there.</summary>
    private string FirstEdges(Network network)
    {
        var edges = ties.Index().Where(tie => network.Graph.Arc(tie.Item.From, tie.Item.To) >= 0)
            .DistinctBy(tie => options.Directed || tie.Item.From < tie.Item.To ? tie.Item : (tie.Item.To, tie.Item.From));
        string Shown(int tie)
        {
            string arrow = options.Directed && !GoesBothWays(tie) ? "->" : "--";
            string weight = options.Weights ? $" ({Words.Number(weights[tie])})" : "";
            return $"{Words.Quote(network.Names[ties[tie].From])} {arrow} {Words.Quote(network.Names[ties[tie].To])}{weight}";
        }
        return $"First edges: {string.Join(", ", edges.Take(3).Select(tie => Shown(tie.Index)).DefaultIfEmpty("none"))}";
    }

    private bool GoesBothWays(int tie) => Directions.Resolve(ownDirections[tie]) == Direction.BothWays;

    private Network Weigh(Graph graph)
    {
        if (!options.Directed && !options.Weights)
            return new Network(graph, "");
        var sums = new TieWeights(graph, ties, options.Weights ? weights : null);
        return options.Directed ? sums.Directed(GoesBothWays) : sums.Undirected();
    }

    private void DescribeWeights(Network network, int cancelled)
    {
        const string Settle = "Name their column or attribute in \"weightColumn\", or remove \"weights\".";
        if (unweighted > 0 && unweighted == ties.Count)
            Notes.Warn($"no weights were found, so every listed edge has weight 1. {Settle}");
        else if (unweighted > 0 && !WeightsDefaultToOne)
            Notes.Warn($"weight 1 was given to {Words.Count(unweighted, "edge")} with none. Fill the weights in, or remove \"weights\".");
        if (cancelled > 0)
            Notes.Remark($"dropped {Words.Count(cancelled, "edge")} whose weights cancel");
        var kept = network.Ties().Select(tie => tie.Weight);
        if (kept.Any())
            Notes.Remark($"weights from {Words.Number(kept.Min())} to {Words.Number(kept.Max())}");
    }

    private void Doubt(Graph graph, int loops)
    {
        // A matrix may well have its whole diagonal, so loops count against a file only if they outnumber the edges.
        if (2 * loops > ties.Count)
            Notes.Warn($"{Words.Whole(loops)} of its {Words.Count(ties.Count, "edge")} join a node to itself. {Advice}");
        else if (graph.EdgeCount == 0)
            Notes.Warn($"it has no edges, so nobody plays. {Advice}");
    }
}
