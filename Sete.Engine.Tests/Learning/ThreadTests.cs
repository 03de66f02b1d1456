namespace Sete.Engine.Tests;

public class ThreadTests
{
    // A hub that needs wide sums in one range alone, a dense table, and unequal actions.
    private static readonly PolymatrixGame[] Games =
    [
        Samples.Paper(new Star(), 700, 5),
        Samples.Paper(new ErdosRenyi(0.2), 200, 2),
        Samples.Polymatrix(new RandomSource(0), players: 140, mostActions: 3).Rescaled(),
    ];

    public static TheoryData<string> Learners => [.. Samples.Learners.Keys];

    [Theory]
    [MemberData(nameof(Learners))]
    public void Threads_change_no_bit_of_a_run(string name) => Assert.All(Games, game =>
    {
        double[] Run(int threads)
        {
            var dynamics = Samples.Learners[name].Start(new RunSetup(game, new PaperPayments(0.7, 0.5).For(game, 1), Seed: 1, threads));
            dynamics.Advance(3);
            dynamics.Advance(140);
            return Samples.Flat(dynamics.Profile());
        }

        Assert.Equal(Run(threads: 1), Run(threads: 3));
    });

    [Fact]
    public void Updates_that_share_state_are_made_in_order_on_the_calling_thread() => Assert.All(Games, game =>
    {
        var calls = new List<(int Player, int Thread)>();
        void Note(int player) => calls.Add((player, Environment.CurrentManagedThreadId));
        var expected = Enumerable.Range(0, 20 * game.Players).Select(call => (call % game.Players, Environment.CurrentManagedThreadId));
        Assert.All(new Learner[] { new Bandit(Note), new Informed(Note), new HeirOfIndependent(Note) }, learner =>
        {
            calls.Clear();
            Play(learner, game, threads: 3);
            Assert.Equal(expected, calls);
        });
    });

    [Fact]
    public void Threads_change_no_bit_of_a_users_learner() => Assert.All(Games, game =>
    {
        Learner[] learners = [new Bandit(_ => { }), new IndependentBandit(_ => { }), new Informed(_ => { }), new IndependentInformed(_ => { })];
        Assert.All(learners, learner => Assert.Equal(Play(learner, game, threads: 1), Play(learner, game, threads: 3)));
    });

    [Fact]
    public void Independent_players_are_updated_at_once()
    {
        // The first player is held until a later one has been updated, which only another thread can do.
        using var lastIsDone = new ManualResetEventSlim();
        void Meet(int player)
        {
            if (player == Games[0].Players - 1)
                lastIsDone.Set();
            if (player == 0)
                Assert.True(lastIsDone.Wait(TimeSpan.FromMinutes(1)));
        }

        Play(new IndependentBandit(Meet), Games[0], threads: 2);
        lastIsDone.Reset();
        Play(new IndependentInformed(Meet), Games[0], threads: 2);
    }

    [Fact]
    public void The_first_player_to_fail_is_reported_on_any_threads()
    {
        static void Fail(int player) => ArgumentOutOfRangeException.ThrowIfGreaterThan(player, 299);
        Assert.All(new Learner[] { new Bandit(Fail), new IndependentBandit(Fail), new IndependentInformed(Fail) }, learner =>
            Assert.Equal(300, Assert.Throws<ArgumentOutOfRangeException>(() => Play(learner, Games[0], threads: 3)).ActualValue));
    }

    [Fact]
    public void Threads_change_no_bit_of_a_measure() => Assert.All(Games, game =>
    {
        var profile = Samples.Profile(game, new RandomSource(0));
        var payments = RunPayments.Of(game, payments: true);
        Assert.Equal(Metrics.Of(game, profile, payments: true), new Ledger(game, payments, instantaneous: false, threads: 64).Record(profile));
        Assert.Equal(Slack.Of(new(game, payments, Seed: 0), profile), Slack.Of(new(game, payments, Seed: 0, Threads: 64), profile));
    });

    [Fact]
    public void Threads_change_no_bit_of_a_game_nor_the_draws_that_follow_it()
    {
        double[] Build(int threads)
        {
            var random = new RandomSource(0);
            var game = new PaperPayoffs().Generate(new BarabasiAlbert(2).Generate(5000, random), 5, random, Rescaling.Global, weights: null, threads);
            return [.. game.AllPayoffs, random.NextDouble()];
        }

        Assert.True(Build(threads: 1).SequenceEqual(Build(threads: 4)));
    }

    [Theory]
    [InlineData(1, 64, 1)]
    [InlineData(129, 64, 3)]
    [InlineData(100_000, 64, 64)]
    public void Ranges_cover_the_players_once_and_share_the_work(int players, int parts, int expected)
    {
        var graph = new Tree(2).Generate(players, new RandomSource(0));
        var ranges = PlayerRange.Split(graph, parts);
        Assert.Equal(expected, ranges.Length);
        Assert.Equal(Enumerable.Range(0, players), ranges.SelectMany(range => Enumerable.Range(range.First, range.Count)));
        Assert.All(ranges, range => Assert.InRange(range.Count, 1, Math.Max(64, 2 * players / parts)));
    }

    [Fact]
    public void The_lowest_parts_exception_reaches_the_caller()
    {
        static void Work(int part) => ArgumentOutOfRangeException.ThrowIfGreaterThan(part, 1);
        Assert.Equal(2, Assert.Throws<ArgumentOutOfRangeException>(() => Team.Run(4, Work)).ActualValue);
    }

    private static double[] Play(Learner learner, PolymatrixGame game, int threads)
    {
        var dynamics = learner.Start(RunSetup.Of(game, payments: true, seed: 1) with { Threads = threads });
        Array.ForEach([3, 0, 17], dynamics.Advance);
        return Samples.Flat(dynamics.Profile());
    }

    private class Bandit(Action<int> onUpdate) : BanditLearner(exploration: 0.1)
    {
        public override BanditUpdate CreatePlayer(Seat seat) =>
            new Pga(0.05, 0.1).CreatePlayer(seat) + ((_, _, _, _) => onUpdate(seat.Player));
    }

    private class Informed(Action<int> onUpdate) : FullInformationLearner
    {
        public override FullInformationUpdate CreatePlayer(Seat seat) => new Hedge(0.5).CreatePlayer(seat) + ((_, _) => onUpdate(seat.Player));
    }

    [IndependentPlayers]
    private class IndependentBandit(Action<int> onUpdate) : Bandit(onUpdate);

    [IndependentPlayers]
    private sealed class IndependentInformed(Action<int> onUpdate) : Informed(onUpdate);

    private sealed class HeirOfIndependent(Action<int> onUpdate) : IndependentBandit(onUpdate);
}
