using System.CommandLine;
using Sete.Experiments.Configuration;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Commands;

internal static class InitCommand
{
    /// <summary>A schema that sete wrote is replaced, since kinds come and go.</summary>
    private const string SchemaTitle = "\"title\": \"Sete config\"";

    public static Verb Create(Terminal terminal)
    {
        string[] names = Template.Names;
        var template = new Argument<string>("TEMPLATE") { Description = $"One of {string.Join(", ", names)}.", HelpName = "TEMPLATE", DefaultValueFactory = _ => "starter" };
        template.CompletionSources.Add(names);
        var output = Options.Out();
        var command = new Verb("init", "Write a built-in config to edit, with the files that it needs.", "sete init", "sete init small-world") { template, output };
        command.SetAction(parsed =>
        {
            var chosen = new Template(parsed.GetRequiredValue(template));
            string PathOf(string name) => Path.Join(parsed.GetValue(output), name);
            var files = chosen.Files.Select(file => file with { Name = PathOf(file.Name) }).ToList();
            var schema = chosen.Schema with { Name = PathOf(chosen.Schema.Name) };
            var taken = files.Find(file => TextAt(file.Name) is { } text && text != file.Text);
            if (TextAt(schema.Name)?.Contains(SchemaTitle, StringComparison.Ordinal) == false)
                taken ??= schema;
            if (taken is not null)
                throw new InputException($"{taken.Name} exists with other content, and nothing was written. Move it, or choose another --out.");

            files.Add(schema);
            foreach (var file in chosen.RepositoryFiles.Select(file => file with { Name = PathOf(file.Name) }))
            {
                if (!Path.Exists(file.Name))
                    files.Add(file);
                else if (Lacks(file))
                    terminal.Warn($"{file.Name} is yours, and was left as it is. To see sete's, run this again with another --out.");
            }
            using var batch = new FileBatch();
            foreach (var (path, text) in files)
                batch.Add(path, text);
            batch.Commit();
            string with = chosen.Code is null ? "" : $" --with {PathOf(chosen.Code)}";
            terminal.Out.WriteLine($"Wrote {string.Join(", ", files.Select(file => file.Name))}.\nNext: sete run {files[0].Name}{with}");
            if (chosen.Afterwards is { } rest)
                terminal.Print(rest);
        });
        return command;
    }

    /// <summary>Whether the file on disk lacks any of the template's lines.</summary>
    private static bool Lacks(Template.TemplateFile file) =>
        file.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Except(TextAt(file.Name)?.Split(['\r', '\n']) ?? []).Any();

    private static string? TextAt(string path) => new OutputFile(path).HasContent ? TextFile.Read(new InputFile(path)) : null;
}
