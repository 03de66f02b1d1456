using System.CommandLine;
using Sete.Experiments.Configuration;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Commands;

internal static class InitCommand
{
    public static Verb Create(Terminal terminal)
    {
        string[] names = [.. Config.BuiltIns.Select(file => file.Stem)];
        var template = new Argument<string>("TEMPLATE") { Description = $"One of {string.Join(", ", names)}.", HelpName = "TEMPLATE", DefaultValueFactory = _ => "starter" };
        template.CompletionSources.Add(names);
        var output = Options.Out();
        var command = new Verb("init", "Write a built-in config to edit, with the files that it needs.", "sete init", "sete init small-world") { template, output };
        command.SetAction(parsed =>
        {
            string name = parsed.GetRequiredValue(template);
            var config = Config.BuiltIns.FirstOrDefault(file => file.Stem == name) ?? throw new InputException($"no template is called {Words.Quote(name)}. {Words.Allowed(name, names)}");
            var files = new Experiment(Config.Load(config.ToString(), [])).Inputs.Select(file => (Path: Path.Join(parsed.GetValue(output), file.Path), Text: TextFile.Read(file))).ToList();
            if (files.Find(file => Path.Exists(file.Path) && TextFile.Read(new InputFile(file.Path)) != file.Text).Path is { } taken)
                throw new InputException($"{taken} exists with other content, and nothing was written. Move it, or choose another --out.");

            using var batch = new FileBatch();
            files.Add((Path.Join(parsed.GetValue(output), ConfigSchema.FileName), ConfigSchema.Text()));
            foreach (var (path, text) in files)
                batch.Add(path, text);
            batch.Commit();
            terminal.Out.WriteLine($"Wrote {string.Join(", ", files.Select(file => file.Path))}.\nNext: sete run {files[0].Path}");
        });
        return command;
    }
}
