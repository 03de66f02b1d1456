using Sete.Engine;
using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Experiments.Configuration;

/// <summary>How to get a cell's game for any seed. The draws depend on these identities and the seed, and on nothing else.</summary>
internal sealed class GamePlan
{
    private readonly string graphKey, payoffKey;
    private readonly Func<RandomSource, Graph> graph;
    private readonly Func<Graph, RandomSource, PolymatrixGame> payoffs;

    /// <param name="topology">The topology's identity, and how to draw from it.</param>
    /// <param name="model">The payoff model's identity, and how to draw from it.</param>
    /// <param name="size">The game's expected size.</param>
    /// <param name="rescaling">Part of the identity but not of the draws, so that rescalings can be compared on one game.</param>
    public GamePlan(
        (string Identity, Func<RandomSource, Graph> Draw) topology, (string Identity, Func<Graph, RandomSource, PolymatrixGame> Draw) model, GameSize size, string rescaling)
    {
        graphKey = $"topology={topology.Identity} players={size.Players} actions={size.Actions}";
        payoffKey = $"{graphKey} payoffs={model.Identity}";
        (graph, payoffs, Size, Identity) = (topology.Draw, model.Draw, size, $"{payoffKey} rescaling={rescaling}");
    }

    public string Identity { get; }

    public GameSize Size { get; }

    public Graph Graph(int seed) => graph(new RandomSource(RandomSource.SeedOf($"graph {graphKey} seed={seed}")));

    public PolymatrixGame Game(int seed) => payoffs(Graph(seed), new RandomSource(RandomSource.SeedOf($"payoffs {payoffKey} seed={seed}")));

    /// <summary>Shared by all learners on a game, which makes their paired differences less noisy.</summary>
    public ulong LearningSeed(int seed) => RandomSource.SeedOf($"learning {payoffKey} seed={seed}");
}
