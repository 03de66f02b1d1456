using System.Globalization;
using Sete.Engine;
using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Tests;

public class StructureTests : Invented
{
    private const string Ring = """topologies={ "kind": "watts-strogatz", "k": 4, "probability": 0, "rewire": [0, 10] }""";

    [Fact]
    public void Spearmans_correlation_and_its_partial_are_as_worked_by_hand()
    {
        // Against 1 to 6, the ranks of ys differ by squares that sum to 4, as do the third's; those two differ by 14.
        double[] xs = [1, 2, 3, 4, 5, 60], ys = [0.2, 0.1, 0.4, 0.3, 0.5, 0.6], third = [1, 3, 2, 5, 4, 6];
        static double Spearman(double squares) => 1 - 6 * squares / (6 * 35);
        double xy = Spearman(4), xz = Spearman(4), yz = Spearman(14);
        Assert.Equal(xy, RankCorrelation.Of(xs, ys)!.Value, 1e-6);
        Assert.Equal((xy - xz * yz) / Math.Sqrt((1 - xz * xz) * (1 - yz * yz)), RankCorrelation.Partial(xs, ys, third)!.Value, 1e-6);
        Assert.Null(RankCorrelation.Partial(xs, ys, xs));
        Assert.Null(RankCorrelation.Of(xs, [.. ys.Select(_ => 1.0)]));
    }

    [Fact]
    public void What_only_follows_mean_degree_does_not_still_matter_once_that_is_taken_out()
    {
        const int Trials = 200;
        var random = new RandomSource(3);
        bool Matters(double own)
        {
            // Four matched degrees, as in a study, with a statistic and a gain that each fall in steps along them.
            double[] degrees = [.. Enumerable.Range(0, 200).Select(graph => (4 << (graph % 4)) + random.NextDouble() / 2)];
            double[] noise = [.. degrees.Select(_ => random.NextDouble())];
            double[] statistic = [.. degrees.Zip(noise, (degree, luck) => 10 / Math.Sqrt(degree) + luck)];
            double[] gains = [.. degrees.Zip(noise, (degree, luck) => 10 / Math.Sqrt(degree) + own * luck + random.NextDouble())];
            return RankCorrelation.Partial(statistic, gains, degrees)!.Test.P <= Contrast.Level;
        }

        // A rate of 1 in 20 gives more than 20 in about 1 of 1,000 tries.
        Assert.InRange(Enumerable.Range(0, Trials).Count(_ => Matters(own: 0)), 0, 20);
        Assert.True(Matters(own: 1));
    }

    [Fact]
    public void A_planted_statistic_is_found_and_a_graph_counts_once()
    {
        const string Keys = """  "topologies": [{ "kind": "watts-strogatz", "k": [2, 4, 6, 8, 10, 12] }, "star"], "players": [20, 30]  """;
        static double Degree(CellCoordinates cell) => cell.Game.Topology["k"]?.Number ?? 1;
        var results = Invent(Keys, (cell, seed) => Gain(cell, seed, 20 - Degree(cell)));
        var networks =
            from run in results.Rows(RunRow.Table).Where(run => run.Cell.Payments)
            let id = $"{run.Cell.Game}{(Degree(run.Cell) > 1 ? run.Seed : 0)}"
            select new NetworkRow(run.Cell, run.Seed, run.Edges, new NetworkFacts(id, new() { ["mean_degree"] = Degree(run.Cell) }, [], null));
        Assert.Contains(
            Said(results.With(NetworkRow.Table, networks)),
            text => text.StartsWith("Over 38 graphs, the gain goes with lower mean degree (ρ = -0.99", StringComparison.Ordinal));
    }

    [Fact]
    public void Too_few_graphs_are_said_to_be() =>
        Run("out", "topologies=ring,star,tree", "algorithms=gradient", "steps=3000").Exits(0).Prints("Too few graphs count to tell what the gain goes with: 3");

    [Fact]
    public void Rewiring_keeps_the_degrees_loses_the_triangles_and_leaves_the_plain_graph_as_it_was()
    {
        string[] settings = ["players=100", "algorithms=gradient", "steps=2000", "save=players"];
        Run("out", [Ring, .. settings]).Exits(0).Prints("than on random graphs with its degrees");
        Assert.All(Rows("out", "players.csv"), row => Assert.Equal(4, row.Whole("degree")));
        var networks = Rows("out", "networks.csv");
        Assert.Equal([0.5, 0.5], networks[..2].Select(row => row.Number("clustering")));
        Assert.All(networks[2..], row => Assert.InRange(row.Number("clustering"), 0, 0.1));
        Assert.Equal(3, networks.DistinctBy(row => row.Text("graph")).Count());

        Run("plain", [Ring.Replace(", \"rewire\": [0, 10]", "", StringComparison.Ordinal), .. settings]).Exits(0);
        Assert.Equal(Rows("plain", "runs.csv").Select(row => row.Number("welfare")), Rows("out", "runs.csv").Take(4).Select(row => row.Number("welfare")));
    }

    [Theory]
    [InlineData(3, "Payments gain more on ring than on random graphs with its degrees.")]
    [InlineData(-3, "Payments gain less on ring than on random graphs with its degrees.")]
    [InlineData(0, "It cannot be told whether payments gain more on ring than on random graphs with its degrees.")]
    public void A_network_is_set_against_its_rewired_forms(double advantage, string sentence)
    {
        var results = Invent("""  "topologies": { "kind": "ring", "rewire": [0, 10] }  """, (cell, seed) =>
            Gain(cell, seed, 5 + (Value(cell.Game.Topology, "rewire") == 0 ? advantage : 0)));
        Assert.Equal(sentence, Said(results)[0]);
    }

    [Fact]
    public void A_graph_with_no_swap_is_warned_of() =>
        Run("out", """topologies={ "kind": "star", "rewire": 10 }""").Exits(0).Warns("star rewire=10", "admits no swap", "\"rewire\"");

    [Fact]
    public void A_file_is_read_once_and_its_weights_follow_their_edges()
    {
        Write("path.csv", "source,target,weight\n" + string.Concat(Enumerable.Range(1, 20).Select(node => $"n{node},n{node + 1},{node}\n")));
        string config = Write("file.json", """
            { "topologies": { "kind": "file", "path": "path.csv", "weights": true, "rewire": [0, 5] }, "steps": 10, "seeds": 1, "figures": "none" }
            """);
        Assert.Single(Sete("run", config, "--out", At("out")).Exits(0).Error.Split('\n'), line => line.Contains("path.csv: ", StringComparison.Ordinal));

        Sete("export", config, "--set=topologies.0.rewire=5", "--to", At("rewired.graphml")).Exits(0);
        var edges = System.Xml.Linq.XDocument.Load(At("rewired.graphml")).Descendants().Where(element => element.Name.LocalName == "edge").ToList();
        Assert.Equal(Enumerable.Range(1, 20), edges.Select(edge => int.Parse(edge.Value, CultureInfo.InvariantCulture)).Order());
        Assert.NotEqual(Enumerable.Range(1, 20), edges.Select(edge => int.Parse(edge.Value, CultureInfo.InvariantCulture)));
    }
}
