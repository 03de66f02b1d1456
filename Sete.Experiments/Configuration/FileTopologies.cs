using Sete.Engine.Catalogues;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Configuration;

/// <summary>The two kinds of topology that read a file, which the engine's catalogue cannot hold.</summary>
internal static class FileTopologies
{
    public static Parameter Path { get; } = Parameter.Text(
        "path", "Required. Relative to the config that names it. A folder, or a * in it, stands for a list of files.", "");

    public static Entry Network { get; } = new(
        "file",
        "A network file: an edge list, a matrix, an adjacency list, GML, GraphML, GEXF, Pajek and more, also in a workbook or an archive.",
        [Path, .. NetworkOptions.Parameters, Rewire.Parameter]);

    public static Entry Game { get; } = new("game", "A polymatrix game file, with its own players, actions and payoffs.", [Path]);

    /// <summary>Every kind that "topologies" takes.</summary>
    public static IReadOnlyList<Entry> WithGenerated { get; } = [.. Catalogue.Topologies.Select(Rewire.AddedTo), Network, Game];
}
