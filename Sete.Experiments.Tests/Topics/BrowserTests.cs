using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;

namespace Sete.Experiments.Tests;

/// <summary>The page and its script, in a real browser.</summary>
public class BrowserTests : Sandbox
{
    [BrowserFact]
    public void The_curves_follow_the_picker_and_a_label_stays_text()
    {
        const string Label = "<img src=x onerror=alert(1)>";
        Run("out", $$"""topologies=["ring", { "kind": "star", "label": "{{Label}}" }]""", "steps=300,600").Exits(0);
        var seen = Evaluate("""
            const lines = () => [...document.querySelectorAll("#charts polyline")].map(line => line.getAttribute("points"));
            const [before, picker] = [lines(), document.querySelector("#picker select")];
            picker.selectedIndex = 1;
            picker.dispatchEvent(new Event("change"));
            return {
              picked: picker.value,
              lists: document.querySelectorAll("#picker select").length,
              lines: lines().length,
              moved: lines()[0] !== before[0],
              broken: lines().some(points => points.includes("NaN")),
              legend: [...document.querySelectorAll("#legend span")].map(key => key.textContent).join(),
              images: document.querySelectorAll("img[src=x]").length,
            };
            """);

        // Two lists, of topologies and steps; four cells in each of the four curved metrics.
        var expected = new JsonObject
        {
            ["picked"] = Label,
            ["lists"] = 2,
            ["lines"] = 16,
            ["moved"] = true,
            ["broken"] = false,
            ["legend"] = "PGA (pay),PGA (no pay),EXP3 (pay),EXP3 (no pay)",
            ["images"] = 0,
        };
        Assert.Equal(expected.ToJsonString(), seen.ToJsonString());
    }

    /// <summary>What a function body returns, once the page's own script has run.</summary>
    private JsonNode Evaluate(string body)
    {
        string probe = $"<script>document.title = JSON.stringify((() => {{ {body} }})());</script></body>";
        string page = Write("probe.html", File.ReadAllText(Result("out", "report.html")).Replace("</body>", probe, StringComparison.Ordinal));
        List<string> flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", $"--user-data-dir={At("profile")}", "--dump-dom", new Uri(page).AbsoluteUri,
        ];

        // Chromium refuses to start its sandbox as root.
        if (Environment.IsPrivilegedProcess)
            flags.Add("--no-sandbox");
        var start = new ProcessStartInfo(BrowserFactAttribute.Program!, flags) { RedirectStandardOutput = true, RedirectStandardError = true };
        string title = Finish(Process.Start(start)!).Exits(0, "<title>{").Out.Split("<title>")[1].Split("</title>")[0];
        return JsonNode.Parse(WebUtility.HtmlDecode(title))!;
    }
}
