using System.Text.Json;

namespace Sete.Experiments.Tests;

public class PathPatternTests : Sandbox
{
    private const string Path3 = "1 2\n2 3\n", Triangle = "1 2\n2 3\n1 3\n", Star = "1 2\n1 3\n1 4\n";

    public PathPatternTests()
    {
        Write("nets/a10.txt", Path3);
        Write("nets/a2.txt", Triangle);
        Write("nets/B.txt", Star);
        foreach (string name in new[] { ".hidden.txt", "~$a2.txt", "Thumbs.db", "old.txt/a3.txt" })
            Write("nets/" + name, "\0\0\0\0\0");
    }

    [Theory]
    [InlineData("\"nets\"")]
    [InlineData("\"nets/\"")]
    [InlineData("\"nets/*.txt\"")]
    [InlineData("\"nets\\\\*\"")]
    [InlineData("\"n*s/*.txt\"")]
    [InlineData("[\"n*/B.txt\", \"nets/a*\"]")]
    public void A_pattern_is_the_list_of_its_files_in_ordinal_order(string path)
    {
        RunOn("""["nets/B.txt", "nets/a10.txt", "nets/a2.txt"]""", "listed").Exits(0);
        RunOn(path, "matched").Exits(0);
        Assert.Equal(Tables("listed"), Tables("matched"));
        Assert.Equal(File.ReadAllText(Result("listed", "manifest.json")), File.ReadAllText(Result("matched", "manifest.json")));
    }

    [Theory]
    [InlineData("nets/*.TXT", "matches no file")]
    [InlineData("nets/?*.txt", "matches no file")]
    [InlineData("elsewhere/*", "matches no file")]
    [InlineData("empty", "a folder with no files")]
    [InlineData("**/*.txt", "each level")]
    public void A_pattern_that_matches_nothing_is_refused(string path, string reason)
    {
        Write("empty/.keep", "");
        RunOn(JsonSerializer.Serialize(path), "out").Refuses(path, reason);
    }

    [Fact]
    public void One_unreadable_file_stops_the_run_before_any_work()
    {
        Write("nets/z.gml", "graph [ node [ id 1 ]");
        RunOn("\"nets\"", "out").Refuses("z.gml");
        Assert.False(Directory.Exists(At("out")));
    }

    [UnixFact]
    public void A_star_in_the_name_of_a_file_or_of_the_configs_folder_is_no_pattern()
    {
        Write("nets/a*.txt", Star);
        RunOn("\"nets/a*.txt\"", "out").Exits(0, "4 runs to do");
        Write("n*/only.txt", Star);
        RunOn("\"*.txt\"", "other", "n*/small.json").Exits(0, "4 runs to do");
    }

    private Answer RunOn(string path, string folder, string config = "small.json")
    {
        string text = $$"""{ "topologies": { "kind": "file", "path": {{path}} }, "actions": 2, "steps": 20, "seeds": 1, "figures": "none" }""";
        return Sete("run", Write(config, text), "--out", At(folder));
    }
}
