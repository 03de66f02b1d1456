using Sete.Engine.Catalogues;
using Sete.Experiments.Configuration;

namespace Sete.Experiments.Commands;

internal static class ListCommand
{
    public static Verb Create(Terminal terminal)
    {
        var schema = Options.Flag("--schema", "Print the configs' JSON Schema instead.");
        var command = new Verb("list", "List the topologies, payoff models and learners, with their parameters.", "sete list", "sete list --schema > sete.schema.json") { schema };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(schema))
            {
                terminal.Out.Write(ConfigSchema.Text());
                return;
            }
            Print(terminal.Out, "Topologies (\"topologies\")", FileTopologies.WithGenerated);
            Print(terminal.Out, "Payoff models (\"payoffs\")", Catalogue.PayoffModels);
            Print(terminal.Out, "Learners (\"algorithms\")", Catalogue.Learners);
            terminal.Out.WriteLine("A number may be a list, or an expression in N, A and T.");
            terminal.Out.WriteLine($"Built-in configs: {string.Join(", ", Config.BuiltIns.Select(file => file.Stem))}.");
        });
        return command;
    }

    private static void Print(TextWriter writer, string title, IEnumerable<Entry> entries)
    {
        writer.WriteLine(title);
        foreach (var entry in entries)
        {
            writer.WriteLine($"  {entry.Kind,-22}{entry.Summary}");
            foreach (var parameter in entry.Parameters)
                writer.WriteLine($"    {parameter.Name,-22}{parameter.Summary}"
                    + (parameter.IsText ? "" : $"\n{"",26}{(parameter.Rank > 0 ? "Each entry" : "Takes")}: {parameter.Range()}. Default: {parameter.Default}."));
        }
        writer.WriteLine();
    }
}
