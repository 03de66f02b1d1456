namespace Sete.Engine.Tests;

public class OutcomeTests
{
    private static readonly Observation Short = new(Steps: 40, Checkpoints: 3);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_last_iterates_measures_match_enumeration(bool payments) => Assert.All(Samples.Seeds(20), random =>
    {
        var game = Samples.Polymatrix(random, players: 5).Rescaled();
        var outcome = Short.Observe(game, new Pga(0.02, 0.2), payments ? new PaperPayments() : null, seed: 1);
        var profile = outcome.Profile;
        int[] players = [.. Enumerable.Range(0, game.Players)];
        double Owed(int i, int j) => i == j ? 0 : BruteForce.WillingnessToPay(game, profile, i, j);
        double Gain(int i) => BruteForce.Gain(game, profile, i);

        // With the paper's payments a player's signal is welfare, up to a shift.
        double Signal(int i, int a) => players.Where(j => payments || j == i).Sum(j => BruteForce.Utility(game, profile, j, (i, a)));
        double[][] signals = [.. players.Select(i => Enumerable.Range(0, game.Actions(i)).Select(a => Signal(i, a)).ToArray())];
        double regret = players.Sum(i => signals[i].Max() - Spans.Dot(profile[i], signals[i]));

        Assert.Equal(regret / signals.Sum(own => own.Max() - own.Average()), outcome.Slack, 1e-9);
        Assert.Equal(players.Sum(Gain), outcome.NashConv, 1e-12);
        Assert.Equal(players.Max(j => Gain(j) - players.Sum(i => Owed(i, j))), outcome.PaidExploitability, 1e-12);
        Assert.All(players, i => Assert.Equal(BruteForce.Utility(game, profile, i), outcome.Utility[i], 1e-12));
        Assert.All(players, i => Assert.Equal(payments ? players.Sum(j => Owed(i, j)) : 0, outcome.Paid[i], 1e-12));
        Assert.All(players, j => Assert.Equal(payments ? players.Sum(i => Owed(i, j)) : 0, outcome.Received[j], 1e-12));
        Assert.Equal(outcome.Curve[^1].Transfers, outcome.Payments().Sum(payment => payment.Amount), 1e-12);
        Assert.True(outcome.IsCompatible);
    });

    [Fact]
    public void A_rate_of_zero_leaves_a_slack_of_exactly_one()
    {
        var game = Samples.Paper(new Complete(), 60, 3);
        foreach (var learner in new Learner[] { new Pga(0, 0.1), new Exp3(0), new Gradient(0) })
            Assert.All([new PaperPayments(), null], rule => Assert.Equal(1, Short.Observe(game, learner, rule, seed: 0).Slack));
    }

    [Fact]
    public void A_signal_that_no_action_changes_leaves_no_slack()
    {
        var random = new RandomSource(0);
        var game = new CorrelatedPayoffs(-1).Generate(new Complete().Generate(30, random), 4, random);
        Assert.Equal(0, Short.Observe(game, new Pga(0.05, 0.1), new PaperPayments(), seed: 0).Slack);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-6, 1e-3)]
    public void Slack_vanishes_towards_a_mixed_equilibrium(double distance, double most)
    {
        // Each is indifferent when the other plays its first action a third of the time.
        var game = Samples.Bimatrix([[0.6, 0], [0, 0.3]], [[0.1, 0.4], [0.7, 0.1]]);
        double[] near = [1.0 / 3 + distance, 2.0 / 3 - distance];
        Assert.InRange(Slack.Of(RunSetup.Of(game, payments: false, seed: 0), new StrategyProfile([near, near])).Slack, 0, most);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(1, true)]
    [InlineData(1.001, false)]
    public void Overpaying_is_not_compatible(double scale, bool compatible) =>
        Assert.Equal(compatible, Short.Observe(Samples.Dilemma, new Gradient(0.01), new PaperPayments(scale), seed: 0).IsCompatible);

    [Fact]
    public void The_instantaneous_plan_can_overpay()
    {
        var matching = Samples.Bimatrix([[1, 0], [0, 1]], [[1, 0], [0, 1]]);
        Assert.False((Short with { Instantaneous = true }).Observe(matching, new Gradient(0), new PaperPayments(), seed: 0).IsCompatible);
    }

    [Fact]
    public void A_run_is_a_sete_exactly_when_the_verifier_says_so()
    {
        var verdicts = new List<bool>();
        PayoffModel[] models = [new PaperPayoffs(), new CorrelatedPayoffs(-1), new PrisonersDilemma(), new CoordinationPayoffs()];
        PaymentRule?[] rules = [null, new PaperPayments(), new PaperPayments(0.5), new PaperPayments(1 + 1e-15), new PaperPayments(1 + 1e-11)];
        foreach (var (model, random) in models.SelectMany(model => Samples.Seeds(3).Select(random => (model, random))))
        {
            var game = model.Generate(new Tree(3).Generate(9, random), 2, random);
            foreach (var (learner, rule) in Samples.Learners.Values.SelectMany(learner => rules.Select(rule => (learner, rule))))
            {
                var outcome = new Observation(600, 1, Instantaneous: verdicts.Count % 7 == 0).Observe(game, learner, rule, seed: 0);
                Assert.Equal(Verifier.CheckSete(game, outcome.Profile, [.. outcome.Payments()]).Count == 0, outcome.IsSete);
                verdicts.Add(outcome.IsSete);
            }
        }
        Assert.InRange(verdicts.Count(verdict => verdict), 50, verdicts.Count - 50);
    }

    [Fact]
    public void With_payments_a_zero_sum_star_is_a_sete_whatever_the_rounding() => Assert.All(Samples.Seeds(10), random =>
    {
        var game = new CorrelatedPayoffs(-1).Generate(new Star().Generate(9, random), 2, random);
        var outcome = Short.Observe(game, new Hedge(0.1), new PaperPayments(), seed: 0);
        Assert.True(outcome.IsSete);
        Assert.False(outcome.NeverMoved);
        Assert.Equal(0, outcome.UnsettledPlayers);
    });

    [Fact]
    public void One_heavy_edge_hides_the_other_players_from_slack_but_not_from_the_count()
    {
        // The last 70 players are isolated, and must not thin the share.
        var graph = Graph.FromEdges(100, Enumerable.Range(0, 29).Select(player => (player, player + 1)));
        double[] weights = [3000, .. Enumerable.Repeat(1.0, 28)];
        var game = new PrisonersDilemma().Generate(graph, 2, new RandomSource(0), Rescaling.Global, graph.BothWays(weights));
        var outcome = new Observation(20_000, 1).Observe(game, Pga.ForSteps(20_000), null, seed: 0);
        Assert.InRange(outcome.Slack, 0, 0.1);
        Assert.Equal(28.0 / 30, outcome.UnsettledPlayers);
        Assert.False(outcome.NeverMoved);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-4, 0)]
    [InlineData(0.2, 1)]
    public void Players_near_a_mixed_equilibrium_are_settled(double distance, int unsettled)
    {
        // In matching pennies, when both lean to the first action, one of them leans the wrong way: its slack is 1 + 2 × 0.2.
        var pennies = Samples.Bimatrix([[1, 0], [0, 1]], [[0, 1], [1, 0]]);
        double[] leaning = [0.5 + 2 * distance, 0.5 - 2 * distance], near = [0.5 + distance, 0.5 - distance];
        var settling = Slack.Of(RunSetup.Of(pennies, payments: false, seed: 0), new StrategyProfile([leaning, near]));
        Assert.Equal((2, unsettled), (settling.Learners, settling.Unsettled));
    }

    [Fact]
    public void A_learner_on_a_saddle_never_moves_but_one_with_nothing_to_learn_is_not_blamed()
    {
        bool NeverMoved(PolymatrixGame game, Learner learner, bool pays) =>
            Short.Observe(game, learner, pays ? new PaperPayments() : null, seed: 0).NeverMoved;
        var battle = Samples.Bimatrix([[3, 0], [0, 2]], [[2, 0], [0, 3]]).Rescaled();
        Assert.True(NeverMoved(battle, new Gradient(0.1), pays: true));
        Assert.False(NeverMoved(battle, new Gradient(0.1), pays: false));
        Assert.True(NeverMoved(Samples.Paper(new Ring(), 9, 3), new Pga(0, 0.1), pays: true));

        PolymatrixGame[] empty =
            [Samples.Paper(new ErdosRenyi(0), 5, 3), Samples.Paper(new Ring(), 5, 1), Samples.Bimatrix([[1, 1], [1, 1]], [[1, 1], [1, 1]])];
        Assert.All(empty, game => Assert.False(NeverMoved(game, new Gradient(0.1), pays: true)));
    }
}
