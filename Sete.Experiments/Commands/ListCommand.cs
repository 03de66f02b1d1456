using Sete.Engine.Catalogues;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;

namespace Sete.Experiments.Commands;

internal static class ListCommand
{
    private const int NameWidth = 21;

    public static Verb Create(Terminal terminal)
    {
        var schema = Options.Flag("--schema", "Print the configs' JSON Schema instead.");
        var with = Options.With();
        var command = new Verb(
            "list", "List the topologies, payoff models, learners and payment rules, with their parameters.", "sete list", "sete list --schema > sete.schema.json")
        {
            schema, with,
        };
        command.SetAction(parsed =>
        {
            var kinds = Kinds.With(parsed.GetValue(with) ?? []);
            if (parsed.GetValue(schema))
            {
                terminal.Out.Write(ConfigSchema.Text(kinds));
                return;
            }
            foreach (var axis in Axis.All)
                Print(terminal.Out, $"{axis.Title} (\"{axis.ConfigKey}\")", kinds[axis]);
            terminal.Out.WriteLine("A number may be a list, or an expression in N, A, T and \"variables\".");
            terminal.Out.WriteLine($"Built-in configs: {string.Join(", ", Config.BuiltIns.Select(file => file.Stem))}.");
        });
        return command;
    }

    private static void Print(TextWriter writer, string title, IEnumerable<Entry> entries)
    {
        writer.WriteLine(title);
        foreach (var entry in entries)
        {
            writer.WriteLine($"  {entry.Kind,-NameWidth} {entry.Summary}");
            foreach (var parameter in entry.Parameters)
                Print(writer, parameter);
        }
        writer.WriteLine();
    }

    private static void Print(TextWriter writer, Parameter parameter)
    {
        writer.WriteLine($"    {parameter.Name,-NameWidth} {parameter.Summary}{(parameter.IsTuning ? " A list of these is tuned over." : "")}");
        if (parameter == FileTopologies.Path)
            return;
        string takes = parameter.Rank > 0 ? "Each entry" : "Takes";
        string fallback = parameter.IsText ? Words.Quote(parameter.Default) : parameter.Default;
        writer.WriteLine($"    {"",-NameWidth} {takes}: {parameter.Range()}. {(parameter.IsRequired ? "Required." : $"Default: {fallback}.")}");
    }
}
