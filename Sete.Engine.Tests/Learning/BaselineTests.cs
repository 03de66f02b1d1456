using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Tests;

public class BaselineTests
{
    /// <summary>Zero-sum up to a constant. At its equilibrium, each plays its first action a third of the time.</summary>
    private static readonly PolymatrixGame Pennies = Samples.Bimatrix([[1, 0], [0, 0.5]], [[0, 1], [1, 0.5]]);

    public static TheoryData<string> FullInformation => ["hedge", "regret-matching"];

    // In the dilemma, against uniform play, C and D pay 0.3 and 0.6. Payments add (0.6 + 0.8) / 2 to C.
    [Theory]
    [InlineData(false, false, -0.3)]
    [InlineData(true, false, 0.4)]
    [InlineData(true, true, 0.8)]
    public void One_step_of_Hedge_is_as_worked_by_hand(bool payments, bool optimistic, double lead) =>
        Assert.Equal(1 / (1 + Math.Exp(-0.5 * lead)), new Hedge(0.5, optimistic).Run(Samples.Dilemma, payments, 1)[0][0], 1e-12);

    [Fact]
    public void Two_steps_of_regret_matching_are_as_worked_by_hand()
    {
        // First R = (1/8, 0) for the row player and (0, 1/8) for the other. Then the row player's signals are 0 and 1/2.
        Assert.Equal([1, 0, 0, 1], Samples.Flat(new RegretMatching().Run(Pennies, payments: false, 1)));
        Assert.Equal([0.2, 0.8, 0, 1], Samples.Flat(new RegretMatching().Run(Pennies, payments: false, 2)));
    }

    [Fact]
    public void One_step_of_Tsallis_INF_is_as_worked_by_hand()
    {
        // A loss of 1 at probability 1/2 makes a gap of 2 η_2 / 2 = 5/12, and 1/z² + 1/(z + 5/12)² = 1 at z = 5/4.
        var dynamics = new TsallisInf(5 * Math.Sqrt(2) / 12).StartLiteral(RunSetup.Of(Samples.Dilemma, payments: false, seed: 0));
        dynamics.Learn([0, 1]);
        Assert.Equal(0.36, dynamics.Profile()[0][0], 1e-12);
        Assert.Equal(0.5, dynamics.Profile()[1][0], 1e-12);
    }

    [Theory]
    [InlineData(false, -0.4, -0.2)]
    [InlineData(true, 0.2, 0.6)]
    public void A_log_linear_player_answers_the_action_just_drawn(bool payments, double leadAgainstC, double leadAgainstD)
    {
        var turns = (LogLinearTurns)new LogLinear(2).Start(Samples.Dilemma, payments, seed: 0);
        var seen = new HashSet<int>();
        for (int step = 0; step < 50; step++)
        {
            turns.Advance(1);
            seen.Add(turns.Played[0]);
            double lead = turns.Played[0] == 0 ? leadAgainstC : leadAgainstD;
            Assert.Equal(1 / (1 + Math.Exp(-2 * lead)), turns.Profile()[1][0], 1e-12);
        }
        Assert.Equal(2, seen.Count);
    }

    [Fact]
    public void With_payments_log_linear_play_follows_the_Gibbs_law_of_welfare()
    {
        const int Steps = 200_000;
        var game = Samples.Polymatrix(new RandomSource(3)).Rescaled();
        var turns = (LogLinearTurns)new LogLinear(3).Start(game, payments: true, seed: 0);
        int Code(int[] jointAction) => jointAction.Aggregate((code, action) => 3 * code + action);
        var visits = new int[81];
        for (int step = 0; step < Steps; step++)
        {
            turns.Advance(1);
            visits[Code(turns.Played)]++;
        }

        var weights = BruteForce.JointActions(game.ActionCounts).ToDictionary(Code, joint => Math.Exp(3 * game.Welfare(StrategyProfile.Pure(game, joint))));
        Assert.True(weights.Values.Max() > 3 * weights.Values.Min());
        Assert.All(weights, state => Assert.Equal(state.Value / weights.Values.Sum(), (double)visits[state.Key] / Steps, 0.005));
    }

    [Fact]
    public void Beta_rises_geometrically_and_then_stays() =>
        Assert.Equal([20, 200, 200], new long[] { 5, 10, 11 }.Select(new LogLinear(200, initialBeta: 2, riseSteps: 10).BetaAt));

    [Fact]
    public void Hedge_keeps_its_regret_under_the_known_bound() =>
        Assert.InRange(Regret(new Hedge(Math.Sqrt(8 * Math.Log(2) / 5000)), Pennies, 5000), 0, Math.Sqrt(5000 * Math.Log(2) / 2));

    [Fact]
    public void Regret_matching_keeps_its_regret_under_the_known_bound() =>
        Assert.InRange(Regret(new RegretMatching(), Pennies, 5000), 0, Math.Sqrt(2 * 5000));

    [Fact]
    public void Tsallis_INF_keeps_its_regret_under_the_known_bound() =>
        Assert.InRange(Regret(new TsallisInf(), Samples.Dilemma, 50_000), 0, 4 * Math.Sqrt(2 * 50_000) + 1);

    [Fact]
    public void In_a_zero_sum_game_only_optimistic_Hedge_ends_at_the_equilibrium()
    {
        double Slack(bool optimistic) => new Observation(5000, 1).Observe(Pennies, new Hedge(0.5, optimistic), rule: null, seed: 0).Slack;
        Assert.Equal(1.0 / 3, new Hedge(0.5, optimistic: true).Run(Pennies, payments: false, 5000)[0][0], 1e-9);
        Assert.InRange(Slack(optimistic: true), 0, 1e-6);
        Assert.True(Slack(optimistic: false) > 0.1);
    }

    [Fact]
    public void Regret_matching_does_not_chase_rounding()
    {
        var random = new RandomSource(0);
        var game = new CorrelatedPayoffs(-1).Generate(new Complete().Generate(20, random), 3, random);
        Assert.All(Samples.Flat(new RegretMatching().Run(game, payments: true, 500)), probability => Assert.Equal(1.0 / 3, probability, 1e-12));
    }

    [Theory]
    [MemberData(nameof(FullInformation))]
    public void The_vector_update_follows_the_literal_one(string name) => Assert.All(Samples.Seeds(10), random =>
    {
        var learner = (FullInformationLearner)Samples.Learners[name];
        var setup = RunSetup.Of(Samples.Polymatrix(random, players: 11, mostActions: 10).Rescaled(), payments: random.NextIndex(2) == 0, seed: 0);
        Dynamics vector = learner.Start(setup), literal = learner.StartLiteral(setup);
        vector.Advance(100);
        literal.Advance(100);
        Assert.All(Samples.Flat(literal.Profile()).Zip(Samples.Flat(vector.Profile())), pair => Assert.Equal(pair.First, pair.Second, 1e-10));
    });

    [Fact]
    public void A_users_learner_sees_each_actions_payoff_plus_payments() => Assert.All(Samples.Seeds(20), random =>
    {
        var game = Samples.Polymatrix(random, mostActions: 6);
        var watcher = new Watcher(Samples.Profile(game, random));
        watcher.Run(game, payments: true, steps: 2);

        // Each other player pays what it gets over its worst case, for each of its own actions.
        double Paid(int j, int i, int a) => Enumerable.Range(0, game.Actions(j)).Sum(b => watcher.Profile[j][b]
            * (BruteForce.Utility(game, watcher.Profile, j, (j, b), (i, a))
                - Enumerable.Range(0, game.Actions(i)).Min(other => BruteForce.Utility(game, watcher.Profile, j, (j, b), (i, other)))));
        for (int i = 0; i < game.Players; i++)
            for (int a = 0; a < game.Actions(i); a++)
            {
                double received = Enumerable.Range(0, game.Players).Where(j => j != i).Sum(j => Paid(j, i, a));
                Assert.Equal(BruteForce.Utility(game, watcher.Profile, i, (i, a)) + received, watcher.Signals[i][a], 1e-12);
            }
    });

    /// <summary>The largest regret of a player, on its expected payoffs.</summary>
    private static double Regret(Learner learner, PolymatrixGame game, int steps)
    {
        var dynamics = learner.Start(game, payments: false, seed: 0);
        double[][] regrets = [[0, 0], [0, 0]];
        for (int step = 0; step < steps; step++, dynamics.Advance(1))
        {
            var profile = dynamics.Profile();
            for (int i = 0; i < 2; i++)
                for (int a = 0; a < 2; a++)
                    regrets[i][a] += game.ActionValues(i, profile)[a] - game.Utility(i, profile);
        }
        return regrets.Max(own => own.Max());
    }

    /// <summary>Plays a given profile, and keeps the last signals.</summary>
    private sealed class Watcher(StrategyProfile profile) : FullInformationLearner
    {
        public StrategyProfile Profile => profile;

        public List<double[]> Signals { get; } = [];

        protected override FullInformationUpdate CreatePlayer(int actions, bool payments)
        {
            int player = Signals.Count;
            Signals.Add(new double[actions]);
            return (strategy, signals) =>
            {
                signals.CopyTo(Signals[player]);
                profile[player].CopyTo(strategy);
            };
        }
    }
}
