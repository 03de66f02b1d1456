using System.IO.Compression;
using System.Text;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Tests;

public class NetworkFileTests : Sandbox
{
    private const string Named = "Source,Target\nAndré,Bo\nBo,Cy\nAndré,Cy\nCy,Di\n";

    // A triangle with a tail, whatever its nodes are called.
    private static readonly (int, int)[] Kite = [(0, 1), (0, 2), (1, 2), (2, 3)];

    [Theory]
    [InlineData("# Directed graph\n# FromNodeId\tToNodeId\n1\t20\n20\t1\n20\t300\n1\t300\n300\t4000\n4000\t4000\n")]
    [InlineData("a b {'weight': 1, 'x': 2}\nb c {}\na c {}\nc d {}\n")]
    [InlineData("1 2 0.5\r2 3 1e-3\r1 3 2\r3 4 1\r")]
    [InlineData("1.0e+00 2.0e+00\n2 3\n1.0 3\n3 4\n")]
    [InlineData("Id,Type,Target,Source\n0,Undirected,a,b\n1,Undirected,b,c\n2,Undirected,a,c\n3,Undirected,c,d\n")]
    [InlineData("My network;;\r\n;;\r\nFrom;To;Weight\r\na;b;0,5\r\nb;c;1,5\r\na;c;2\r\nc;d;1\r\n;;\r\n")]
    [InlineData("source,target\n\"a, \"\"x\"\"\",b #1\nb #1,c c\n\"a, \"\"x\"\"\",c c\nc c,d\n")]
    [InlineData("source,target\n#a,#b\n#b,#c\n#a,#c\n#c,#d\n")]
    [InlineData("Ann Lee\tBo Li\nBo Li\tCy O\nAnn Lee\tCy O\nCy O\tDi\n")]
    [InlineData("```csv\nSource,Target,Weight\na a,b,1\nb,c,1\na\u00A0a,c,1\nc,d,1\nTotal,,4\n```\n")]
    [InlineData("u v\n1 2\n2 3\n1 3\n3 4")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n% note\n4 4 4\n2 1\n3 1\n3 2\n4 3\n")]
    [InlineData("%%MatrixMarket matrix array real symmetric\n4 4\n0\n1\n1\n0\n0\n1\n0\n0\n1\n0\n")]
    [InlineData("Creator \"x [\"\ngraph [ directed 1 node [ id 1 label \"a ]\" graphics [ id 9 ] ] node [ id 2 ] node [ id 3 ] node [ id 7 ]\n"
        + "edge [ source 1 target 2 ] edge [ target 2 source 3 ] edge [ source 1 target 3 ] edge [ source 3 target 7 value 2.5 ] ]")]
    [InlineData("<?xml version='1.0'?><graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph><edge source='a' target='b'/><node id='a'><data key='k'><node id='z'/></data></node>"
        + "<node id='b'/><node id='c'/><node id='d'/><edge source='b' target='c'/><edge source='a' target='c'/><edge source='c' target='d'/></graph></graphml>")]
    public void Every_dialect_gives_the_same_graph(string text) => Assert.Equal(Kite, Read(Write("network", text)).Graph.Edges());

    [Fact]
    public void Every_encoding_gives_the_same_graph_zipped_or_not()
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false), Encoding.Latin1];
        foreach (byte[] bytes in encodings.Select(encoding => (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(Named)]))
        {
            Assert.Equal(Kite, Read(Write("plain.csv", bytes)).Graph.Edges());
            Assert.Equal(Kite, Read(Write("zipped.csv.gz", Zipped(bytes))).Graph.Edges());
        }
    }

    [Fact]
    public void A_cut_off_gzip_file_is_refused() => Assert.Throws<InputException>(() => Read(Write("cut.gz", Zipped(Encoding.UTF8.GetBytes(Named))[..^12])));

    [Fact]
    public void One_line_says_what_was_read_merged_and_dropped() => Assert.EndsWith(
        "4 nodes (2 isolated) and 1 edge, from 4 read as a space-separated edge list; merged 2 repeated or reversed; dropped 1 self-loop.",
        Read(Write("messy", "1 2\n2 1\n1 2\n3 3\n9\n")).Summary, StringComparison.Ordinal);

    [Theory]
    [InlineData("a,b;c,d\ne,f;g,h\n", "\"delimiter\"")]
    [InlineData("", "no nodes")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n", "ends after 1")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n4 4 1\n1 5\n", "line 3")]
    [InlineData("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "no node's id")]
    [InlineData("graph [ node [ id 1 ]", "the file ends")]
    public void An_ambiguous_or_broken_file_says_why(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Read(Write("network", text))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(true, 3)]
    [InlineData(false, 4)]
    public void The_named_option_settles_it(bool header, int edges) =>
        Assert.Equal(edges, Read(Write("network", "who,whom\na,b\nb,c\na,c\n"), new NetworkOptions(Header: header)).Graph.EdgeCount);

    [Fact]
    public void GraphML_resolves_no_external_entity()
    {
        var other = new Uri(Write("other.xml", "<node id='outside'/>"));
        string path = Write("x.graphml", $"<!DOCTYPE graphml [<!ENTITY more SYSTEM '{other.AbsoluteUri}'>]><graphml><graph><node id='a'/>&more;</graph></graphml>");
        Assert.Contains("entity", Assert.Throws<InputException>(() => Read(path)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_files_content_and_not_its_path_identifies_the_run()
    {
        string Topology(string name, string text) => $$"""topologies={ "kind": "file", "label": "net", "path": {{System.Text.Json.JsonSerializer.Serialize(Write(name, text))}} }""";
        Run("out", Topology("a.csv", Named)).Exits(0, "8 runs to do");
        Run("out", Topology("b.txt", "3 4\n1 2\n3 2\n1 3\n")).Exits(0, "8 reused");
        Run("out", Topology("a.csv", Named + "Bo,Di\n")).Exits(0, "8 runs to do.");
    }

    private static Network Read(string path, NetworkOptions? options = null) => NetworkFile.Read(new InputFile(path), options ?? new NetworkOptions());

    private static byte[] Zipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            zip.Write(bytes);
        return packed.ToArray();
    }
}
