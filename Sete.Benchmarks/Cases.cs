using Sete.Engine;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;

namespace Sete.Benchmarks;

/// <summary>The paper's largest random games, and its learners.</summary>
internal static class Cases
{
    public const int Players = 256, Steps = 100_000;

    public static PolymatrixGame Game(string graph, int actions, int players = Players, int seed = 0)
    {
        var random = new RandomSource((ulong)seed);
        return new PaperPayoffs().Generate(new ErdosRenyi(graph == "dense" ? 0.3 : 3.0 / players).Generate(players, random), actions, random);
    }

    public static BanditLearner Learner(string name, int steps = Steps) => name == "pga" ? Pga.ForSteps(steps) : Exp3.ForSteps(steps);
}
