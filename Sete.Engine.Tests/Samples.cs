namespace Sete.Engine.Tests;

/// <summary>Seeded random games and profiles, and the paper's two dilemmas.</summary>
internal static class Samples
{
    public static PolymatrixGame Dilemma => Bimatrix([[0.6, 0], [1, 0.2]], [[0.6, 0], [1, 0.2]]);

    public static PolymatrixGame UnevenDilemma => Bimatrix([[0.6, 0.4], [1, 0.5]], [[0.6, 0], [0.55, 0.5]]);

    /// <summary>Zachary (1977). Each member's ties to those before it.</summary>
    public static Graph KarateClub { get; } = Graph.FromEdges(34, ((int[][])
    [
        [], [0], [0, 1], [0, 1, 2], [0], [0], [0, 4, 5], [0, 1, 2, 3], [0, 2], [2], [0, 4, 5], [0], [0, 3], [0, 1, 2, 3], [], [],
        [5, 6], [0, 1], [], [0, 1], [], [0, 1], [], [], [], [23, 24], [], [2, 23, 24], [2], [23, 26], [1, 8], [0, 24, 25, 28],
        [2, 8, 14, 15, 18, 20, 22, 23, 29, 30, 31], [8, 9, 13, 14, 15, 18, 19, 20, 22, 23, 26, 27, 28, 29, 30, 31, 32],
    ]).SelectMany((earlier, member) => earlier.Select(other => (member, other))));

    /// <summary>One of each built-in learner, at rates that move it within a few hundred steps.</summary>
    public static Dictionary<string, Learner> Learners { get; } = new()
    {
        ["pga"] = new Pga(0.02, 0.1),
        ["pga-centered"] = new CenteredPga(0.02, 0.1),
        ["pga-adaptive"] = new AdaptivePga(0.005, 0.1),
        ["exp3"] = new Exp3(0.02),
        ["gradient"] = new Gradient(0.02),
        ["hedge"] = new Hedge(0.05, optimistic: true),
        ["regret-matching"] = new RegretMatching(),
        ["log-linear"] = new LogLinear(30),
        ["tsallis-inf"] = new TsallisInf(),
    };

    public static IEnumerable<RandomSource> Seeds(int count) => Enumerable.Range(0, count).Select(seed => new RandomSource((ulong)seed));

    /// <summary>Each matrix has a row for each of its own player's actions.</summary>
    public static PolymatrixGame Bimatrix(double[][] first, double[][] second) => new([first.Length, second.Length], [new(0, 1, first), new(1, 0, second)]);

    public static PolymatrixGame Paper(Topology topology, int players, int actions, ulong seed = 0)
    {
        var random = new RandomSource(seed);
        return new PaperPayoffs().Generate(topology.Generate(players, random), actions, random);
    }

    /// <summary>Unequal action counts, missing directions, isolated players and negative payoffs.</summary>
    public static PolymatrixGame Polymatrix(RandomSource random, int players = 4, int mostActions = 3)
    {
        int[] actions = Actions(random, players, mostActions);
        double[][] Matrix(int i, int j) => [.. Enumerable.Range(0, actions[i]).Select(_ => Numbers(random, actions[j]))];
        return new PolymatrixGame(actions, [..
            from i in Enumerable.Range(0, players)
            from j in Enumerable.Range(0, players)
            where i != j && random.NextDouble() < 0.6
            select new Interaction(i, j, Matrix(i, j))]);
    }

    public static NormalFormGame Table(RandomSource random, int players = 3, int mostActions = 3)
    {
        int[] actions = Actions(random, players, mostActions);
        return new NormalFormGame(actions, [.. actions.Select(_ => Numbers(random, actions.Aggregate((product, count) => product * count)))]);
    }

    /// <summary>About a third of the strategies are pure.</summary>
    public static StrategyProfile Profile(Game game, RandomSource random)
    {
        int[] pure = [.. game.ActionCounts.Select(actions => random.NextIndex(3) == 0 ? random.NextIndex(actions) : -1)];
        return StrategyProfile.FromWeights(game, (player, action) => pure[player] < 0 ? 0.01 + random.NextDouble() : action == pure[player] ? 1 : 0);
    }

    public static double[] Flat(StrategyProfile profile) => [.. Enumerable.Range(0, profile.Players).SelectMany(i => profile[i].ToArray())];

    private static int[] Actions(RandomSource random, int players, int most) => [.. Enumerable.Range(0, players).Select(_ => 1 + random.NextIndex(most))];

    private static double[] Numbers(RandomSource random, int count) => [.. Enumerable.Range(0, count).Select(_ => 2 * random.NextDouble() - 0.7)];
}
