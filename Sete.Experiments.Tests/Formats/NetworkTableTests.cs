using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Tests;

/// <summary>What a table is taken for, and what is said where that is in doubt.</summary>
public class NetworkTableTests : Sandbox
{
    private const string Kite = "0-1 0-2 1-2 2-3";

    [Theory]
    [InlineData("4 4 4\n1 2\n2 3\n1 3\n3 4\n", Kite)]
    [InlineData("4\n4\n1 2\n2 3\n1 3\n3 4\n", Kite)]
    [InlineData("4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", Kite)]
    [InlineData("0\n1 0\n1 1 0\n0 0 1 0\n", Kite)]
    [InlineData("\"\",\"Ann.Lee\",\"Bo\",\"Cy\",\"Di\"\n\"Ann Lee\",0,1,1,0\n\"Bo\",1,0,1,0\n\"Cy\",1,1,0,1\n\"Di\",0,0,1,0\n", Kite)]
    [InlineData(",d,c,b,a\na,0,1,1,0\nb,0,1,0,1\nc,1,0,1,1\nd,0,1,0,0\n", Kite)]
    [InlineData("source,b,c,d\na,1,1,0\nb,0,1,0\nc,0,0,1\n", Kite)]
    [InlineData("Our ties\n\n,a,b,c,Total\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\nTotal,2,1,1,4\n", "0-1 0-2")]
    [InlineData("id,friend1,friend2,friend3\n1,2,3,0\n2,1,0,0\n3,1,4,0\n4,3,0,0\n", "0-1 0-2 2-3")]
    [InlineData("node,neighbors\na,\"['b', 'c']\"\nb,\"['a', 'c']\"\nc,\"['a', 'b', 'd']\"\nd,\"['c']\"\n", Kite)]
    [InlineData("1 2 2 3\n2 2 1 3\n3 3 1 2 4\n4 1 3\n", Kite)]
    [InlineData("village,hh_i,hh_j\n1,1,2\n1,2,3\n1,1,3\n1,3,4\n", Kite)]
    [InlineData("node1 node2\nnode2 node3\nnode1 node3\nnode3 node4\n", Kite)]
    [InlineData("| from | to |\n|---|---|\n| a | b |\n| b | c |\n", "0-1 1-2")]
    [InlineData("person,org,start,end\nAnn,IBM,1990,1995\nBo,IBM,1992,1999\nAnn,HP,1995,2001\n", "0-2 0-3 1-3")]
    [InlineData("userId,movieId,rating\n1,1,4.0\n1,3,4.0\n2,1,3.0\n", "0-2 0-3 1-2")]
    [InlineData("1 2 1\n2 3 1\n3 1 1\n", "0-1 0-2 1-2")]
    [InlineData("0 1\n1 2\n2 3\n3 0\n", "0-1 0-3 1-2 2-3")]
    [InlineData("source,target\n7,07\n07,10\n10,b\nb,B\n", "0-1 0-2 2-4 3-4")]
    [InlineData("<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ from to ;\n\t1\t2\t9.5\t;\n\t2\t4\t3\t;\n", "0-1 1-3")]
    [InlineData("*Vertices 4\n*Edgeslist\n1 2 3\n3 2 4\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n", Kite)]
    [InlineData("# edges from to\n1 2 7\n2 3 8\n1 3 9\n3 4 7\n", Kite)]
    [InlineData("n,m,w\n1,2,7\n2,3,8\n1,3,9\n3,4,7\n", Kite)]
    [InlineData("t,x,y\n10,1,2\n10,2,3\n20,1,3\n30,3,4\n", Kite)]
    [InlineData("a:b;c\nb:a;c\nc:a;b;d\nd:c\n", Kite)]
    [InlineData("GO:1,x\nGO:2,x\nGO:1,GO:2\n", "0-1 0-2 1-2")]
    [InlineData("% asym dynamic\n1 2 +1 1\n2 3 +1 2\n1 2 -1 3\n1 3 +1 4\n1 3 -1 5\n1 3 +1 6\n", "0-2 1-2")]
    [InlineData("*Vertices 3 1\n*Matrix\n1 1\n", "0-1 0-2")]
    public void A_clear_file_is_read_without_a_warning(string text, string edges)
    {
        var network = Read(text, new NetworkOptions());
        Assert.Equal(edges, Edges(network));
        Assert.Empty(network.Warnings);
    }

    [Theory]
    [InlineData("1\n2\n3\n", "no edges")]
    [InlineData("1 1 2 1\n2 1 3 1\n3 1 4 1\n4 1 1 1\n4 1 2 1\n", "\"sourceColumn\": 1 and \"targetColumn\": 3")]
    [InlineData("nodeID layerID size\n1 1 5\n1 2 5\n2 1 5\n", "could be a node table")]
    [InlineData("1 1\n2 2\n3 3\n1 2\n", "3 of its 4 edges join a node to itself")]
    [InlineData("Source,Target\nAnn,Bo\nANN,Cy\n", "\"ANN\" and \"Ann\" were read as two nodes")]
    [InlineData("Source,Target\nJos\u00E9,Bo\nJose\u0301,Cy\n", "were read as two nodes")]
    [InlineData("Nodes 4\nEdges 4\n1 2\n2 3\n1 3\n3 4\n", "words among numbered edges")]
    [InlineData("% sym unweighted\n% 9 4 4\n1 2\n2 3\n", "counts 9 edges")]
    [InlineData("# Nodes: 5 Edges: 2\n1\t2\n2\t3\n", "counts 5 nodes")]
    [InlineData(",a,b,c,d\na,0,1,1,0\nb,1,0,1,0\n", "matrix is whole")]
    [InlineData(",a,b,c\nunit,-,-,-\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "row of units")]
    [InlineData("from,to\na,b\n,c\nb,c\n", "a target but no source")]
    [InlineData("id,friend1,friend2\n1,about 2,3\n2,1,3\n3,1,2\n4,3,\n", "words among numbered edges")]
    [InlineData("from,to\n1,2\n2,#N/A\n", "\"missing\"")]
    [InlineData("a,b,c,d\nb,e\nf,g,h\n", "\"adjacency-list\"")]
    public void A_graph_that_looks_like_a_misreading_is_doubted(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Read(text, new NetworkOptions()).Warnings), StringComparison.Ordinal);

    [Fact]
    public void The_option_that_a_warning_names_settles_it()
    {
        void Check(string text, string advice, NetworkOptions options, string edges)
        {
            Assert.Contains(advice, Assert.Single(Read(text, new NetworkOptions()).Warnings), StringComparison.Ordinal);
            var settled = Read(text, options);
            Assert.Equal(edges, Edges(settled));
            Assert.Empty(settled.Warnings);
        }
        var later = new NetworkOptions(SourceColumn: new Pick(2), TargetColumn: new Pick(3));
        Check("0,1,3\n1,2,3\n2,3,4\n3,1,2\n", "\"sourceColumn\": 2 and \"targetColumn\": 3", later, Kite);
        Check("a,b,met\n1,2,1\n1,3,0\n2,3,1\n", "\"weightColumn\": 3", new NetworkOptions(WeightColumn: new Pick(3)), "0-1 1-2");
        Check("InvoiceId,TrackId\n1,2\n1,1\n2,1\n", "\"bipartite\": true", new NetworkOptions(Bipartite: true), "0-2 0-3 1-2");
        Check("who,whom\na,b\nb,c\na,c\n", "\"header\": false", new NetworkOptions(Header: false), "0-1 0-2 1-2 3-4");
        Check("#a b\nb c\nc d\n", "\"comments\": false", new NetworkOptions(Comments: false), "0-1 1-2 2-3");
        Check("1 2\n2 3\n1 3\nsource sink\n", "\"comments\"", new NetworkOptions(Comments: true), "0-1 0-2 1-2");
        Check("0,1\n1,2\n2,3\n1,3\n3,4\n", "\"header\": true", new NetworkOptions(Header: true), Kite);
        Check("5 3\n1 2\n2 3\n1 3\n", "\"header\": true", new NetworkOptions(Header: true), "0-1 0-2 1-2");
        Check("Source,Target\nUS,NA\nUS,ZA\n", "\"missing\": true", new NetworkOptions(Missing: true), "0-1");
        Check("source,2,3,4\n1,1,1,0\n2,0,1,0\n3,0,0,1\n", "\"bipartite\": false", new NetworkOptions(Bipartite: false), Kite);
    }

    [Theory]
    [InlineData("id,name,friend1,friend2\n1,Ann,2,3\n2,Bo,1,3\n3,Cy,1,4\n4,Di,3,1\n", "survey")]
    [InlineData("id,friend1,friend2,remark\n1,2,3,ok\n2,1,3,ok\n3,1,4,new\n4,3,1,ok\n", "survey")]
    [InlineData("650\t2BIO1\tF\n498\t2BIO1\tF\n627\t2BIO2\tM\n857\tPC\tM\n", "node table")]
    [InlineData("date,price\n2001-01-01,3.5\n2001-01-01,3.7\n2001-01-02,3.5\n", "measurements or times")]
    [InlineData("0110\n1010\n1101\n0010\n", "one column")]
    [InlineData("a->b c\nb->c d\nb->d a\n", "another notation")]
    [InlineData("1 2 3\n4 5 6 7 8\n2 9\n1 11 12 13\n", "\"adjacency-list\"")]
    [InlineData(",a,b,c,d,note\na,0,1,1,0,ok\nb,1,0,1,0,ok\nc,1,1,0,1,new\nd,0,0,1,0,ok\n", "matrix")]
    [InlineData("{\"0\": [1, 2], \"1\": [0]}", "not a node-link graph")]
    [InlineData("digraph g {\ngraph [rankdir=LR]\na -> b\n}\n", "DOT")]
    [InlineData("*Intra\n1 1 2 1\n", "Infomap")]
    [InlineData("*Vertices 2\n*Edges\n1 3\n", "line 3")]
    public void A_table_that_is_no_edge_list_is_refused(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Read(text, new NetworkOptions())).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("1,1\n1,2\n2,2\n2,3\n3,3\n3,4\n4,4\n4,1\n", 8, "pollinator,plant", "bee,flower", "Tier,Blume")]
    [InlineData("a,b\nb,c\nc,d\nd,e\ne,a\n", 5, "name,friend", "name,target", "who,whom")]
    public void The_same_rows_give_the_same_graph_under_like_titles(string rows, int nodes, params string[] headers)
    {
        var networks = headers.Select(header => Read($"{header}\n{rows}", new NetworkOptions())).ToList();
        Assert.All(networks, network => Assert.Equal(nodes, network.Graph.Players));
        Assert.Single(networks.Select(Edges).Distinct());
    }

    [Fact]
    public void Columns_are_chosen_by_name()
    {
        const string Text = "A survey\nwave,asked,named\n1,a,b\n1,b,c\n2,a,c\n2,c,d\n";
        Assert.Equal(Kite, Edges(Read(Text, new NetworkOptions(SourceColumn: new Pick("Asked"), TargetColumn: new Pick("named")))));
        string topology = $$"""topologies={ "kind": "file", "path": {{Json(Write("survey.csv", Text))}}, "sourceColumn": "asked", "targetColumn": "nmaed" }""";
        Run("out", topology).Exits(2, "no column has that name", "Did you mean \"named\"?");
    }

    [Fact]
    public void An_option_that_the_format_has_no_use_for_is_an_error()
    {
        var error = Assert.Throws<InputException>(() => Read("graph [ node [ id 1 ] ]", new NetworkOptions(Header: true)));
        Assert.Contains("\"header\" does not apply", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_past_the_sample_are_read_and_checked()
    {
        string ring = string.Concat(Enumerable.Range(0, 60_000).Select(node => $"{node} {(node + 1) % 60_000}\n"));
        var graph = Read(ring, new NetworkOptions()).Graph;
        Assert.Equal((60_000, 60_000), (graph.Players, graph.EdgeCount));
        var error = Assert.Throws<InputException>(() => Read(ring + "1 2 3 4 5\n", new NetworkOptions()));
        Assert.Contains("line 60001", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Labels_name_the_players_and_ids_number_them()
    {
        var network = Read("graph [ node [ id 10 label \"Ann\" ] node [ id 2 label \"Zo&#235;\" ] node [ id 3 ] edge [ source 10 target 2 ] ]", new NetworkOptions());
        Assert.Equal(["Zoë", "3", "Ann"], network.Names);
        Assert.Equal("0-2", Edges(network));
        Assert.Equal(["user 1", "user 2", "item 1"], Read("user,item\n1,1\n2,1\n", new NetworkOptions()).Names);
    }

    [Fact]
    public void Repeats_add_up_and_directions_are_averaged()
    {
        const string Text = "source,target,weight\na,b,1\na,b,2\nb,a,5\na,c,-2\nb,c,4\nc,b,-4\nc,d,0\nd,d,9\n";
        var network = Read(Text, new NetworkOptions(Weights: true));
        Assert.Equal("0-1 0-2", Edges(network));
        Assert.Equal([(1 + 2 + 5) / 2.0, -2], network.Weights!);
        Assert.Equal("0-1 0-2 1-2", Edges(Read(Text, new NetworkOptions())));
    }

    [Fact]
    public void Weights_do_not_depend_on_the_order_of_rows() => Assert.Equal(
        Read("1 2 0.1\n1 2 0.2\n1 2 0.3\n", new NetworkOptions(Weights: true)).Weights,
        Read("1 2 0.3\n1 2 0.2\n1 2 0.1\n", new NetworkOptions(Weights: true)).Weights);

    [Fact]
    public void A_weight_that_is_missing_or_unclear_is_said()
    {
        var weighted = new NetworkOptions(Weights: true);
        Assert.Contains("no weights were found", Assert.Single(Read("1 2\n2 3\n", weighted).Warnings), StringComparison.Ordinal);
        Assert.Contains("1 edge with none", Assert.Single(Read("1 2 4\n2 3\n", weighted).Warnings), StringComparison.Ordinal);
        Assert.Equal([1.25], Read("from;to;weight\na;b;1,250\n", weighted).Weights!);
        Assert.Throws<InputException>(() => Read("from,to,weight\na,b,\"1,250\"\n", weighted));
        Assert.Throws<InputException>(() => Read("from;to;weight\na;b;1,5\nb;c;1.250\n", weighted));
        Assert.Equal([1.5, 1.25], Read("from;to;weight\na;b;1.5\nb;c;1.250\n", weighted).Weights!);
        Assert.Throws<InputException>(() => Read("from,to,weight\na,b,strong\n", weighted));
        Assert.Throws<InputException>(() => Read("from,to,weight\na,b,inf\n", weighted));
    }

    private static string Json(string text) => System.Text.Json.JsonSerializer.Serialize(text);

    private static string Edges(Network network) => string.Join(' ', network.Graph.Edges().Select(edge => $"{edge.From}-{edge.To}"));

    private Network Read(string text, NetworkOptions options) => NetworkFile.Read(new InputFile(Write("network", text)), options);
}
