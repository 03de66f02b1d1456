namespace Sete.Engine.Tests;

public class RewiringTests
{
    [Fact]
    public void Every_degree_stays_and_most_edges_go() => Assert.All(Samples.Seeds(10), random =>
    {
        var graph = new BarabasiAlbert(3).Generate(200, random);
        var rewiring = Rewiring.Of(graph, 2.5, random);
        Assert.Equal((1478, 1478), (rewiring.Wanted, rewiring.Swaps));
        Assert.Equal(Enumerable.Range(0, 200).Select(graph.Degree), Enumerable.Range(0, 200).Select(rewiring.Graph.Degree));
        Assert.InRange(graph.Edges().Intersect(rewiring.Graph.Edges()).Count(), 0, graph.EdgeCount / 4);
    });

    [Fact]
    public void Weights_and_directions_go_with_their_edges() => Assert.All(Samples.Seeds(10), random =>
    {
        var graph = new ErdosRenyi(0.1).Generate(60, random);
        double[] weights = [.. Enumerable.Range(1, graph.ArcCount).Select(weight => (double)weight)];
        foreach (var (i, j) in graph.Edges().Where(_ => random.NextIndex(2) == 0))
            weights[random.NextIndex(2) == 0 ? graph.Arc(i, j) : graph.Arc(j, i)] = 0;

        var rewiring = Rewiring.Of(graph, 10, random, weights);
        Assert.Equal(rewiring.Wanted, rewiring.Swaps);
        Assert.Equal(Pairs(graph, weights).Order(), Pairs(rewiring.Graph, rewiring.Weights!).Order());
        Assert.Equal(Directions(graph, weights), Directions(rewiring.Graph, rewiring.Weights!));
    });

    [Fact]
    public void A_graph_with_no_swap_is_left_as_it_is()
    {
        var random = new RandomSource(0);
        Graph[] rigid = [new Star().Generate(100_001, random), new Complete().Generate(200, random), Graph.FromEdges(2, [(0, 1)])];
        Assert.All(rigid, graph =>
        {
            var rewiring = Rewiring.Of(graph, 1e9, random);
            Assert.Equal((0, 1_000_000_000L * graph.EdgeCount), (rewiring.Swaps, rewiring.Wanted));
            Assert.True(graph.Edges().SequenceEqual(rewiring.Graph.Edges()));
        });
        Assert.Equal(0, Rewiring.Of(Graph.FromEdges(3, []), 10, random).Wanted);
    }

    private static IEnumerable<(double Out, double In)> Pairs(Graph graph, double[] weights) =>
        weights.Select((weight, arc) => (weight, weights[graph.ReverseArcs[arc]]));

    /// <summary>For each player, how many of its edges run only out and only in.</summary>
    private static IEnumerable<(int, int)> Directions(Graph graph, double[] weights) =>
        from player in Enumerable.Range(0, graph.Players)
        let own = Pairs(graph, weights).Skip(graph.FirstArc(player)).Take(graph.Degree(player)).ToList()
        select (own.Count(pair => pair.In == 0), own.Count(pair => pair.Out == 0));
}
