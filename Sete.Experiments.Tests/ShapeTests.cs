using System.Text.RegularExpressions;

namespace Sete.Experiments.Tests;

/// <summary>The harness's folders use each other one way.</summary>
public partial class ShapeTests
{
    /// <summary>A folder may use those on earlier lines. Files at the project's root come first, and may use none.</summary>
    private static readonly string[][] Layers =
    [
        [""],
        ["Formats"],
        ["Results"],
        ["Analysis"],
        ["Rendering"],
        ["Topics"],
        ["Configuration"],
        ["Running"],
        ["Gate"],
        ["Commands"],
    ];

    private static readonly string[] Folders = [.. Layers.Skip(1).SelectMany(layer => layer)];

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        var sources = Sources().Where(source => source.Path != "Program.cs").ToList();
        Assert.All(Folders, folder => Assert.Contains(sources, source => source.Folder == folder));
        Assert.Empty(sources.SelectMany(Violations));
    }

    [Theory]
    [InlineData("Analysis/A.cs", "using Sete.Experiments.Configuration;")]
    [InlineData("Formats/Networks/A.cs", "int most = Configuration.Limits.Players;")]
    [InlineData("Rendering/A.cs", "using Sete.Experiments.Topics;")]
    [InlineData("Results/A.cs", "namespace Sete.Experiments.Running;")]
    [InlineData("Elsewhere/A.cs", "")]
    public void A_use_against_the_order_is_found(string path, string text) => Assert.Single(Violations(new Source(path, text)));

    private static IEnumerable<string> Violations(Source source)
    {
        if (LayerOf(source.Folder) < 0)
            return [$"{source.Path} is in no known folder"];
        return NamespaceUse().Matches(source.Text)
            .Select(match => match.Groups["folder"].Value)
            .Where(used => Folders.Contains(used) && used != source.Folder && LayerOf(used) >= LayerOf(source.Folder))
            .Select(used => $"{source.Path} uses {used}");
    }

    private static int LayerOf(string folder) => Array.FindIndex(Layers, layer => layer.Contains(folder));

    private static IEnumerable<Source> Sources()
    {
        const string Prefix = "source/";
        var assembly = typeof(ShapeTests).Assembly;
        foreach (string name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            yield return new Source(name[Prefix.Length..].Replace('\\', '/'), reader.ReadToEnd());
        }
    }

    // Each folder is a namespace, which is named in full or, from a sibling, by its last part before a type.
    [GeneratedRegex(@"Sete\.Experiments\.(?<folder>\w+)|(?<![\w.])(?<folder>Formats|Configuration|Running|Analysis|Rendering|Topics|Gate|Commands)\.[A-Z]|(?<![\w.])(?<folder>Results)\.[A-Z]\w+[.<]")]
    private static partial Regex NamespaceUse();

    private sealed record Source(string Path, string Text)
    {
        public string Folder => Path.Contains('/', StringComparison.Ordinal) ? Path.Split('/')[0] : "";
    }
}
