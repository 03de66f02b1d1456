using System.CommandLine;

namespace Sete.Experiments.Commands;

/// <summary>A command, with the examples that its help ends with.</summary>
internal sealed class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;
}
