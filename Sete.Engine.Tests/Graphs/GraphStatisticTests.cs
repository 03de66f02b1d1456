namespace Sete.Engine.Tests;

/// <summary>The reference figures are from networkx 2.8.8.</summary>
public class GraphStatisticTests
{
    private static readonly Dictionary<string, Graph> Graphs = new()
    {
        ["karate"] = Samples.KarateClub,
        ["scattered"] = Where(300, (i, j) => (i * i * j + 7 * j * j + i) % 211 == 0),
        ["blocks"] = Where(120, (i, j) => (i * j + i + 3 * j) % 17 < (i % 4 == j % 4 ? 9 : 2)),
    };

    [Theory]
    [InlineData("karate", 4.588235294117647, 0.8326427118527959, 0.5706384782076823, -0.47561309768461413, 1, 2.408199643493761)]
    [InlineData("scattered", 1.5866666666666667, 0.8662598021210781, 0.0027777777777777775, 0.232993641668843, 113, 7.725879917184265)]
    [InlineData("blocks", 24.666666666666668, 0.2090449254632674, 0.2669335034094694, -0.028012748558792447, 2, 1.8221051132317334)]
    public void Exact_statistics_are_those_of_networkx(
        string name, double degree, double variation, double clustering, double assortativity, double components, double distance)
    {
        double[] expected = [degree, variation, clustering, assortativity, components, distance];
        var readings = GraphStatistic.All.Select(statistic => statistic.Of(Graphs[name])).ToList();
        Assert.All(expected.Zip(readings), pair => Assert.Equal(pair.First, pair.Second.Value!.Value, 1e-12));
        Assert.DoesNotContain(readings, reading => reading.IsSampled || reading.IsSkipped);
    }

    [Theory]
    [InlineData("karate", 0.3952, 0.4198)]
    [InlineData("scattered", 0.8683, 0.8754)]
    [InlineData("blocks", 0.3498, 0.3499)]
    public void Modularity_is_within_what_networkx_finds_on_twenty_seeds(string name, double least, double most) =>
        Assert.InRange(Louvain.Modularity(Graphs[name]).Value!.Value, least, most);

    [Fact]
    public void What_is_undefined_is_empty()
    {
        double?[] Values(Graph graph) => [.. GraphStatistic.All.Select(statistic => statistic.Of(graph).Value)];
        Assert.Equal([0, null, 0, null, 3, null, null], Values(Graph.FromEdges(3, [])));
        Assert.Equal([4, 0, 1, null, 1, 1, 0], Values(Where(5, (_, _) => true)));
        Assert.Equal([2, 0, 1, null, 2, 1, 0.5], Values(Where(6, (i, j) => i / 3 == j / 3)));
    }

    [Fact]
    public void A_sample_says_so_and_is_near_the_whole()
    {
        var graph = new PowerlawCluster(3, 0.5).Generate(1500, new RandomSource(0));
        Reading clustering = Clustering.Of(graph, mostSteps: 0), distance = Paths.MeanDistance(graph, mostSteps: 0);
        Assert.True(clustering.IsSampled && distance.IsSampled);

        // Four standard errors.
        Assert.Equal(Clustering.Of(graph).Value!.Value, clustering.Value!.Value, 0.002);
        Assert.Equal(1, distance.Value!.Value / Paths.MeanDistance(graph).Value!.Value, 0.1);
    }

    [Fact]
    public void A_wheel_with_a_hub_of_100000_has_its_clustering_counted_in_few_steps()
    {
        const int Rim = 100_000;
        var spokes = Enumerable.Range(0, Rim).Select(player => (player, Rim));
        var wheel = Graph.FromEdges(Rim + 1, spokes.Concat(Enumerable.Range(0, Rim).Select(player => (player, (player + 1) % Rim))));
        var reading = Clustering.Of(wheel, mostSteps: 3 * Rim);
        Assert.False(reading.IsSampled);
        Assert.Equal((Rim * 2.0 / 3 + 2.0 / (Rim - 1)) / (Rim + 1), reading.Value!.Value, 1e-10);
    }

    [Fact]
    public void A_very_large_graph_has_no_modularity() =>
        Assert.Equal(new Reading(null, IsSkipped: true), Louvain.Modularity(new Ring().Generate(700_000, new RandomSource(0))));

    private static Graph Where(int players, Func<int, int, bool> joined) =>
        Graph.FromEdges(players, from i in Enumerable.Range(0, players) from j in Enumerable.Range(0, i) where joined(i, j) select (i, j));
}
