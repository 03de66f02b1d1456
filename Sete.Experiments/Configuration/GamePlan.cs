using Sete.Engine;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Networks;

namespace Sete.Experiments.Configuration;

/// <summary>How to get a cell's game for any seed. The draws depend on the two sources' identities, N, A and the seed alone.</summary>
internal sealed class GamePlan
{
    private readonly string graphKey, payoffKey;
    private readonly GraphSource graphs;
    private readonly PayoffSource payoffs;

    /// <param name="graphs">The topology.</param>
    /// <param name="payoffs">The payoff model.</param>
    /// <param name="size">The game's expected size.</param>
    /// <param name="variations">
    /// Words of the form key=value that are a part of the identity but not of the draws, so that rescalings, weights and edits
    /// to a user's code can be compared on the same games.
    /// </param>
    public GamePlan(GraphSource graphs, PayoffSource payoffs, GameSize size, IEnumerable<string> variations)
    {
        this.graphs = graphs;
        this.payoffs = payoffs;
        graphKey = $"topology={graphs.Identity} players={size.Players} actions={size.Actions}";
        payoffKey = $"{graphKey} payoffs={payoffs.Identity}";
        Size = size;
        Identity = string.Join(' ', variations.Prepend(payoffKey));
    }

    public string Identity { get; }

    public GameSize Size { get; }

    /// <summary>The file that the graph comes from, or null if it is generated.</summary>
    public TopologyFile? File { get; init; }

    /// <summary>The size of the smallest action set. Only a game file's can differ.</summary>
    public int FewestActions => File?.Game?.ActionCounts.Min() ?? (int)Size.Actions;

    /// <summary>The players' names, as an exported game has them.</summary>
    public string[] Names() => UniqueNames.OfPlayers((int)Size.Players, File?.Names);

    public double SwapsPerEdge { get; init; }

    public Graph Graph(int seed) => Wiring(seed).Graph;

    /// <summary>The graph after any rewiring, with the weight of each arc.</summary>
    public Rewiring Wiring(int seed)
    {
        var network = graphs.Draw(new RandomSource(RandomSource.SeedOf($"graph {graphKey} seed={seed}")));
        var random = new RandomSource(RandomSource.SeedOf($"rewire {graphKey} seed={seed}"));
        return Rewiring.Of(network.Graph, SwapsPerEdge, random, network.ArcWeights ?? network.Graph.BothWays(network.Weights));
    }

    public PolymatrixGame Game(int seed, int threads = 1) => Game(Wiring(seed), seed, threads);

    public PolymatrixGame Game(Rewiring wiring, int seed, int threads) =>
        payoffs.Draw(wiring, new RandomSource(RandomSource.SeedOf($"payoffs {payoffKey} seed={seed}")), threads);

    /// <summary>Shared by all learners on a game, which makes their paired differences less noisy.</summary>
    public ulong LearningSeed(int seed) => RandomSource.SeedOf($"learning {payoffKey} seed={seed}");

    public sealed record GraphSource(string Identity, Func<RandomSource, Network> Draw);

    /// <summary>It draws from a graph and a random source, on a number of threads.</summary>
    public sealed record PayoffSource(string Identity, Func<Rewiring, RandomSource, int, PolymatrixGame> Draw);
}
