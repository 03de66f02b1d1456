using System.Numerics;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Tests;

public unsafe class KernelTests
{
    private static readonly Dictionary<string, BanditLearner> Learners = new()
    {
        ["pga"] = new Pga(0.004, 0.1),
        ["bold pga"] = new Pga(0.05, 0.5),
        ["pga-centered"] = new CenteredPga(0.01, 0.1),
        ["pga-adaptive"] = new AdaptivePga(0.001, 0.1),
        ["pga-adaptive, earlier"] = new AdaptivePga(0.001, 0.1) { Normalizer = Normalizer.Earlier },
        ["exp3"] = new Exp3(0.01),
        ["tsallis-inf"] = new TsallisInf(0.2),
        ["exp3 gain"] = new Exp3(0.005, 0.2, 0, 0),
    };

    private static readonly Dictionary<string, PolymatrixGame> Games = new()
    {
        ["dense 2"] = Samples.Paper(new ErdosRenyi(0.3), 19, 2),
        ["dense 5"] = Samples.Paper(new Clustered(3, 0.1), 35, 5),
        ["sparse 5, some isolated"] = Samples.Paper(new ErdosRenyi(0.015), 131, 5),
        ["a hub of 299"] = Samples.Paper(new Star(), 300, 3),
        ["50 actions"] = Samples.Paper(new Ring(), 5, 50),
        ["unequal actions"] = Samples.Polymatrix(new RandomSource(0), players: 11, mostActions: 6).Rescaled(),
        ["unequal, up to 4"] = Samples.Polymatrix(new RandomSource(1), players: 21, mostActions: 4).Rescaled(),
        ["a hub of 255"] = Samples.Paper(new Star(), 256, 5),
        ["one action"] = Samples.Paper(new Complete(), 3, 1),
        ["no edges"] = Samples.Paper(new ErdosRenyi(0), 9, 3),
        ["one player"] = Samples.Paper(new Complete(), 1, 2),
    };

    public static TheoryData<string> GameNames => [.. Games.Keys];

    public static TheoryData<string, string> Pairings => Cross(Learners.Keys, Games.Keys);

    /// <summary>A draw within rounding of a boundary could send the two apart for good, so each step's draw is checked and then shared.</summary>
    [Theory]
    [MemberData(nameof(Pairings))]
    public void The_kernel_follows_the_literal_learner_on_the_same_draws(string learner, string name) => Assert.All([true, false], payments =>
    {
        const double Rounding = 5e-4;
        var game = Games[name];
        var kernel = (KernelDynamics)Learners[learner].Start(game, payments, seed: 7);
        var literal = Learners[learner].StartLiteral(RunSetup.Of(game, payments, seed: 7));
        var streams = PlayerStream.ForPlayers(game.Players, seed: 7);
        for (int step = 0; step < 300; step++)
        {
            kernel.Advance(1);
            int[] played = Played(kernel);
            for (int i = 0; i < game.Players; i++)
            {
                double draw = streams[i].Next();
                Assert.InRange(played[i], literal.Sample(i, draw - Rounding), literal.Sample(i, draw + Rounding));
            }

            // Its first steps divide by one signal's distance from another, which magnifies the rounding that the next test bounds.
            if (Learners[learner] is AdaptivePga { Normalizer: Normalizer.Earlier })
                literal.Learn(played, [.. Read(kernel.Squads[0].Kernel.Lanes.Sums.Start, game.Players).Select(sum => (double)sum)]);
            else
                literal.Learn(played);
        }
        Assert.All(Samples.Flat(literal.Profile()).Zip(Samples.Flat(kernel.Profile())), pair => Assert.Equal(pair.First, pair.Second, Rounding));
    });

    [Theory]
    [MemberData(nameof(GameNames))]
    public void A_signal_is_off_by_at_most_half_a_unit_per_neighbour(string name) => Assert.All([true, false], payments =>
    {
        var game = Games[name];
        var fixedPoint = new FixedPointSignals(RunSetup.Of(game, payments, seed: 1), new PlayerRange(0, game.Players));
        var kernel = (KernelDynamics)new Pga(0.02, 0.3).Start(game, payments, seed: 1);
        var exact = new double[game.Players];
        var literal = new LiteralDynamics(RunSetup.Of(game, payments, seed: 1), 0, [.. exact.Select((_, i) => (BanditUpdate)((_, _, _, signal) => exact[i] = signal))]);
        for (int look = 0; look < 40; look++)
        {
            kernel.Advance(50);
            literal.Learn(Played(kernel));
            int[] sums = Read(kernel.Squads[0].Kernel.Lanes.Sums.Start, game.Players);
            for (int i = 0; i < game.Players; i++)
                Assert.Equal(exact[i], fixedPoint.Offsets[i] + fixedPoint.Units[i] * sums[i], game.Graph.Degree(i) * fixedPoint.Units[i] / 2 + 1e-12);
        }

        // A unit is at most the signal's range, which payments widen by the neighbours' ranges, over 65,280.
        Assert.All(fixedPoint.Units, (unit, i) => Assert.InRange(unit, 0, (2.0 + game.Graph.Degree(i)) / 65_280));
    });

    [Theory]
    [MemberData(nameof(GameNames))]
    public void Neither_the_layout_nor_a_pause_changes_a_bit(string name)
    {
        double[] Run(Layout layout, int threads, params int[] stretches)
        {
            var setup = RunSetup.Of(Games[name], payments: true, seed: 3) with { Threads = threads };
            var kernel = new KernelDynamics(setup, 0.05, (lanes, faintness) => new PgaKernel(lanes, faintness, 0.01, meanWeight: null), layout);
            Array.ForEach(stretches, kernel.Advance);
            return Samples.Flat(kernel.Profile());
        }

        double[] expected = Run(Layout.Dense, threads: 1, 600);
        Assert.All(Enum.GetValues<Layout>(), layout => Assert.Equal(expected, Run(layout, threads: 2, 1, 0, 130, 469)));
    }

    /// <summary>At these rates the guesses go from nearly all right to mostly wrong. A fixed player's are wrong every time.</summary>
    [Theory]
    [MemberData(nameof(GameNames))]
    public void A_forecast_changes_no_bit(string name) => Assert.All([1e-4, 0.01, 2], rate =>
    {
        var game = Games[name];
        var start = StrategyProfile.FromWeights(game, (player, action) => player % 7 > 0 || action == 0 ? 1 : 0);
        var plain = RunSetup.Of(game, payments: true, seed: 3);
        var withZealots = plain with { Start = start, Movers = [.. Enumerable.Range(0, game.Players).Select(player => player % 7 > 0)] };
        Func<Lanes, Faintness, BanditKernel>[] kernels =
        [
            (lanes, faintness) => new PgaKernel(lanes, faintness, rate, meanWeight: null),
            (lanes, faintness) => new Exp3Kernel(lanes, faintness, rate, ceiling: 2),
        ];
        Assert.All([plain, withZealots], setup => Assert.All(kernels, create =>
        {
            double[] Run(Layout layout)
            {
                var kernel = new KernelDynamics(setup, 0.05, create, layout);
                Array.ForEach([300, 1, 400], kernel.Advance);
                return Samples.Flat(kernel.Profile());
            }

            Assert.Equal(Run(Layout.Sparse), Run(Layout.Forecast));
        }));
    });

    [Theory]
    [MemberData(nameof(GameNames))]
    public void The_loop_allocates_nothing(string name) => Assert.All(Learners.Values, learner =>
    {
        var dynamics = learner.Start(Games[name], payments: true, seed: 0);
        long Allocated(int _)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            dynamics.Advance(300);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Some things are made once, when first needed.
        Assert.Contains(0, Enumerable.Range(0, 4).Select(Allocated));
    });

    [Theory]
    [MemberData(nameof(GameNames))]
    public void Extreme_rates_leave_probability_distributions(string name)
    {
        BanditLearner[] extreme = [new Exp3(1e6), new Exp3(30, 0, 0, 0), new Exp3(3, 0, 1e6, 0.5), new Pga(1e6, 0), new CenteredPga(50, 0), new AdaptivePga(1e6, 0, 1), new Pga(0, 1), new TsallisInf(1e6, 0, 0), new TsallisInf(0)];
        foreach (var dynamics in extreme.SelectMany(learner => new[] { learner.Start(Games[name], true, 0), learner.StartLiteral(RunSetup.Of(Games[name], true, 0)) }))
        {
            dynamics.Advance(400);
            Assert.All(Samples.Flat(dynamics.Profile()), probability => Assert.InRange(probability, 0, 1));
        }
    }

    [Fact]
    public void The_exponential_is_within_its_stated_error()
    {
        for (float x = -100; x <= 60; x += 0.0037f)
            Assert.Equal(1, Exp3Kernel.Exp2(new Vector<float>(x))[0] / Math.Pow(2, x), 3e-7);
    }

    [Fact]
    public void With_payments_the_dilemma_is_learned_as_cooperation() => Assert.All(new Learner[] { Pga.ForSteps(50_000), Exp3.ForSteps(50_000), CenteredPga.ForSteps(50_000) }, learner =>
    {
        Assert.InRange(Samples.Dilemma.Welfare(learner.Run(Samples.Dilemma, payments: true, 50_000)), 1.15, 1.2);
        Assert.InRange(Samples.Dilemma.Welfare(learner.Run(Samples.Dilemma, payments: false, 50_000)), 0.4, 0.45);
    });

    private static TheoryData<string, string> Cross(IEnumerable<string> first, IEnumerable<string> second)
    {
        var data = new TheoryData<string, string>();
        foreach (var (a, b) in first.SelectMany(a => second.Select(b => (a, b))))
            data.Add(a, b);
        return data;
    }

    private static int[] Played(KernelDynamics kernel)
    {
        var lanes = kernel.Squads[0].Kernel.Lanes;
        return Read(lanes.Played, lanes.Players.Count);
    }

    private static int[] Read(Vector<int>* lanes, int count) => new ReadOnlySpan<int>(lanes, count).ToArray();
}
