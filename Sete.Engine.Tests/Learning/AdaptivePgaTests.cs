namespace Sete.Engine.Tests;

public class AdaptivePgaTests
{
    private static readonly PolymatrixGame Hubs = Samples.Paper(new BarabasiAlbert(2), 60, 3);

    [Fact]
    public void Two_steps_are_as_worked_by_hand()
    {
        // The first signal, 1, only sets the mean. The second is 0.8 under it, so the mean square is 0.64 / 2.
        var dynamics = new AdaptivePga(0.1, 0).StartLiteral(RunSetup.Of(Samples.Dilemma, payments: false, seed: 0));
        dynamics.Learn([1, 0]);
        Assert.Equal(0.5, dynamics.Profile()[0][1]);
        dynamics.Learn([1, 1]);
        Assert.Equal(0.5 - 0.1 * Math.Sqrt(2) / 0.5 / 2, dynamics.Profile()[0][1], 1e-12);
    }

    [Theory]
    [InlineData(true, 10)]
    [InlineData(false, 10)]
    [InlineData(true, 100)]
    public void Dividing_all_payoffs_by_a_power_of_two_changes_no_strategy(bool payments, int power)
    {
        var smaller = Samples.Paper(new BarabasiAlbert(2), 60, 3);
        foreach (ref double payoff in smaller.AllPayoffs)
            payoff = Math.ScaleB(payoff, -power);
        var learner = AdaptivePga.ForSteps(3000);
        Assert.Equal(Samples.Flat(learner.Run(Hubs, payments, 3000)), Samples.Flat(learner.Run(smaller, payments, 3000)));
    }

    [Fact]
    public void Payments_at_scale_zero_teach_what_no_payments_do()
    {
        double Welfare(PaymentRule? rule) => new Observation(3000, 1).Observe(Hubs, AdaptivePga.ForSteps(3000), rule, seed: 4).Curve[^1].Welfare;
        Assert.Equal(Welfare(null), Welfare(new PaperPayments(scale: 0)));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void On_a_star_it_settles_near_the_optimum(int actions)
    {
        var game = Samples.Paper(new Star(), 300, actions);
        var outcome = new Observation(100_000, 1).Observe(game, AdaptivePga.ForSteps(100_000), new PaperPayments(), seed: 0);
        Assert.InRange(outcome.Curve[^1].Welfare / BestOnStar(game), 0.98, 1 + 1e-9);
        Assert.InRange(outcome.Slack, 0, 0.05);
    }

    [Fact]
    public void Three_steps_divided_by_earlier_signals_are_as_worked_by_hand()
    {
        // The signals 1, 0.2 and 0 are centred to 0, -0.8 and -0.6. Only the third has an earlier spread: sqrt(0.64 / 2).
        var learner = new AdaptivePga(0.1, 0) { Normalizer = Normalizer.Earlier };
        var dynamics = learner.StartLiteral(RunSetup.Of(Samples.Dilemma, payments: false, seed: 0));
        dynamics.Learn([1, 0]);
        dynamics.Learn([1, 1]);
        Assert.Equal(0.5, dynamics.Profile()[0][0]);
        dynamics.Learn([0, 1]);
        Assert.Equal(0.5 - 0.1 * 0.6 / Math.Sqrt(0.32) / 0.5 / 2, dynamics.Profile()[0][0], 1e-12);
    }

    [Theory]
    [InlineData(Normalizer.Running, 0, 0.1)]
    [InlineData(Normalizer.Earlier, 0.9, 1)]
    public void Only_the_earlier_normalizer_takes_a_rare_prize_that_is_worth_twice_the_safe_action(Normalizer normalizer, double least, double most)
    {
        double[] safe = [.. Enumerable.Repeat(0.0025, 200)], gamble = [1, .. new double[199]];
        var lottery = new PolymatrixGame([2, 200], [new(0, 1, [safe, gamble])]);
        var learner = new AdaptivePga(Math.Pow(1e5, -2.0 / 3) / 2, Math.Pow(1e5, -1.0 / 3) / 2) { Normalizer = normalizer };
        Assert.InRange(Enumerable.Range(0, 3).Average(seed => learner.Run(lottery, payments: false, 100_000, (ulong)seed)[0][1]), least, most);
    }

    /// <summary>Given the hub's action, each leaf's best action is its own affair.</summary>
    private static double BestOnStar(PolymatrixGame game)
    {
        int[] actions = [.. Enumerable.Range(0, game.MaxActions)];
        double Edge(int leaf, int a, int b) => game.Payoffs(0, leaf)[a * actions.Length + b] + game.Payoffs(leaf, 0)[b * actions.Length + a];
        return actions.Max(a => Enumerable.Range(1, game.Players - 1).Sum(leaf => actions.Max(b => Edge(leaf, a, b))));
    }
}
