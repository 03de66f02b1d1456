namespace Sete.Engine.Tests;

public class UserPayoffModelTests
{
    private static readonly Graph Path = Graph.FromEdges(3, [(0, 1), (1, 2)]);

    [Fact]
    public void Each_entry_is_the_payoff_of_its_player_and_actions()
    {
        // Player 1 reaches the most: 103 against player 0, and 123 against player 2.
        var game = new Model((i, j, a, b) => 100 * (i % 2) + 10 * j + 2 * a + b).Generate(Path, 2, new RandomSource(0));
        Assert.Equal([120 / 226.0, 121 / 226.0, 122 / 226.0, 123 / 226.0], game.Payoffs(1, 2).ToArray());
    }

    [Fact]
    public void A_weight_multiplies_both_of_its_edges_matrices_before_rescaling()
    {
        // The edges pay 0 or 3, and 0 or −1. Adding 1 to all, player 1 reaches 4 + 0.
        var game = new Model((_, _, a, _) => a).Generate(Path, 2, new RandomSource(0), Rescaling.Global, Path.BothWays([3, -1]));
        Assert.All([game.Payoffs(0, 1).ToArray(), game.Payoffs(1, 0).ToArray()], matrix => Assert.Equal([0.25, 0.25, 1, 1], matrix));
        Assert.All([game.Payoffs(1, 2).ToArray(), game.Payoffs(2, 1).ToArray()], matrix => Assert.Equal([0.25, 0.25, 0, 0], matrix));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.MaxValue)]
    public void A_payoff_that_cannot_be_added_up_is_refused(double payoff)
    {
        var model = new Model((i, _, a, _) => i == 2 && a == 1 ? payoff : 1);
        var error = Assert.Throws<InvalidOperationException>(() => model.Generate(Path, 2, new RandomSource(0)));
        Assert.Contains("Model gave player 2", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_direction_is_not_shifted_and_pays_nothing_under_any_rule()
    {
        // Player 0 has payoffs from 1, and 1 from 2. They run from −2 to 2.
        var game = new Model((_, _, a, b) => 3 * b + a - 2).Generate(Path, 2, new RandomSource(0), Rescaling.Global, weights: [1, 0, 1, 0]);
        Assert.All([game.Payoffs(0, 1).ToArray(), game.Payoffs(1, 2).ToArray()], matrix => Assert.Equal([0, 0.75, 0.25, 1], matrix));
        Assert.All([game.Payoffs(1, 0).ToArray(), game.Payoffs(2, 1).ToArray()], matrix => Assert.Equal([0, 0, 0, 0], matrix));
        Assert.All(new PaymentRule[] { new PaperPayments(), new Tip() }, rule =>
        {
            var outcome = new Observation(1, 1).Observe(game, new Gradient(100), rule, seed: 0);
            Assert.Equal([(0, 1), (1, 2)], outcome.Payments().Select(payment => (payment.From, payment.To)));
            Assert.Equal([2, 2, 0], outcome.Own.Utility);
        });
    }

    private sealed class Tip : PaymentRule
    {
        protected override double Amount(Encounter encounter) => 0.01 + encounter.WillingnessToPay;
    }

    private sealed class Model(Func<int, int, int, int, double> payoff) : PayoffModel
    {
        protected internal override void Fill(PayoffSheet sheet, RandomSource random) => sheet.FillEach(payoff);
    }
}
