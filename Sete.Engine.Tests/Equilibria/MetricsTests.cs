namespace Sete.Engine.Tests;

public class MetricsTests
{
    [Theory]
    [InlineData(1.0, true, -0.2, 1.2, 0.4, 1.2)]
    [InlineData(1.0, false, 0.4, 1.2, 0.4, 0.0)]
    [InlineData(0.0, true, 0.0, 0.4, 0.0, 0.0)]
    [InlineData(0.5, true, -0.2, 0.9, 0.15, 0.7)]
    public void The_dilemma_gives_the_values_worked_by_hand(double cooperation, bool payments, double exploitability, double welfare, double nashGap, double transfers) => AssertClose(
        new Metrics(exploitability, welfare, nashGap, transfers),
        Metrics.Of(Samples.Dilemma, new StrategyProfile([[cooperation, 1 - cooperation], [cooperation, 1 - cooperation]]), payments));

    [Fact]
    public void Metrics_and_payments_match_enumeration() => Assert.All(Samples.Seeds(100), random =>
    {
        var game = Samples.Polymatrix(random);
        var profile = Samples.Profile(game, random);
        int[] players = [.. Enumerable.Range(0, game.Players)];
        double[] gains = [.. players.Select(i => BruteForce.Gain(game, profile, i))];
        double[] received = [.. players.Select(j => players.Where(i => i != j).Sum(i => BruteForce.WillingnessToPay(game, profile, i, j)))];
        double welfare = players.Sum(i => BruteForce.Utility(game, profile, i));

        AssertClose(new Metrics(players.Max(i => gains[i] - received[i]), welfare, gains.Max(), received.Sum()), Metrics.Of(game, profile, payments: true));
        AssertClose(new Metrics(gains.Max(), welfare, gains.Max(), 0), Metrics.Of(game, profile, payments: false));
        Assert.All(PaymentPlan.WillingnessToPay(game, profile), payment => Assert.Equal(BruteForce.WillingnessToPay(game, profile, payment.From, payment.To), payment.Amount, 1e-12));
    });

    [Fact]
    public void The_instantaneous_plan_takes_its_minimum_after_the_draw()
    {
        // In a matching game, either action loses 1 half of the time; the mix itself has nothing to lose.
        var game = Samples.Bimatrix([[1, 0], [0, 1]], [[1, 0], [0, 1]]);
        Assert.Equal(0, Metrics.Of(game, StrategyProfile.Uniform(game), payments: true).Transfers);
        Assert.Equal(1, Metrics.Of(game, StrategyProfile.Uniform(game), payments: true, instantaneous: true).Transfers);
    }

    [Fact]
    public void An_isolated_player_keeps_exploitability_from_going_negative()
    {
        double[][] dilemma = [[0.6, 0], [1, 0.2]];
        var game = new PolymatrixGame([2, 2, 2], [new(0, 1, dilemma), new(1, 0, dilemma)]);
        Assert.Equal(0, Metrics.Of(game, StrategyProfile.Pure(game, [0, 0, 0]), payments: true).Exploitability);
    }

    private static void AssertClose(Metrics expected, Metrics actual)
    {
        Assert.Equal(expected.Exploitability, actual.Exploitability, 1e-12);
        Assert.Equal(expected.Welfare, actual.Welfare, 1e-12);
        Assert.Equal(expected.NashGap, actual.NashGap, 1e-12);
        Assert.Equal(expected.Transfers, actual.Transfers, 1e-12);
    }
}
