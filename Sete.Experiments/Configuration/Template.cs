using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>A built-in config, with the files that a copy of it needs.</summary>
internal sealed class Template
{
    private readonly Experiment experiment;

    public Template(string name)
    {
        var config = Config.BuiltIns.FirstOrDefault(file => file.Stem == name)
            ?? throw new InputException($"no template is called {Words.Quote(name)}. {Words.Allowed(name, Names)}");
        var code = config with { Path = $"{name}.cs" };
        Code = code.Exists ? code.Path : null;
        experiment = new Experiment(Config.Load(config.ToString(), []), Kinds.With(code.Exists ? [code.ToString()] : []));
    }

    public static string[] Names => [.. Config.BuiltIns.Select(file => file.Stem)];

    /// <summary>The name of the C# file to give to --with, if it has one.</summary>
    public string? Code { get; }

    /// <summary>The config first.</summary>
    public IEnumerable<TemplateFile> Files => experiment.Inputs.Select(file => new TemplateFile(file.Path, TextFile.Read(file)));

    public TemplateFile Schema => new(ConfigSchema.FileName, ConfigSchema.Text(experiment.Kinds));

    /// <summary>The GitHub workflow and .gitignore of the gate's template. A repository may well have its own already.</summary>
    public IEnumerable<TemplateFile> RepositoryFiles => IsGate
        ? [Asset(".github/workflows/sete.yml", "ci.workflow.yml"), Asset(".gitignore", "ci.gitignore")]
        : [];

    /// <summary>What is left to do after the first run, if anything.</summary>
    public string? Afterwards => IsGate
        ? $"Then commit it all at a repository's root, with sete.{Version}.nupkg and sete.linux-x64.{Version}.nupkg in feed/: "
            + "sete is on no public feed, so the workflow installs it from there."
        : null;

    private static string Version => typeof(Template).Assembly.GetName().Version!.ToString(fieldCount: 3);

    private bool IsGate => experiment.Name == "ci";

    private static TemplateFile Asset(string name, string asset) =>
        new(name, Embedded.Text($"assets/{asset}").Replace("{version}", Version, StringComparison.Ordinal));

    public sealed record TemplateFile(string Name, string Text);
}
