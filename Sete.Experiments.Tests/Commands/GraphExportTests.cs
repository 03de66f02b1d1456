using System.Xml.Linq;
using Sete.Experiments.Configuration;

namespace Sete.Experiments.Tests;

public class GraphExportTests : Sandbox
{
    [Theory]
    [InlineData("from,to,weight\n\"<Bo> & \"\"Cy\"\"\",Zoë,0.1\nZoë,10,-3\n10,Zoë,7e-30\n9,10,2\nAl,,\n")]
    [InlineData("graph [ directed 1 node [ id 1 label \"Z\" ] node [ id 2 label \"A\" ] node [ id 3 label \"A\" ] edge [ source 3 target 1 value 2 ] ]")]
    public void A_files_graph_reads_back_as_the_same_game(string text)
    {
        Write("network", text);
        foreach (string options in new[] { "", "\"weights\": true,", "\"directed\": true,", "\"weights\": true, \"directed\": true," })
        {
            string ConfigOf(string path) => Write("config.json", $$"""{ "topologies": { {{options}} "kind": "file", "path": "{{path}}" } }""");
            var original = GameOf(ConfigOf("network"));
            Sete("export", At("config.json"), "--to", At("out.graphml")).Exits(0).Prints("out.graphml");
            var copy = GameOf(ConfigOf("out.graphml"));
            Assert.Equal(original.Identity, copy.Identity);
            Assert.Equal(original.Names(), copy.Names());
        }
    }

    [Fact]
    public void A_generated_graph_is_that_of_the_chosen_seed()
    {
        string config = Write("config.json", """{ "topologies": "erdos-renyi", "players": 30, "seeds": 1, "firstSeed": 5 }""");
        Sete("export", config, "--to", At("out.GraphML")).Exits(0);
        XNamespace graphml = "http://graphml.graphdrawing.org/xmlns";
        var document = XDocument.Load(At("out.GraphML"));
        Assert.Equal(30, document.Descendants(graphml + "node").Count());
        var edges = document.Descendants(graphml + "edge").Select(edge => ((int)edge.Attribute("source")!, (int)edge.Attribute("target")!));
        Assert.Equal(GameOf(config).Graph(5).Edges(), edges);
    }

    [Fact]
    public void A_graph_takes_no_solution_and_another_ending_is_refused()
    {
        string config = Write("config.json", """{ "topologies": "ring", "players": 5 }""");
        Sete("export", config, "--to", At("out.graphml"), "--solution", At("learned.json")).Refuses("no payoffs");
        Sete("export", config, "--to", At("out.gml")).Refuses(".graphml");
    }

    private static GamePlan GameOf(string config) => new Experiment(Config.Load(config, [])).Cells[0].Game;
}
