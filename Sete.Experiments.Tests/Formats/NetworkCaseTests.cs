using System.Globalization;
using System.Text.RegularExpressions;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Tests;

/// <summary>Small files as common tools write them. Fixtures/networks/expected.csv gives each one's true size, and a rule.</summary>
public partial class NetworkCaseTests : Sandbox
{
    // What the message must say of each file that is not read.
    private static readonly Dictionary<string, string> Refusals = new()
    {
        ["node-table.csv"] = "node table",
        ["lfs-pointer.csv"] = "Git LFS pointer",
        ["saved-web-page.csv"] = "web page",
        ["not-found.txt"] = "error message",
        ["matrix-dl.dl"] = "UCINET DL",
        ["matrix-dl-two-levels.dat"] = "UCINET DL",
        ["nx.multiline-adjlist"] = "multiline adjacency list",
        ["metis.graph"] = "METIS",
        ["nx-spaces.edgelist"] = "names with spaces",
        ["edge-index-2xE.txt"] = "Transpose",
        ["python-tuples.txt"] = "tuples",
        ["nx.g6"] = "graph6",
        ["plain.dot"] = "DOT",
        ["commented.dot"] = "DOT",
        ["igraph.lgl"] = "LGL",
        ["igraph.leda"] = "LEDA",
        ["simple.tgf"] = "TGF",
        ["gephi.gdf"] = "GDF",
        ["dimacs.col"] = "DIMACS",
        ["matrix-units-row.csv"] = "remove any row, column or cell that holds no ties",
        ["ref-error.xlsx"] = "line 7: #REF!",
        ["formula-ends.xlsx"] = "line 5: a formula here was never calculated",
        ["half-downloaded.txt.gz"] = "cut off",
        ["classes.paj"] = "Set \"sheet\"",
    };

    // Files that an option settles, and the words in which the message must suggest it.
    private static readonly Dictionary<string, (string Advice, NetworkOptions Options)> Settled = new()
    {
        ["node-called-NA.csv"] = ("\"missing\": false", new NetworkOptions(Missing: false)),
        ["descending-ring.txt"] = ("\"header\": false", new NetworkOptions(Header: false)),
        ["nosize.mtx"] = ("size line is missing, set \"format\": \"edge-list\"", new NetworkOptions("edge-list")),
    };

    public static TheoryData<string> Cases => [.. File.ReadLines(Fixture("networks/expected.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_case_meets_its_rule(string line)
    {
        string[] cells = line.Split(',');
        var (file, rule) = (new InputFile(Fixture("networks/" + cells[0])), cells[3]);
        if (Refusals.TryGetValue(cells[0], out string? named))
        {
            Assert.NotEqual("read", rule);
            Assert.Contains(named, Assert.Throws<InputException>(() => NetworkFile.Read(file, new NetworkOptions())).Message, StringComparison.Ordinal);
            return;
        }

        var options = new NetworkOptions();
        if (Settled.TryGetValue(cells[0], out var settled))
        {
            string said = "";
            var error = Record.Exception(() => said = string.Concat(NetworkFile.Read(file, options).Warnings));
            Assert.Contains(settled.Advice, (error as InputException)?.Message ?? said, StringComparison.Ordinal);
            options = settled.Options;
        }

        var network = NetworkFile.Read(file, options);
        if (rule == "read" || settled.Options is not null)
            Assert.Empty(network.Warnings);
        if (Advice().Match(string.Concat(network.Warnings)) is { Success: true } advice)
        {
            Pick Column(int group) => new(int.Parse(advice.Groups[group].Value, CultureInfo.InvariantCulture));
            network = NetworkFile.Read(file, new NetworkOptions(SourceColumn: Column(1), TargetColumn: Column(2)));
            Assert.Empty(network.Warnings);
        }
        Assert.Equal($"{cells[1]},{cells[2]}", $"{network.Graph.Players},{network.Graph.EdgeCount}");
    }

    [Theory]
    [InlineData("plain.dot", "DOT")]
    [InlineData("metis.graph", "METIS")]
    [InlineData("igraph.lgl", "LGL")]
    [InlineData("simple.tgf", "TGF")]
    [InlineData("nx.multiline-adjlist", "multiline")]
    public void A_foreign_format_is_known_without_its_extension(string name, string format)
    {
        var file = new InputFile(Write("network.txt", File.ReadAllBytes(Fixture("networks/" + name))));
        Assert.Contains(format, Assert.Throws<InputException>(() => NetworkFile.Read(file, new NetworkOptions())).Message, StringComparison.Ordinal);
    }

    [GeneratedRegex("\"sourceColumn\": (\\d+) and \"targetColumn\": (\\d+)")]
    private static partial Regex Advice();
}
