using Sete.Solvers;

namespace Sete.Engine.Tests;

public class OwnTermTests
{
    /// <summary>A star of four, a pair, and two isolated players.</summary>
    private static readonly Graph Scattered = Graph.FromEdges(8, [(1, 2), (1, 3), (1, 4), (5, 6)]);

    [Theory]
    [InlineData(Rescaling.Global)]
    [InlineData(Rescaling.PerPlayer)]
    public void A_contribution_costs_once_and_no_payment_or_weight_touches_the_cost(Rescaling rescaling)
    {
        double[] weights = Scattered.BothWays([1, 2, 3, 4])!;
        var game = new PublicGoods(benefit: 2, cost: 5).Generate(Scattered, 2, new RandomSource(0), rescaling, weights);
        Assert.Same(Scattered, game.Network);
        Assert.All(BruteForce.JointActions(game.ActionCounts), played =>
        {
            var ledger = new Ledger(game, RunPayments.Of(game, payments: true), instantaneous: false);
            ledger.Record(StrategyProfile.Pure(game, played));
            var own = OwnAccounts.Of(game, ledger);
            for (int i = 0; i < 8; i++)
            {
                double Benefit(int j) => 2 * weights[Scattered.Arc(i, j)];
                int[] neighbors = Scattered.Neighbors(i).ToArray();
                Assert.Equal(neighbors.Where(j => played[j] == 0).Sum(Benefit) - (played[i] == 0 ? 5 : 0), own.Utility[i], 1e-12);

                // A player hands all that it gets back to those who gave it.
                Assert.Equal(played[i] == 0 ? neighbors.Sum(Benefit) - 5 : 0, own.Net[i], 1e-12);
            }
            Assert.Equal(8, own.LargestPayoff);
        });
    }

    [Fact]
    public void Learners_solvers_and_the_verifier_all_see_an_isolated_players_term()
    {
        // Only the hub's contribution is worth its cost.
        var game = new PublicGoods(benefit: 1, cost: 1.5).Generate(Scattered, 2, new RandomSource(0));
        int[] best = [1, 0, 1, 1, 1, 1, 1, 1];
        var outcome = new Observation(200, 1).Observe(game, new Gradient(1), new PaperPayments(), seed: 0);
        Assert.Equal(Samples.Flat(StrategyProfile.Pure(game, best)), Samples.Flat(outcome.Profile));
        Assert.Equal((1.0 / 8, true), (outcome.Cooperation, outcome.IsSete));
        Assert.Equal(3 - 1.5, outcome.Own.Welfare, 1e-12);
        Assert.Equal(outcome.Curve[^1].Welfare, WelfareSolver.Maximize(game).Welfare, 1e-12);

        var wasteful = StrategyProfile.Pure(game, [.. best[..^1], 0]);
        Assert.Equal(7, Assert.Single(Verifier.CheckSete(game, wasteful, PaymentPlan.WillingnessToPay(game, wasteful))).Player);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void Efforts_end_within_a_grid_step_of_the_closed_form(bool payments, int spillovers)
    {
        const double Spillover = 0.04, MaxEffort = 4, GridStep = 0.1;
        var graph = Graph.FromEdges(35, Samples.KarateClub.Edges());
        var game = new LinearQuadratic(1, Spillover, MaxEffort).Generate(graph, 41, new RandomSource(0));

        // Iterating x = 1 + spillover · G x sums the series of the inverse.
        double[] expected = new double[35];
        for (int round = 0; round < 200; round++)
            expected = [.. expected.Select((_, i) => 1 + spillovers * Spillover * graph.Neighbors(i).ToArray().Sum(j => expected[j]))];

        var profile = new RegretMatching().Run(game, payments, steps: 300);
        Assert.All(expected, (effort, i) => Assert.Equal(effort, profile[i].ToArray().Select((p, a) => p * a * GridStep).Sum(), GridStep));
        Assert.InRange(expected.Max(), 1.7, MaxEffort);
    }

    [Fact]
    public void Only_a_model_with_a_cooperative_action_measures_cooperation()
    {
        double? Cooperation(PayoffModel model) =>
            new Observation(1, 1).Observe(model.Generate(Scattered, 2, new RandomSource(0)), new Gradient(1000), null, seed: 0).Cooperation;
        Assert.Null(Cooperation(new PaperPayoffs()));

        // The two isolated players stay at a half.
        Assert.Equal(1.0 / 8, Cooperation(new PrisonersDilemma()));
    }

    [Fact]
    public void A_lone_player_is_refused() => Assert.Contains(
        "at least 2 players",
        Assert.Throws<ArgumentException>(() => new PublicGoods(1, 1).Generate(Graph.FromEdges(1, []), 2, new RandomSource(0))).Message,
        StringComparison.Ordinal);
}
