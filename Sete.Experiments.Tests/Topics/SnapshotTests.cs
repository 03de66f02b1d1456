using System.Runtime.CompilerServices;

namespace Sete.Experiments.Tests;

/// <summary>What whole reports say and write, so that a change to any sentence, table or figure shows in a diff.</summary>
public class SnapshotTests : Sandbox
{
    private const string Command = "SETE_PIN=1 dotnet test Sete.Experiments.Tests --filter Snapshot";

    [Theory]
    [InlineData("single")]
    [InlineData("sweep")]
    [InlineData("tuning")]
    [InlineData("players")]
    [InlineData("reference")]
    public void A_report_is_as_pinned(string name)
    {
        var answer = Sete("run", Fixture($"snapshots/{name}.json"), "--out", Root).Exits(0);
        string[] now =
        [
            .. answer.Warnings.Select(Scrubbed),
            .. answer.Out.Split('\n').Select(Scrubbed),
            .. Directory.GetFiles(At("results", name), "*.md").Order(StringComparer.Ordinal).SelectMany(File.ReadAllLines),
            .. File.ReadAllLines(At("plots", name, "figures.csv")).Order(StringComparer.Ordinal),
        ];
        if (Environment.GetEnvironmentVariable("SETE_PIN") == "1")
        {
            File.WriteAllText(Source($"{name}.txt"), string.Join('\n', now) + "\n");
            return;
        }
        string[] pinned = File.ReadAllLines(Fixture($"snapshots/{name}.txt"));
        Assert.True(pinned.SequenceEqual(now), $"The report changed. To accept these lines, run {Command}\n{string.Join('\n', now.Except(pinned))}");
    }

    private static string Source(string name, [CallerFilePath] string here = "") =>
        Path.Join(Path.GetDirectoryName(here), "..", "Fixtures", "snapshots", name);

    private string Scrubbed(string line) => line.Replace(Root, "", StringComparison.Ordinal).Replace('\\', '/').TrimEnd();
}
