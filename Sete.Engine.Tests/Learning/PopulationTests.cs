namespace Sete.Engine.Tests;

public class PopulationTests
{
    private static readonly PolymatrixGame Hubs = Samples.Paper(new BarabasiAlbert(2), 150, 3);
    private static readonly PolymatrixGame Karate = new PrisonersDilemma().Generate(Samples.KarateClub, 2, new RandomSource(0));
    private static readonly Dictionary<string, Learner> Changing = new(Samples.Learners) { ["imitation"] = new Imitation(0.1) };

    public static TheoryData<string> Names => [.. Changing.Keys];

    public static TheoryData<string> Starters => [.. Changing.Keys.Except(["regret-matching", "tsallis-inf", "imitation", "log-linear"])];

    [Theory]
    [MemberData(nameof(Starters))]
    public void From_any_start_the_fast_learner_follows_the_literal_one(string name) =>
        Assert.All(new StartRule[] { new RandomStart(), new ActionStart(0, 0.7), new ActionStart(0, 1) }, start =>
        {
            var game = Samples.Polymatrix(new RandomSource(1), players: 9, mostActions: 4).Rescaled();
            var roles = new Roles(game, Changing[name], new PaperPayments(), seed: 2, new Population { Start = start });
            Dynamics fast = roles.Begin(threads: 1), literal = Literal(Changing[name], roles.Setup);
            AssertClose(roles.Setup.Start!, fast.Profile(), 1e-6);
            fast.Advance(10);
            literal.Advance(10);
            AssertClose(literal.Profile(), fast.Profile(), 5e-4);
        });

    [Fact]
    public void Starts_have_the_distributions_that_they_name()
    {
        var game = Samples.Paper(new Ring(), 20_000, 3);
        StrategyProfile First(Learner learner, StartRule start) =>
            new Roles(game, learner, null, seed: 0, new Population { Start = start }).Begin(threads: 1).Profile();
        double Mean(Func<int, double> value) => Enumerable.Range(0, game.Players).Average(value);

        // Uniform on the triangle, a coordinate is over a half with a chance of a quarter.
        var random = First(new Gradient(0), new RandomStart());
        Assert.All([0, 1, 2], action => Assert.Equal(0.25, Mean(player => random[player][action] > 0.5 ? 1 : 0), 0.012));
        foreach (var learner in new Learner[] { new Hedge(0), new LogLinear(1), new Imitation(1) })
        {
            var leaning = First(learner, new ActionStart(1, 0.8));
            Assert.All([0, 1, 2], action => Assert.Equal(action == 1 ? 0.8 : 0.1, Mean(player => leaning[player][action]), 0.012));
        }
    }

    [Fact]
    public void A_random_start_leaves_a_saddle()
    {
        var battle = Samples.Bimatrix([[3, 0], [0, 2]], [[2, 0], [0, 3]]).Rescaled();
        var outcome = Observe(battle, new Gradient(0.1), new Population { Start = new RandomStart() }, steps: 500);
        Assert.False(outcome.NeverMoved);
        Assert.Equal(5, outcome.Own.Welfare, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Zealots_never_change_and_the_rest_keep_their_own_dynamics(string name)
    {
        var learner = Changing[name];
        var population = new Population { Minority = new() { Count = 40, Learner = new Fixed(2), Pays = false } };
        var roles = new Roles(Hubs, learner, new PaperPayments(), seed: 1, population);
        Dynamics alone = roles.Begin(threads: 1), shared = roles.Begin(threads: 2);
        Assert.IsType(learner.Start(Hubs, true, 1).GetType(), alone);
        alone.Advance(300);
        shared.Advance(300);
        Assert.Equal(Samples.Flat(alone.Profile()), Samples.Flat(shared.Profile()));
        Assert.All(Enumerable.Range(0, 150).Where(roles.IsMinority), zealot => Assert.Equal([0, 0, 1], alone.Profile()[zealot].ToArray()));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Everyone_follows_a_zealous_hub_in_a_game_of_matching(string name) => Assert.All([0, 1], action =>
    {
        var random = new RandomSource(0);
        var game = new BimatrixPayoffs([[1, 0], [0, 1]]).Generate(new Star().Generate(20, random), 2, random, Rescaling.PerPlayer);
        var minority = new Minority { Choose = PayerChoice.Degree, Learner = new Fixed(action) };
        var outcome = Observe(game, Changing[name], new Population { Minority = minority }, steps: 2000, payments: false);
        Assert.True(outcome.IsMinority(0));
        Assert.All(Enumerable.Range(0, 20), player => Assert.InRange(outcome.Profile[player][action], 0.9, 1));
    });

    [Theory]
    [MemberData(nameof(Names))]
    public void A_minority_that_is_empty_or_no_different_changes_no_bit(string name)
    {
        double[] End(Minority? minority) => Samples.Flat(Observe(Hubs, Changing[name], new Population { Minority = minority }).Profile);
        Assert.Equal(End(null), End(new Minority { Count = 30 }));
        Assert.Equal(End(null), End(new Minority { Count = 0, Learner = new Exp3(1), Pays = false }));
    }

    [Theory]
    [InlineData("pga")]
    [InlineData("exp3")]
    [InlineData("hedge")]
    [InlineData("gradient")]
    public void A_learner_mixed_with_its_twin_runs_as_it_does_alone(string name)
    {
        var twins = new Dictionary<string, Learner>
        {
            ["pga"] = new Pga(0.02, 0.1),
            ["exp3"] = new Exp3(0.02),
            ["hedge"] = new Hedge(0.05, optimistic: true),
            ["gradient"] = new Gradient(0.02),
        };
        var population = new Population { Start = new RandomStart(), Minority = new() { Count = 50, Learner = twins[name], Pays = false } };
        var roles = new Roles(Hubs, Changing[name], new PaperPayments(), seed: 1, population);
        Dynamics mixed = Assert.IsType<MixedDynamics>(roles.Begin(threads: 1)), alone = Literal(Changing[name], roles.Setup);
        mixed.Advance(50);
        alone.Advance(50);
        AssertClose(alone.Profile(), mixed.Profile(), 1e-12);
    }

    /// <summary>The hub always gains from the second action, and a leaf from matching the hub.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void Leaves_of_any_learner_follow_a_hub_of_any_other(string name) => Assert.All(Samples.Learners.Values, hub =>
    {
        double[][] leading = [[0, 0], [0.2, 0.2]], following = [[0.5, 0], [0, 0.5]];
        var leaves = Enumerable.Range(1, 5).SelectMany(leaf => new Interaction[] { new(0, leaf, leading), new(leaf, 0, following) });
        var game = new PolymatrixGame([.. Enumerable.Repeat(2, 6)], [.. leaves]);
        var population = new Population { Minority = new() { Players = [0], Learner = hub } };
        var outcome = Observe(game, Changing[name], population, steps: 3000, payments: false);
        Assert.InRange(Enumerable.Range(0, 6).Average(player => outcome.Profile[player][1]), 0.8, 1);
        Assert.Equal(name != "imitation", outcome.CanTellSettled);
    });

    [Fact]
    public void A_larger_minority_keeps_a_smaller_ones_members_and_degree_takes_the_hubs()
    {
        int[] Members(int count, PayerChoice choose) => [.. new Minority { Count = count, Choose = choose }.Members(Samples.KarateClub, seed: 5)];
        Assert.Equal(Members(4, PayerChoice.Random), Members(9, PayerChoice.Random)[..4]);
        Assert.Equal([33, 0, 32], Members(3, PayerChoice.Degree));
    }

    [Fact]
    public void Slack_leaves_out_zealots_and_exploration_does_not_move_them()
    {
        var population = new Population { Minority = new() { Count = 20, Learner = new Fixed(0) } };
        var learned = Observe(Karate, new Gradient(1), population, steps: 500, payments: false);
        Assert.Equal((0, 0), (learned.Slack, learned.UnsettledPlayers));
        Assert.Equal(20.0 / 34, learned.Cooperation);

        var explored = new Observation(1, 1, Explored: true).Observe(Karate, new Pga(0, 0.5), null, seed: 0, 1, population);
        Assert.Equal((20 + 14 * 0.5) / 34, explored.Cooperation);
        Assert.True(explored.NeverMoved);
        Assert.False(Observe(Karate, new Fixed(1), Population.Default).NeverMoved);
    }

    [Fact]
    public void On_the_karate_club_a_lone_non_payer_nets_more()
    {
        // When all cooperate, an edge leaves each end 0.6. One who keeps its payments has 1.2, unless the neighbour then defects.
        var learner = AdaptivePga.ForSteps(20_000);
        var paying = Observe(Karate, learner, Population.Default, steps: 20_000);
        double meanDegree = 156.0 / 34, notPaying = Enumerable.Range(0, 34).Average(player =>
        {
            var alone = Observe(Karate, learner, new Population { NonPayer = player }, steps: 20_000);
            Assert.Equal((true, false, 0), (paying.Pays(player), alone.Pays(player), alone.Paid[player]));
            return alone.Own.Net[player];
        });
        Assert.Equal(0.6, paying.Own.Net.Average() / meanDegree, 0.01);
        Assert.InRange(notPaying / meanDegree, 0.9, 1.2);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_non_payer_changes_no_draw_of_players_whom_it_cannot_reach(string name)
    {
        var rings = Graph.FromEdges(20, Enumerable.Range(0, 20).Select(player => (player, player / 10 * 10 + (player + 1) % 10)));
        var game = new PaperPayoffs().Generate(rings, 3, new RandomSource(0));
        double[] End(int? nonPayer) => Samples.Flat(Observe(game, Changing[name], new Population { NonPayer = nonPayer }, steps: 6).Profile);
        Assert.Equal(End(null)[30..], End(3)[30..]);
    }

    [Fact]
    public void A_users_learner_is_told_its_seat_and_can_wrap_a_built_in_one()
    {
        var population = new Population { Start = new ActionStart(1, 0.75), Minority = new() { Players = [33, 2], Learner = new Exp3(0.02) } };
        var wrapper = new Wrapper(new Exp3(0.02));
        var wrapped = Observe(Karate, new Hedge(0.1), population with { Minority = population.Minority with { Learner = wrapper } });
        Assert.Equal(Samples.Flat(Observe(Karate, new Hedge(0.1), population).Profile), Samples.Flat(wrapped.Profile));

        Assert.Equal([(2, 10), (33, 17)], wrapper.Seats.Select(seat => (seat.Player, seat.Degree)));
        Assert.All(wrapper.Seats, seat => Assert.Equal([0.25, 0.75], seat.Start));
        Assert.NotEqual(wrapper.Seats[0].Random.NextBits(), wrapper.Seats[1].Random.NextBits());
        Assert.Throws<NotSupportedException>(() => Observe(Karate, new Wrapper(new TsallisInf()), population));
    }

    [Fact]
    public void What_cannot_run_is_refused_by_name()
    {
        static void Refuses(string cause, Learner learner, Population population, int mostActions = 2) =>
            Assert.Contains(cause, population.Problem(learner, new PaperPayments(), 10, 2, mostActions), StringComparison.Ordinal);
        Learner pga = new Pga(0.1, 0.1);
        Population random = new() { Start = new RandomStart() };
        Refuses("not 11", pga, new() { Minority = new() { Count = 11 } });
        Refuses("player 10", pga, new() { Minority = new() { Players = [3, 10] } });
        Refuses("player 10", pga, new() { NonPayer = 10 });
        Refuses("action is 2", pga, new() { Start = new ActionStart(2, 1) });
        Refuses("fixed is 2", pga, new() { Minority = new() { Learner = new Fixed(2) } });
        Refuses("imitation copies", new Imitation(1), new(), mostActions: 3);
        Refuses("tsallis-inf has no", pga, random with { Minority = new() { Learner = new TsallisInf() } });
        Refuses("fixed has no", new Fixed(0), random);
        Refuses("untold is not told", new Untold(), random);
        Refuses("own-start overrides Start", new OwnStart(), new() { NonPayer = 0 });
        Refuses("own-start overrides Start", pga, new() { Minority = new() { Learner = new OwnStart() } });
        Assert.Null((random with { Minority = new() { Learner = new Fixed(1) } }).Problem(pga, null, 10, 2, 2));
        Assert.Null(new Population { Minority = new() { Learner = new Untold(), Pays = false } }.Problem(pga, new PaperPayments(), 10, 2, 2));
    }

    private static Outcome Observe(PolymatrixGame game, Learner learner, Population population, int steps = 100, bool payments = true) =>
        new Observation(steps, 1).Observe(game, learner, payments ? new PaperPayments() : null, seed: 1, threads: 1, population);

    private static Dynamics Literal(Learner learner, RunSetup setup) =>
        learner is BanditLearner bandit ? bandit.StartLiteral(setup) : ((FullInformationLearner)learner).StartLiteral(setup);

    private static void AssertClose(StrategyProfile expected, StrategyProfile actual, double tolerance) =>
        Assert.All(Samples.Flat(expected).Zip(Samples.Flat(actual)), pair => Assert.Equal(pair.First, pair.Second, tolerance));

    private sealed class Wrapper(BanditLearner inner) : BanditLearner(inner.Exploration)
    {
        public List<Seat> Seats { get; } = [];

        public override BanditUpdate CreatePlayer(Seat seat)
        {
            Seats.Add(seat);
            return inner.CreatePlayer(seat);
        }
    }

    private sealed class Untold() : BanditLearner(0)
    {
        protected override BanditUpdate CreatePlayer(int actions, bool payments) => (_, _, _, _) => { };
    }

    private sealed class OwnStart : Learner
    {
        public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => new Gradient(1).Start(game, payments, seed);
    }
}
