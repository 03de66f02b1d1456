using Sete.Experiments.Configuration;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Tests;

public class DirectedNetworkTests : Sandbox
{
    // Nodes 1 and 2 name each other, with different weights, and 3 names 2.
    private const string Arcs = "0>1:2 1>0:3 2>1:5", List = "1 2 2\n2 1 3\n3 2 5\n";
    private const string XmlNodes = "<node id='1'/><node id='2'/><node id='3'/>";
    private const string XmlEdges =
        "<edge source='1' target='2' weight='2'/><edge source='2' target='1' weight='3'/><edge source='3' target='2' weight='5'/>";

    [Theory]
    [InlineData(List, false)]
    [InlineData("target,source,weight\n2,1,0.5\n2,1,1.5\n1,2,3\n2,3,5\n3,2,0\n", false)]
    [InlineData("% asym posweighted\n" + List, true)]
    [InlineData("# Directed graph (each unordered pair of nodes is saved once)\n" + List, true)]
    [InlineData("Source,Target,Type,Weight\n1,2,Undirected,2\n2,1,Directed,1\n3,2,Directed,5\n", true)]
    [InlineData(",a,b,c\na,0,2,0\nb,3,0,0\nc,0,5,0\n", true)]
    [InlineData("%%MatrixMarket matrix coordinate real general\n3 3 3\n" + List, true)]
    [InlineData("*Vertices 3\n*Edges\n1 2 2\n*Arcs\n2 1 1\n3 2 5\n", true)]
    [InlineData("*Vertices 3\n*Matrix\n0 2 0\n3 0 0\n0 5 0\n", true)]
    [InlineData("<graphml><graph edgedefault='directed'>" + XmlNodes + XmlEdges + "</graph></graphml>", true)]
    [InlineData("<gexf><graph defaultedgetype='directed'>" + XmlNodes + XmlEdges + "</graph></gexf>", true)]
    [InlineData("graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 value 2 ] edge [ source 2 target 1 value 3 ]"
        + " edge [ source 3 target 2 value 5 ] directed 1 ]", true)]
    [InlineData("""
        { "nodes": [1, 2, 3], "directed": true, "links": [{ "source": 1, "target": 2, "weight": 2 },
          { "source": 2, "target": 1, "weight": 3 }, { "source": 3, "target": 2, "weight": 5 }] }
        """, true)]
    public void Each_direction_keeps_its_own_weight(string text, bool isDeclared)
    {
        Assert.Equal(Arcs, Ties(Read(text, new NetworkOptions(Weights: true, Directed: true))));
        Assert.Equal([1, 1, 0, 1], Read(text, new NetworkOptions(Directed: true)).ArcWeights!);
        Assert.Equal(isDeclared, Read(text, new NetworkOptions()).Summary.Contains("\"directed\": true", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("1: 2\n2: 1\n3: 2\n", "0>1:1 1>0:1 2>1:1")]
    [InlineData("%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 4\n", "0>1:-4 1>0:4")]
    [InlineData("1 2 4\n1 2 -4\n2 3 1\n", "1>2:1")]
    [InlineData("<graphml><graph edgedefault='undirected'>" + XmlNodes
        + "<edge source='1' target='2'/><edge source='3' target='2' directed='true'/></graph></graphml>", "0>1:1 1>0:1 2>1:1")]
    public void A_format_decides_which_ways_an_edge_goes(string text, string arcs) =>
        Assert.Equal(arcs, Ties(Read(text, new NetworkOptions(Weights: true, Directed: true))));

    [Theory]
    [InlineData("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n")]
    public void An_undirected_file_goes_both_ways_and_says_so(string text)
    {
        var network = Read(text, new NetworkOptions(Directed: true));
        Assert.Equal("0>1:1 1>0:1", Ties(network));
        Assert.Contains("changes nothing", Assert.Single(network.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_matrix_has_directions_only_where_it_differs_from_its_mirror_image()
    {
        const string Matrix = ",a,b,c\na,0,2,1\nb,3,0,0\nc,1,0,0\n";
        Assert.DoesNotContain("directions", Read(Matrix, new NetworkOptions()).Summary, StringComparison.Ordinal);
        Assert.Contains("directions", Read(Matrix, new NetworkOptions(Weights: true)).Summary, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_an_edges_source_has_payoffs_from_it()
    {
        var game = CellOf("\"directed\": true, \"weights\": true,").Game.Game(seed: 0);
        double Largest(int player, int neighbor) => game.Payoffs(player, neighbor).ToArray().Max();
        Assert.Equal(0, Largest(1, 2));
        Assert.Equal(2 / 5.0, Largest(0, 1) / Largest(2, 1), 12);
        Assert.Equal(3 / 5.0, Largest(1, 0) / Largest(2, 1), 12);
    }

    [Fact]
    public void Only_true_changes_a_cells_settings()
    {
        Assert.Equal(CellOf("").Info.Settings, CellOf("\"directed\": false,").Info.Settings);
        Assert.NotEqual(CellOf("").Info.Settings, CellOf("\"directed\": true,").Info.Settings);
    }

    private Cell CellOf(string options)
    {
        Write("list.txt", List);
        string topology = $$"""{ {{options}} "kind": "file", "path": "list.txt" }""";
        string config = Write("config.json", $$"""{ "topologies": {{topology}}, "payoffs": "prisoners-dilemma", "actions": 2 }""");
        return new Experiment(Config.Load(config, [])).Cells[0];
    }

    private static string Ties(Network network) => string.Join(' ', network.Ties().Select(tie => $"{tie.From}>{tie.To}:{tie.Weight}"));

    private Network Read(string text, NetworkOptions options) => NetworkFile.Read(new InputFile(Write("network", text)), options);
}
