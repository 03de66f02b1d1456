using System.Runtime.InteropServices;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Configuration;

/// <summary>A network or a game that a config names as a topology.</summary>
/// <param name="Source">The file.</param>
/// <param name="Identity">Its graph, and a game's payoffs, which alone identify it. Names and paths do not.</param>
/// <param name="Network">The graph, its names and what the reader had to say.</param>
internal sealed record TopologyFile(InputFile Source, string Identity, Network Network)
{
    /// <summary>Null for a network.</summary>
    public PolymatrixGame? Game { get; private init; }

    /// <summary>A game's names for each player's actions.</summary>
    public IReadOnlyList<IReadOnlyList<string>>? ActionNames { get; private init; }

    /// <summary>Null if the edges are neither weighted nor directed.</summary>
    public string? WeightsDigest { get; } =
        (Network.ArcWeights ?? Network.Weights) is { } weights ? Digest.Of(MemoryMarshal.AsBytes<double>(weights)) : null;

    public Graph Graph => Network.Graph;

    public IReadOnlyList<string> Names => Network.Names;

    public static TopologyFile Read(Variant topology) => topology.Family.Entry == FileTopologies.Game ? ReadGame(topology.File) : ReadNetwork(topology);

    /// <summary>What a dry run shows of an experiment's network files.</summary>
    public static IEnumerable<string> Previews(Experiment experiment) =>
        from file in experiment.Cells.Select(cell => cell.Game.File).OfType<TopologyFile>()
            .Distinct<TopologyFile>(ReferenceEqualityComparer.Instance)
        where file.Game is null
        from line in file.Network.Preview.Select(line => $"  {line}").Prepend(file.Source.ToString())
        select Words.Printable(line);

    /// <summary>One of the reader's lines, with the path as the config would write it. A stored line must not depend on where sete ran.</summary>
    public string AsSeenFrom(InputFile config, string line)
    {
        string path = Source.ToString();
        return line.StartsWith(path, StringComparison.Ordinal) ? Source.SeenFrom(config) + line[path.Length..] : line;
    }

    private static TopologyFile ReadNetwork(Variant topology)
    {
        var options = NetworkOptions.From(topology.Bind(Bindings.None).Arguments);
        var network = NetworkFile.Read(topology.File, options);
        return new TopologyFile(topology.File, $"file({Digest.Of(network.Graph)})", network);
    }

    private static TopologyFile ReadGame(InputFile file)
    {
        var named = GameFile.Read(file);
        var game = named.Polymatrix() ?? throw file.Error("this is not a polymatrix game, which the learners need. `sete solve` takes any game.");
        string size = $"{Words.Count(game.Players, "player")} and {Words.Count(game.Graph.EdgeCount, "edge")}";
        var network = new Network(game.Graph, $"{file}: a polymatrix game with {size}; its payoffs are rescaled into [0, 1].") { Names = named.Players };
        string payoffs = Digest.Of(MemoryMarshal.AsBytes(game.AllPayoffs));
        string content = Digest.Of($"{Digest.Of(game.Graph)} {string.Join(',', game.ActionCounts)} {payoffs}");
        return new TopologyFile(file, $"game({content})", network) { Game = game, ActionNames = named.Actions };
    }
}
