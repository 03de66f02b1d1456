namespace Sete.Engine.Tests;

public class OwnUnitsTests
{
    private static readonly Observation Short = new(Steps: 40, Checkpoints: 3);

    [Theory]
    [InlineData(Rescaling.Global)]
    [InlineData(Rescaling.PerPlayer)]
    public void Own_accounts_are_those_of_the_game_as_given(Rescaling rescaling) => Assert.All(Samples.Seeds(20), random =>
    {
        var given = Samples.Polymatrix(random, players: 5);
        int[] players = [.. Enumerable.Range(0, given.Players)];
        foreach (var game in new[] { given, given.Rescaled(rescaling), given.Rescaled().Rescaled(rescaling) })
        {
            var outcome = Short.Observe(game, new Pga(0.02, 0.2), new PaperPayments(), seed: 1);
            double Utility(int i) => BruteForce.Utility(given, outcome.Profile, i);
            double Owed(int i, int j) => i == j ? 0 : BruteForce.WillingnessToPay(given, outcome.Profile, i, j);
            Assert.All(players, i => Assert.Equal(Utility(i), outcome.Own.Utility[i], 1e-12));
            Assert.All(players, i => Assert.Equal(Utility(i) + players.Sum(j => Owed(j, i) - Owed(i, j)), outcome.Own.Net[i], 1e-12));
            Assert.Equal(players.Sum(Utility), outcome.Own.Welfare, 1e-12);
            Assert.Equal(given.AllPayoffs.ToArray().Max(Math.Abs), outcome.Own.LargestPayoff);
        }
    });

    [Fact]
    public void A_weighted_dilemma_is_worth_its_weights_times_its_payoffs()
    {
        var path = Graph.FromEdges(3, [(0, 1), (1, 2)]);
        var game = new PrisonersDilemma(3, -1, 4, 1).Generate(path, 2, new RandomSource(0), Rescaling.Global, path.BothWays([2, 5]));
        OwnAccounts End(PaymentRule? rule) => Short.Observe(game, new Gradient(10), rule, seed: 0).Own;
        Assert.Equal(2 * 7 * 1, End(null).Welfare, 1e-12);
        Assert.Equal(2 * 7 * 3, End(new PaperPayments()).Welfare, 1e-12);
        Assert.Equal(5 * 4, End(null).LargestPayoff);
    }

    [Theory]
    [InlineData(Rescaling.Global)]
    [InlineData(Rescaling.PerPlayer)]
    public void A_zero_sum_games_welfare_is_exactly_zero(Rescaling rescaling) =>
        Assert.All(new Topology[] { new Star(), new Ring(), new BarabasiAlbert(3) }, topology => Assert.All([9, 5000], players =>
        {
            var random = new RandomSource(0);
            var game = new CorrelatedPayoffs(-1).Generate(topology.Generate(players, random), 3, random, rescaling);
            var own = Short.Observe(game, new Pga(0.02, 0.2), null, seed: 0).Own;
            Assert.Equal(0, own.Welfare);
            Assert.DoesNotContain(0, own.Utility);
        }));
}
