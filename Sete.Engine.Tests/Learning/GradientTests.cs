namespace Sete.Engine.Tests;

public class GradientTests
{
    /// <summary>One thread sweeps the game's own matrices where the processor can, and two threads read tables.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void A_sweep_gives_the_bits_of_a_table(int actions)
    {
        var setup = RunSetup.Of(Samples.Paper(new ErdosRenyi(0.1), 150, actions), payments: true, seed: 0);
        double[] Run(int threads)
        {
            var dynamics = new Gradient(0.05).Start(setup with { Threads = threads });
            dynamics.Advance(40);
            return Samples.Flat(dynamics.Profile());
        }

        Assert.Equal(Run(threads: 2), Run(threads: 1));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_step_is_the_papers_update_rule(bool payments) => Assert.All(Samples.Seeds(20), random =>
    {
        var game = Samples.Polymatrix(random);
        var dynamics = new Gradient(0.2).Start(game, payments, seed: 0);
        dynamics.Advance(3);
        var before = dynamics.Profile();
        dynamics.Advance(1);
        for (int i = 0; i < game.Players; i++)
        {
            double[] expected = [.. Enumerable.Range(0, game.Actions(i)).Select(a =>
                before[i][a] + 0.2 * Enumerable.Range(0, game.Players).Where(j => payments || j == i).Sum(j => BruteForce.Utility(game, before, j, (i, a))))];
            Simplex.Project(expected);
            Assert.All(dynamics.Profile()[i].ToArray(), (probability, a) => Assert.Equal(expected[a], probability, 1e-12));
        }
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_sum_rounds_as_in_a_scalar_loop_over_the_arcs(bool payments)
    {
        var allButTheFirst = from one in Enumerable.Range(1, 12) from other in Enumerable.Range(1, one - 1) select (one, other);
        PolymatrixGame[] games =
        [
            Samples.Paper(new ErdosRenyi(0.3), 21, 2),
            Samples.Paper(new ErdosRenyi(0.3), 70, 2),
            new PaperPayoffs().Generate(Graph.FromEdges(13, [.. allButTheFirst]), actions: 2, new RandomSource(0)),
            Samples.Paper(new ErdosRenyi(0.3), 70, 5),
            Samples.Polymatrix(new RandomSource(0), players: 9, mostActions: 11).Rescaled(),
        ];
        Assert.All(games, game => Assert.Equal(Samples.Flat(ScalarAscent(game, payments, 0.05, 60)), Samples.Flat(new Gradient(0.05).Run(game, payments, 60))));
    }

    [Fact]
    public void Welfare_never_falls_and_the_best_iterate_meets_the_theorems_bound()
    {
        // Each player's second action gains 1 and costs no one, so a learner that stood still would stay 1/2 from stable.
        var tempting = Samples.Bimatrix([[0, 0], [1, 1]], [[0, 0], [1, 1]]);
        foreach (var game in Samples.Seeds(8).Select(random => Samples.Polymatrix(random).Rescaled()).Append(tempting))
        {
            const int Steps = 30_000;
            double rate = 1.0 / (2 * game.Players * game.MaxActions), bound = 3 * Math.Sqrt(2 * game.Players / (rate * Steps));
            var curve = new Observation(Steps, Checkpoints: Steps).Curve(game, new Gradient(rate), payments: true, seed: 0);
            Assert.DoesNotContain(curve.Zip(curve.Skip(1)), pair => pair.Second.Welfare < pair.First.Welfare - 1e-12);
            Assert.InRange(curve[..Steps].Min(point => point.Exploitability), -2, bound);
            Assert.True(game != tempting || curve[0].Exploitability > bound);
        }
    }

    private static StrategyProfile ScalarAscent(PolymatrixGame game, bool payments, double rate, int steps)
    {
        double[][] strategies = Strategies.First(RunSetup.Of(game, payments: false, seed: 0));
        for (int step = 0; step < steps; step++)
        {
            double[][] gradients = [.. game.ActionCounts.Select(actions => new double[actions])];
            for (int i = 0; i < game.Players; i++)
                foreach (int j in game.Graph.Neighbors(i))
                    for (int a = 0; a < game.Actions(i); a++)
                    {
                        var row = game.Payoffs(i, j).Slice(a * game.Actions(j), game.Actions(j));
                        gradients[i][a] += Spans.Dot(row, strategies[j]);
                        for (int b = 0; payments && b < row.Length; b++)
                            gradients[j][b] += strategies[i][a] * row[b];
                    }
            strategies = [.. strategies.Zip(gradients, (own, gradient) => own.Zip(gradient, (p, g) => p + rate * g).ToArray())];
            Array.ForEach(strategies, strategy => Simplex.Project(strategy));
        }
        return new StrategyProfile(strategies);
    }
}
