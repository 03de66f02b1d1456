namespace Sete.Engine.Tests;

/// <summary>Random graphs against the mean and standard deviation of 150 from networkx 2.8.8.</summary>
public class EnsembleTests
{
    private const int Graphs = 150;

    /// <summary>
    /// networkx takes a newcomer's targets from a set, whose order favours the oldest players as corners of triangles. The figures
    /// with triangles are from its code with the targets in the order drawn. As it stands, degree_cv is 1.10 and 1.38.
    /// </summary>
    [Theory]
    [InlineData(3, 0.0, 0.9885, 0.0596, 0.0725, 0.0110)]
    [InlineData(3, 0.6, 1.0160, 0.0655, 0.3637, 0.0155)]
    [InlineData(2, 1.0, 1.1679, 0.0953, 0.7364, 0.0067)]
    public void Holme_and_Kims_graphs_have_the_hubs_and_triangles_of_powerlaw_cluster_graph(
        int m, double probability, double variation, double variationSd, double clustering, double clusteringSd)
    {
        var graphs = Draw(random => new PowerlawCluster(m, probability).Generate(300, random));
        Assert.All(graphs, graph => Assert.Equal(m * (300 - m), graph.EdgeCount));
        Agree(graphs, "degree_cv", variation, variationSd);
        Agree(graphs, "clustering", clustering, clusteringSd);
    }

    [Theory]
    [InlineData(2.5, 2, 4.0749, 0.3016, 1.4042, 0.3286)]
    [InlineData(3.5, 4, 5.8089, 0.2299, 0.6549, 0.1804)]
    public void A_power_law_has_the_degrees_of_a_simplified_configuration_model(
        double exponent, int minDegree, double degree, double degreeSd, double variation, double variationSd)
    {
        var graphs = Draw(random => new PowerLaw(exponent, minDegree).Generate(300, random));
        Agree(graphs, "mean_degree", degree, degreeSd);
        Agree(graphs, "degree_cv", variation, variationSd);
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(2.0)]
    [InlineData(2.5)]
    public void A_power_law_expects_to_lose_its_hubs_repeated_edges(double exponent)
    {
        var topology = new PowerLaw(exponent, 2);
        Assert.Equal(1, Samples.Seeds(20).Average(random => topology.Generate(1000, random).EdgeCount) / topology.ExpectedEdges(1000), 0.1);
    }

    [Fact]
    public void Two_sides_are_joined_as_in_the_bipartite_random_graph()
    {
        var graphs = Draw(random => new Bipartite(0.25, 0.05).Generate(300, random));
        Assert.DoesNotContain(graphs.SelectMany(graph => graph.Edges()), edge => edge.From >= 75 || edge.To < 75);
        Agree(graphs, "mean_degree", 5.6355, 0.1979);
        Agree(graphs, "assortativity", -0.6683, 0.0307);
    }

    [Fact]
    public void A_rewired_karate_club_is_as_after_double_edge_swap()
    {
        var graphs = Draw(random => Rewiring.Of(Samples.KarateClub, 10, random).Graph);
        Agree(graphs, "clustering", 0.3544, 0.0522);
        Agree(graphs, "assortativity", -0.3107, 0.0496);
    }

    private static List<Graph> Draw(Func<RandomSource, Graph> draw) => [.. Samples.Seeds(Graphs).Select(draw)];

    /// <summary>Within four standard errors of the difference between two means.</summary>
    private static void Agree(List<Graph> graphs, string name, double mean, double deviation)
    {
        var statistic = GraphStatistic.All.Single(statistic => statistic.Name == name);
        Assert.Equal(mean, graphs.Average(graph => statistic.Of(graph).Value!.Value), 4 * deviation * Math.Sqrt(2.0 / Graphs));
    }
}
