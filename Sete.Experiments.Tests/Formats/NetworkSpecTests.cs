using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Tests;

/// <summary>A format's own rules decide its ids, defaults and encoding, and a damaged file or cell is never read in part.</summary>
public class NetworkSpecTests : Sandbox
{
    private const string Nodes = "<node id='a'/><node id='b'/><node id='c'/>";

    [Fact]
    public void A_GML_attribute_in_another_case_is_no_id()
    {
        Assert.Equal("a-b b-c c-d", Edges(Case("attribute-ID-swapped.gml")));
        const string Text = "graph [ node [ ID 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 Target 3 weight 2 Weight 9 ] ]";
        var network = Read(Text, new NetworkOptions(Weights: true));
        Assert.Equal("1-2", Edges(network));
        Assert.Equal([2], network.Weights!);
    }

    [Theory]
    [InlineData("windows-1251", "Иван")]
    [InlineData("Shift_JIS", "太郎")]
    [InlineData("ISO-8859-2", "Łukasz")]
    public void XML_is_read_in_the_encoding_that_it_declares(string encoding, string name)
    {
        string text = $"<?xml version='1.0' encoding='{encoding}'?><gexf><graph><node id='{name}'/></graph></gexf>";
        Assert.Equal([name], Read(CodePagesEncodingProvider.Instance.GetEncoding(encoding)!.GetBytes(text)).Names);
        Assert.Equal(["Иван", "Пётр"], Case("windows-1251.graphml").Names);
        Assert.Contains("\"klingon\"", Refusal(Encoding.UTF8.GetBytes(text.Replace(encoding, "klingon", StringComparison.Ordinal))), StringComparison.Ordinal);
    }

    [Fact]
    public void An_attributes_default_holds_where_an_edge_has_no_value()
    {
        Assert.Equal("a-b", Edges(Case("gexf-default.gexf", new NetworkOptions(WeightColumn: new Pick("tie")))));
        const string Text = "<graphml><key id='v' attr.name='value'><default>7</default></key><key id='w' attr.name='weight'><default>3</default></key>"
            + $"<graph>{Nodes}<edge source='a' target='b'/></graph></graphml>";
        Assert.Equal([3], Read(Text, new NetworkOptions(Weights: true)).Weights!);
    }

    [Fact]
    public void A_declared_adjacency_list_needs_no_space_after_its_colons()
    {
        var declared = new NetworkOptions("adjacency-list");
        Assert.Equal("1-2 1-3 2-3 2-4 4-5 4-6 5-6", Edges(Case("colon-tight.txt", declared)));
        Assert.Equal("a-x a-y b-y b-z", Edges(Read("a:x,y\nb:y,z\n", declared)));
    }

    [Fact]
    public void Pythons_NaN_is_no_weight_and_its_Infinity_is_refused()
    {
        const string Text = """{ "nodes": ["NaN \" NaN", "b"], "links": [{ "source": "NaN \" NaN", "target": "b", "weight": VALUE }] }""";
        var weighted = new NetworkOptions(Weights: true);
        var network = Read(Text.Replace("VALUE", "NaN", StringComparison.Ordinal), weighted);
        Assert.Equal("NaN \" NaN-b", Edges(network));
        Assert.Contains("no weights", Assert.Single(network.Warnings), StringComparison.Ordinal);
        Assert.Throws<InputException>(() => Read(Text.Replace("VALUE", "-Infinity", StringComparison.Ordinal), weighted));
    }

    [Theory]
    [InlineData("classes.paj", "\"sheet\": \"3-1\"", "3 nodes and 2 edges")]
    [InlineData("classes.paj", "\"sheet\": \"3-2\"", "5 nodes and 4 edges")]
    [InlineData("classes.paj", "\"sheet\": \"2\"", "5 nodes and 4 edges")]
    [InlineData("years.csv", "\"weightColumn\": \"2020-2017\"", "and 1 edge,")]
    [InlineData("years.csv", "\"weightColumn\": \"3\"", "and 0 edges")]
    [InlineData("years.csv", "\"weightColumn\": 3", "3 nodes and 2 edges")]
    public void A_name_is_text_and_not_arithmetic(string name, string option, string counts)
    {
        string path = name == "years.csv" ? Write(name, "from,to,2019,2020-2017,3\na,b,1,1,0\nb,c,1,0,0\n") : Fixture("networks/" + name);
        string config = Write("config.json", $$"""{ "topologies": { "kind": "file", "path": {{JsonSerializer.Serialize(path)}}, {{option}} } }""");
        Sete("run", config, "--dry-run").Exits(0, counts);
    }

    [Fact]
    public void A_download_that_stopped_anywhere_is_refused()
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 40).Select(node => $"{node} {node * node % 41}\n")));
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            zip.Write(text);
        byte[] whole = packed.ToArray();

        // The last bytes of the length are zeros in the whole file too.
        for (int kept = 2; kept < whole.Length - 4; kept++)
        {
            Refusal(whole[..kept]);
            Refusal([.. whole[..kept], .. new byte[whole.Length - kept]]);
        }
        Assert.Contains("cut off", Refusal([.. text[..100], .. new byte[text.Length - 100]]), StringComparison.Ordinal);
        Assert.Equal(Edges(Read(text)), Edges(Read([.. whole, .. whole])));
    }

    [Theory]
    [InlineData(",a,b,c\na,0,1,1\nb,1,0,#DIV/0!\nc,1,0,0\n")]
    [InlineData("ego,alter,tie\na,b,1\na,c,#REF!\n")]
    [InlineData("from,to\n1,2\n#VALUE!,3\n")]
    public void A_spreadsheets_error_is_refused_where_it_could_change_the_graph(string text) =>
        Assert.Contains("spreadsheet's error", Refusal(Encoding.UTF8.GetBytes(text)), StringComparison.Ordinal);

    [Fact]
    public void A_spreadsheets_error_in_a_column_that_is_not_read_does_no_harm() =>
        Assert.Equal("a-b", Edges(Read("from,to,ratio\na,b,#DIV/0!\n", new NetworkOptions())));

    private static string Edges(Network network) =>
        string.Join(' ', network.Ties().Select(tie => $"{network.Names[tie.From]}-{network.Names[tie.To]}"));

    private static Network Case(string name, NetworkOptions? options = null) =>
        NetworkFile.Read(new InputFile(Fixture("networks/" + name)), options ?? new NetworkOptions());

    private Network Read(string text, NetworkOptions options) => NetworkFile.Read(new InputFile(Write("network", text)), options);

    private Network Read(byte[] bytes) => NetworkFile.Read(new InputFile(Write("network", bytes)), new NetworkOptions());

    private string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Read(bytes)).Message;
}
