using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Tests;

public class ImitationTests
{
    [Theory]
    [InlineData(Rescaling.Global)]
    [InlineData(Rescaling.PerPlayer)]
    public void Its_utilities_stay_the_own_nets_of_the_joint_action(Rescaling rescaling) => Assert.All(Samples.Seeds(5), random =>
    {
        var graph = new ErdosRenyi(0.08).Generate(30, random);
        double[] weights = [.. Enumerable.Range(0, graph.ArcCount).Select(_ => (double)random.NextIndex(4))];
        var game = new LinearQuadratic(1, -0.3, 2).Generate(graph, 3, random, rescaling, weights);
        var payments = new PaperPayments(0.7, payers: 0.5).For(game, seed: 0);
        var imitators = new Imitators(new RunSetup(game, payments, Seed: 0), temperature: 5);
        int[] first = [.. imitators.Played];
        imitators.Advance(4);
        Assert.NotEqual(first, imitators.Played);

        var ledger = new Ledger(game, payments, instantaneous: false);
        ledger.Record(imitators.Profile());
        Assert.All(OwnAccounts.Of(game, ledger).Net, (net, player) => Assert.Equal(net, imitators.Utility(player), 1e-12));
    });

    /// <summary>A cooperator nets 0 against a defector's 10 without payments, and 8 with them, since it is paid 10 − 2.</summary>
    [Theory]
    [InlineData(false, 0 - 10, 5.0)]
    [InlineData(true, 8 - 2, 5.0)]
    [InlineData(true, 8 - 2, 0.0)]
    public void A_player_copies_with_the_Fermi_chance_in_own_units(bool payments, double lead, double temperature)
    {
        var game = new PrisonersDilemma(6, 0, 10, 2).Generate(Graph.FromEdges(2, [(0, 1)]), 2, new RandomSource(0));
        var setup = RunSetup.Of(game, payments, seed: 0) with { Start = StrategyProfile.Pure(game, [0, 1]), Movers = [true, false] };
        double copied = Enumerable.Range(0, 20_000).Average(seed =>
        {
            var imitators = new Imitators(setup with { Seed = (ulong)seed }, temperature);
            imitators.Advance(1);
            return imitators.Played[0];
        });

        // Each of the step's two looks is the cooperator's with a chance of a half.
        double chance = 1 / (1 + Math.Exp(lead / temperature));
        Assert.Equal(1 - Math.Pow(1 - chance / 2, 2), copied, 0.014);
    }

    [Fact]
    public void A_player_copies_only_those_from_whom_it_has_payoffs()
    {
        var path = Graph.FromEdges(3, [(0, 1), (1, 2)]);
        var game = new PrisonersDilemma().Generate(path, 2, new RandomSource(0), Rescaling.Global, weights: [1, 0, 1, 0]);
        Assert.All(Enumerable.Range(0, 20), seed =>
        {
            var imitators = new Imitators(RunSetup.Of(game, payments: false, (ulong)seed), temperature: 100);
            int source = imitators.Played[2];
            imitators.Advance(200);
            Assert.Equal([source, source, source], imitators.Played);
        });
    }

    /// <summary>The weak dilemma of Szabó and Tőke (1998), and of Santos and Pacheco (2005) on scale-free graphs.</summary>
    [Theory]
    [InlineData("torus", 1.02, 0.1, 0.6)]
    [InlineData("torus", 1.05, 0, 0)]
    [InlineData("scale-free", 1.3, 0.5, 1)]
    public void Cooperators_survive_where_they_are_known_to(string graph, double temptation, double least, double most)
    {
        Topology topology = graph == "torus" ? new Grid(periodic: true) : new BarabasiAlbert(2);
        var outcomes = Samples.Seeds(2).Select(random =>
        {
            var game = new PrisonersDilemma(1, 0, temptation, 0).Generate(topology.Generate(4900, random), 2, random);
            return new Observation(3000, 1).Observe(game, new Imitation(0.1), null, random.NextBits());
        }).ToList();
        Assert.InRange(outcomes.Average(outcome => outcome.Cooperation!.Value), least, most);
        Assert.All(outcomes, outcome => Assert.Equal((false, null), (outcome.CanTellSettled, outcome.UnsettledPlayers)));
    }
}
