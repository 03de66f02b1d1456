using System.Runtime.CompilerServices;
using Sete.Engine;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>The paper's games, and the learners at their default rates.</summary>
internal static class Cases
{
    public const int Players = 256, Steps = 100_000;

    /// <summary>The games on which single learners are timed.</summary>
    public static (string Graph, int Actions)[] Games { get; } = [("sparse", 2), ("sparse", 5), ("dense", 2), ("dense", 5)];

    public static IEnumerable<(string Graph, int Players, int Actions)> PaperGrid =>
        from graph in (string[])["sparse", "dense", "nearest", "clustered"]
        from players in (int[])[16, 64, 256]
        from actions in (int[])[2, 5]
        select (graph, players, actions);

    public static PolymatrixGame Game(string graph, int actions, int players = Players, int seed = 0, PayoffModel? model = null)
    {
        Topology topology = graph switch
        {
            "dense" => new ErdosRenyi(0.3),
            "sparse" => new ErdosRenyi(3.0 / players),
            "clustered" => new Clustered(3, 3.0 / players),
            "nearest" => new NearestNeighbors(3),
            "scale-free" => new BarabasiAlbert(3),
            "torus" => new Grid(periodic: true),
            "star" => new Star(),
            _ => throw new ArgumentException($"No graph is called {graph}.", nameof(graph)),
        };
        var random = new RandomSource((ulong)seed);
        return (model ?? new PaperPayoffs()).Generate(topology.Generate(players, random), actions, random);
    }

    public static Learner Learner(string name, Game game, int steps = Steps) => name switch
    {
        "pga" => Pga.ForSteps(steps),
        "exp3" => Exp3.ForSteps(steps),
        "pga-centered" => CenteredPga.ForSteps(steps),
        "pga-adaptive" => AdaptivePga.ForSteps(steps),
        "tsallis-inf" => new TsallisInf(),
        "gradient" => new Gradient(1.0 / (2 * game.Players * game.MaxActions)),
        "hedge" => new Hedge(Math.Sqrt(8 * Math.Log(game.MaxActions) / steps)),
        "regret-matching" => new RegretMatching(),
        "log-linear" => new LogLinear(1e6, initialBeta: 1, riseSteps: steps),
        _ => LaterLearner(name),
    };

    /// <summary>Apart, so that the rest compiles against an earlier engine, which lacks these.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Learner LaterLearner(string name) => name switch
    {
        "imitation" => new Imitation(0.1),
        "own-bandit" => new OwnBandit(Pga.ForSteps(Steps)),
        "own-bandit-independent" => new IndependentBandit(Pga.ForSteps(Steps)),
        "own-full" => new OwnFullInformation(new Hedge(0.01)),
        "own-full-independent" => new IndependentFullInformation(new Hedge(0.01)),
        "fixed" => new Fixed(0),
        _ => throw new ArgumentException($"No learner is called {name}.", nameof(name)),
    };
}
