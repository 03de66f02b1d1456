namespace Sete.Experiments.Tests;

public class NetworkPreviewTests : Sandbox
{
    [Fact]
    public void A_dry_run_shows_what_was_read()
    {
        Write("a.csv", "year,target,source,weight\n1,Di,Di,1\n1,Di,Cy,2\n1,Cy,Di,2\n2,Bo,Cy,0.5\n2,Al,Bo,1\n3,Al,Di,1\n");
        Write("b.gml", "graph [ node [ id 1 label \"Zoë\" ] node [ id 2 ] node [ id 3 ] edge [ source 2 target 1 ] ]");
        string config = Write("config.json", """{ "topologies": { "kind": "file", "path": ["a.csv", "b.gml"], "weights": true } }""");
        Sete("run", config, "--dry-run").Exits(0).Prints(
            "a.csv",
            "Read as: a comma-separated edge list",
            "Columns: sources in column 3 (\"source\"), targets in column 2 (\"target\"), weights in column 4 (\"weight\")",
            "Counts: 4 nodes and 4 edges",
            "First edges: \"Cy\" -- \"Di\" (2), \"Cy\" -- \"Bo\" (0.5), \"Bo\" -- \"Al\" (1)",
            "Read as: GML",
            "Counts: 3 nodes (1 isolated) and 1 edge",
            "First edges: \"2\" -- \"Zoë\" (1)");
    }
}
