using System.Text.Json;
using System.Xml.Linq;
using Sete.Experiments.Rendering;
using SkiaSharp;

namespace Sete.Experiments.Tests;

public class ReportTests : Sandbox
{
    [Fact]
    public void A_label_stays_text_everywhere()
    {
        string[] labels = ["</script><script>", "=1+1", "a|b", "50%_x", "[red]", "../x", "q,\"r\""];
        Run("out", $"topologies={JsonSerializer.Serialize(labels.Select(label => new { kind = "ring", label }))}", "figures=all").Exits(0, labels);

        Assert.Equal(labels, Rows("out", "runs.csv").Select(row => row.Text("topology")).Distinct());
        Assert.Contains("\n'=1+1,", Tables("out")["runs.csv"], StringComparison.Ordinal);
        AssertHolds("welfare.md", @"| a\|b |", "&lt;script&gt;", @"\[red\]");
        AssertHolds("welfare.tex", @"50\%\_x", "{[}red{]}", @"a\textbar{}b");
        AssertHolds("report.html", "&lt;/script&gt;&lt;script&gt;");
        Assert.Equal(2, File.ReadAllText(Result("out", "report.html")).Split("</script>").Length - 1);

        string[] drawings = Directory.GetFiles(Root, "*.svg", SearchOption.AllDirectories);
        Assert.All(drawings, path => Assert.Equal(At("out", "plots", "small"), Path.GetDirectoryName(path)));
        Assert.All(labels, label => Assert.Contains(drawings, path => XDocument.Load(path).Root!.Value.Contains($"{label}, 7 players", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_report_is_redrawn_to_the_same_bytes_from_the_saved_files_alone()
    {
        Run("out", "figures=all", "players=5,7", "topologies=ring").Exits(0);
        File.Delete(Result("out", "journal.jsonl"));
        Dictionary<string, byte[]> Files() => Directory.GetFiles(At("out"), "*", SearchOption.AllDirectories).ToDictionary(path => path, File.ReadAllBytes);
        var before = Files();
        Assert.Contains(before.Keys, path => path.Contains("sweep-players", StringComparison.Ordinal));
        foreach (string path in before.Keys.Where(path => Path.GetExtension(path) is not (".csv" or ".json")))
            File.Delete(path);
        Finish(Start(["report", Result("out")], ("LC_ALL", "de_DE.UTF-8"))).Exits(0);
        Assert.Equal(before, Files());
    }

    [Fact]
    public void Stale_figures_go_and_the_users_files_stay()
    {
        Run("out", "figures=curves").Exits(0);
        Write("out/plots/small/mine.png", "");
        Run("out", "figures=effects").Exits(0);
        Assert.Equal(["effects.png", "mine.png"], Directory.GetFiles(At("out/plots/small"), "*.png").Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Each_rows_best_value_is_marked_and_the_page_fetches_nothing()
    {
        Run("out", "topologies=ring").Exits(0);
        double Extreme(string metric, int sign) => sign * Rows("out", "summary.csv").Where(row => row.Text("metric") == metric).Max(row => sign * row.Number("mean"));
        AssertHolds("welfare.md", FormattableString.Invariant($"**{Extreme("welfare", 1):F4} ±"));
        AssertHolds("exploitability.md", FormattableString.Invariant($"**{Extreme("exploitability", -1):F4} ±"));
        Assert.DoesNotMatch("src=\"(?!data:)|<link", File.ReadAllText(Result("out", "report.html")));
    }

    [Fact]
    public void Every_table_and_figure_links_to_files_that_are_there()
    {
        Run("out", "figures=all", "save=players", "steps=100,200,300", $"reference={Fixture("version-2/reference.csv")}").Exits(0);
        string page = File.ReadAllText(Result("out", "report.html"));
        var links = page.Split("<a href=\"").Skip(1).Select(rest => Uri.UnescapeDataString(rest.Split('"')[0])).Where(link => link[0] != '#').ToList();
        Assert.All(links, link => Assert.True(File.Exists(Result("out", link)), link));
        Assert.Equal(page.Split("<table>").Length - 1, links.Count(link => link.EndsWith(".tex", StringComparison.Ordinal) && !link.Contains("twocolumn", StringComparison.Ordinal)));
        Assert.Equal(Directory.GetFiles(At("out/plots/small"), "*.png").Length, links.Count(link => link.EndsWith(".png", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_PDF_is_drawn_on_request_and_then_kept_current_to_the_same_bytes()
    {
        Run("out", "figures=effects").Exits(0);
        string pdf = At("out/plots/small/effects.pdf");
        Assert.False(File.Exists(pdf));
        Sete("report", Result("out"), "--pdf").Exits(0);
        byte[] first = File.ReadAllBytes(pdf);
        Assert.Equal("%PDF"u8, first.AsSpan(0, 4));

        Run("out", "figures=effects", "seeds=3").Exits(0);
        Assert.NotEqual(first, File.ReadAllBytes(pdf));
        Run("out", "figures=effects").Exits(0);
        Assert.Equal(first, File.ReadAllBytes(pdf));
    }

    [Fact]
    public void The_page_repeats_each_warning_and_the_terminal_ends_with_the_findings()
    {
        var answer = Run("out", """topologies={ "kind": "ring", "label": "网络" }""", "figures=effects", "steps=5");
        string[] warnings = [.. answer.Exits(0, "Drawing").Error.Split('\n').Where(line => line.StartsWith("warning: ", StringComparison.Ordinal))];
        Assert.Contains(warnings, line => line.Contains("font lacks letters of \"网络\"", StringComparison.Ordinal));
        Assert.Contains(warnings, line => line.Contains("网络, N=7, A=3", StringComparison.Ordinal));
        AssertHolds("report.html", [.. warnings.Select(line => Html.Escape(line["warning: ".Length..].TrimEnd()))]);
        Assert.DoesNotContain("Report:", answer.Out[answer.Out.IndexOf("No conclusion", StringComparison.Ordinal)..], StringComparison.Ordinal);
    }

    [Fact]
    public void Skia_reads_back_a_palette_PNG()
    {
        using var bitmap = SKBitmap.Decode(PalettePng.Encode([0xFF0000FF, 0xFF00FF00, 0xFFFF0000, 0xFF0000FF, 0xFF0000FF, 0xFFFFFFFF], width: 3));
        Assert.Equal([SKColors.Red, SKColors.Lime, SKColors.Blue, SKColors.Red, SKColors.Red, SKColors.White], bitmap.Pixels);
    }

    private void AssertHolds(string file, params string[] texts) => Assert.All(texts, text => Assert.Contains(text, File.ReadAllText(Result("out", file)), StringComparison.Ordinal));
}
