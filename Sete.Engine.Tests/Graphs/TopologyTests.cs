namespace Sete.Engine.Tests;

public class TopologyTests
{
    [Fact]
    public void A_graph_drops_loops_and_merges_repeats()
    {
        var graph = Graph.FromEdges(4, [(2, 0), (0, 2), (1, 1), (0, 1), (0, 1)]);
        Assert.Equal([(0, 1), (0, 2)], graph.Edges());
        Assert.Equal([2, 1, 1, 0], Degrees(graph));
        Assert.Throws<ArgumentException>(() => Graph.FromEdges(2, [(0, 2)]));
    }

    [Fact]
    public void Fixed_shapes_have_the_edges_drawn_by_hand()
    {
        Assert.Equal([(0, 1), (0, 3), (1, 2), (2, 3)], Draw(new Ring(), 4).Edges());
        Assert.Equal([(0, 1), (0, 2), (0, 3)], Draw(new Star(), 4).Edges());
        Assert.Equal([(0, 1), (0, 2), (1, 3), (1, 4), (2, 5)], Draw(new Tree(2), 6).Edges());
        Assert.Equal([(0, 1), (0, 3), (1, 2), (1, 4), (2, 5), (3, 4), (4, 5)], Draw(new Grid(), 6).Edges());
        Assert.Equal([1, 3, 4, 8], Draw(new Grid(3, periodic: true), 12).Neighbors(0).ToArray());
        Assert.Equal(21, Draw(new Complete(), 7).EdgeCount);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.05)]
    [InlineData(0.7)]
    [InlineData(1.0)]
    public void Erdos_Renyi_keeps_every_pair_with_its_probability(double probability) =>
        AssertPairFrequencies(new ErdosRenyi(probability), 6, (_, _) => probability);

    [Fact]
    public void Random_clusters_join_a_pair_if_they_share_one_or_by_chance() => AssertPairFrequencies(new Clustered(3, 0.1), 6, (_, _) => 1.0 / 3 + 0.1 * 2 / 3);

    [Fact]
    public void Equal_clusters_are_cliques() => AssertPairFrequencies(new Clustered(3, 0.1, equalSizes: true), 6, (i, j) => i % 3 == j % 3 ? 1 : 0.1);

    [Fact]
    public void Blocks_follow_their_matrix() =>
        AssertPairFrequencies(new StochasticBlock([2, 4], [[0.9, 0.2], [0.2, 0.5]]), 6, (i, j) => j < 2 ? 0.9 : i < 2 ? 0.2 : 0.5);

    [Fact]
    public void A_regular_graph_favours_no_pair() => AssertPairFrequencies(new RandomRegular(2), 6, (_, _) => 0.4);

    [Fact]
    public void Single_stubs_form_a_uniform_matching() => AssertPairFrequencies(new ConfigurationModel(1), 6, (_, _) => 0.2);

    [Fact]
    public void The_configuration_model_loses_only_loops_and_repeats()
    {
        // In a large graph, (d - 1) / 2 loops and (d - 1)^2 / 4 repeats are expected.
        var graphs = Samples.Seeds(200).Select(random => new ConfigurationModel(6).Generate(500, random)).ToList();
        Assert.All(graphs, graph => Assert.Equal(6, Degrees(graph).Max()));
        Assert.Equal(1500 - 2.5 - 6.25, graphs.Average(graph => graph.EdgeCount), tolerance: 1.0);
    }

    [Theory]
    [InlineData(10, 3)]
    [InlineData(10, 8)]
    [InlineData(101, 4)]
    [InlineData(5, 0)]
    public void A_regular_graph_has_one_degree(int players, int degree) =>
        Assert.All(Samples.Seeds(20), random => Assert.Equal([degree], Degrees(new RandomRegular(degree).Generate(players, random)).Distinct()));

    [Theory]
    [InlineData(4, 3, false)]
    [InlineData(150, 3, false)]
    [InlineData(150, 5, true)]
    public void Nearest_neighbours_match_a_search_of_all_pairs(int players, int k, bool mutual)
    {
        var distance = Distances(players);
        bool Picks(int i, int j) => Enumerable.Range(0, players).Count(other => other != i && distance(i, other) < distance(i, j)) < k;
        Assert.Equal(Pairs(players).Where(pair => mutual ? Picks(pair.I, pair.J) && Picks(pair.J, pair.I) : Picks(pair.I, pair.J) || Picks(pair.J, pair.I)), Draw(new NearestNeighbors(k, mutual), players).Edges());
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.9)]
    public void A_geometric_graph_matches_a_search_of_all_pairs(double radius)
    {
        var distance = Distances(150);
        Assert.Equal(Pairs(150).Where(pair => distance(pair.I, pair.J) <= radius), Draw(new RandomGeometric(radius), 150).Edges());
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.3)]
    [InlineData(1.0)]
    public void A_small_world_moves_that_share_of_the_lattice(double probability)
    {
        var graph = Draw(new WattsStrogatz(4, probability), 5000);
        Assert.Equal(10_000, graph.EdgeCount);
        Assert.Equal(probability, graph.Edges().Count(edge => edge.To - edge.From is > 2 and < 4998) / 1e4, tolerance: probability == 0 ? 0 : 0.02);
    }

    [Fact]
    public void Preferential_attachment_gives_its_known_degree_distribution()
    {
        // P(k) = 2m(m + 1) / (k (k + 1) (k + 2)).
        var graph = Draw(new BarabasiAlbert(2), 20_000);
        Assert.Equal(2 * 19_998, graph.EdgeCount);
        Assert.All([2, 3, 4, 5], k => Assert.Equal(12.0 / (k * (k + 1) * (k + 2)), Degrees(graph).Count(degree => degree == k) / 2e4, tolerance: 0.015));
    }

    [Fact]
    public void An_impossible_graph_is_refused()
    {
        Topology[] impossible = [new RandomRegular(3), new NearestNeighbors(7), new Grid(2), new Grid(), new WattsStrogatz(8, 0), new StochasticBlock([3, 3], [[1, 0], [0, 1]])];
        Assert.All(impossible, topology => Assert.Throws<ArgumentException>(() => Draw(topology, 7)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new ErdosRenyi(double.NaN));
    }

    private static Graph Draw(Topology topology, int players) => topology.Generate(players, new RandomSource(0));

    private static int[] Degrees(Graph graph) => [.. Enumerable.Range(0, graph.Players).Select(graph.Degree)];

    private static IEnumerable<(int I, int J)> Pairs(int players) => Enumerable.Range(0, players).SelectMany(i => Enumerable.Range(i + 1, players - i - 1).Select(j => (i, j)));

    // The points that the generators draw first from seed 0.
    private static Func<int, int, double> Distances(int players)
    {
        var random = new RandomSource(0);
        var points = Enumerable.Range(0, players).Select(_ => (X: random.NextDouble(), Y: random.NextDouble())).ToArray();
        return (i, j) => double.Hypot(points[i].X - points[j].X, points[i].Y - points[j].Y);
    }

    private static void AssertPairFrequencies(Topology topology, int players, Func<int, int, double> expected)
    {
        const int Draws = 4000;
        var counts = Samples.Seeds(Draws).SelectMany(random => topology.Generate(players, random).Edges()).CountBy(edge => edge).ToDictionary();
        foreach (var (i, j) in Pairs(players))
            Assert.Equal(expected(i, j), counts.GetValueOrDefault((i, j)) / (double)Draws, tolerance: 4.5 * Math.Sqrt(expected(i, j) * (1 - expected(i, j)) / Draws));
    }
}
