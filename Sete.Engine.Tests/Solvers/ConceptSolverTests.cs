using Sete.Engine.Arithmetic;
using Sete.Solvers;

namespace Sete.Engine.Tests;

public class ConceptSolverTests
{
    private static ConceptComparison Compare(Game game) => ConceptSolver.Compare(game, Deadline.FixedWork);

    [Fact]
    public void Chicken_has_its_textbook_values()
    {
        // Aumann's game. The mixed equilibrium swerves with 2/3, and the best device sends both to swerve half the time.
        double[][] chicken = [[6, 2], [7, 0]];
        var found = Compare(Samples.Bimatrix(chicken, chicken));
        AssertProven([12, 12, 28.0 / 3, 9, 10.5, 10.5], found);
        Assert.Equal((2, 2), (found.Transfers, found.Subsidy));
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e9)]
    [InlineData(1e12)]
    public void A_crash_of_any_size_keeps_chicken_exact(double crash)
    {
        // Daring gains 1 against a swerve and loses 2 + crash against a dare, so a dare of 1 in 3 + crash deters it.
        double[][] chicken = [[6, 2], [7, -crash]];
        double dare = 1 / (3 + crash), apart = 2 / (4 + crash);
        double mixed = 2 * (6 - 4 * dare), device = 12 - 3 * apart;
        AssertProven([12, 12, mixed, 9, device, device], Compare(Samples.Bimatrix(chicken, chicken)), 1e-14);
    }

    [Fact]
    public void A_coarse_equilibrium_may_play_dominated_actions()
    {
        // The third action beats the first and the fourth the second. Against a coin that sends both to one of those, each gets 3, not 4.
        double[][] own = [[4, 0, 0, 0], [0, 4, 0, 0], [5, 1, 1, 1], [1, 5, 1, 1]];
        AssertProven([8, 8, 2, 2, 2, 8], Compare(Samples.Bimatrix(own, own)));
    }

    [Fact]
    public void In_a_zero_sum_game_all_concepts_agree() => Assert.All(Samples.Seeds(10), random =>
    {
        var graph = new ErdosRenyi(0.5).Generate(2 + random.NextIndex(7), random);
        var game = new PolymatrixGame([.. Enumerable.Repeat(3, graph.Players)], [.. graph.Edges().SelectMany(edge =>
        {
            double[][] wins = [.. Enumerable.Range(0, 3).Select(_ => new[] { random.NextDouble(), random.NextDouble(), random.NextDouble() })];
            double[][] losses = [.. Enumerable.Range(0, 3).Select(column => wins.Select(row => -row[column]).ToArray())];
            return new Interaction[] { new(edge.From, edge.To, wins), new(edge.To, edge.From, losses) };
        })]);
        AssertProven([0, 0, 0, 0, 0, 0], Compare(game), 0);
    });

    [Fact]
    public void Nash_equilibria_are_those_of_every_support() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        var game = seed % 2 == 0 ? Samples.Paper(new Complete(), 2, 5, (ulong)seed) : Samples.Paper(new Ring(), 3 + seed % 4 / 2, 3, (ulong)seed);
        double[] welfare = [.. EquilibriaByForce.Nash(game).Select(game.Welfare)];
        var found = Compare(game).Equilibria;
        AssertProven(welfare.Max(), found.BestNash);
        AssertProven(welfare.Min(), found.WorstNash);
    });

    [Fact]
    public void Correlated_equilibria_are_the_best_of_every_vertex() => Assert.All(Samples.Seeds(6).Index(), trial =>
    {
        double[] Table() => [.. Enumerable.Range(0, 8).Select(_ => trial.Item.NextDouble())];
        Game game = (trial.Index % 3) switch
        {
            0 => new NormalFormGame([2, 2, 2], [Table(), Table(), Table()]),
            1 => Samples.Paper(new Complete(), 3, 2, (ulong)trial.Index),
            _ => Samples.Paper(new Complete(), 2, 3, (ulong)trial.Index),
        };
        var found = Compare(game).Equilibria;
        AssertProven(EquilibriaByForce.BestCorrelated(game, isCoarse: false), found.BestCe);
        AssertProven(EquilibriaByForce.BestCorrelated(game, isCoarse: true), found.BestCce);
    });

    [Fact]
    public void The_concepts_are_in_order_and_hold_every_pure_equilibrium() => Assert.All(Samples.Seeds(150).Index(), trial =>
    {
        var game = (trial.Index % 3) switch { 0 => Samples.Polymatrix(trial.Item), 1 => Samples.Table(trial.Item), _ => HardGames.Any(trial.Item) };
        var found = Compare(game);
        var (worst, nash, ce, cce) = found.Equilibria;
        WelfareRange[] rising = [worst, nash, ce, cce, found.Optimum];
        Assert.All(rising, range => Assert.True(double.IsFinite(range.Low) && range.Low <= range.High, $"{range}"));
        Assert.All(rising.Zip(rising[1..]), pair => Assert.True(pair.First.Low <= pair.Second.Low && pair.First.High <= pair.Second.High));
        Assert.True(nash.Low <= found.Sete.Low && found.Sete.High <= found.Optimum.High);
        AssertProven(BruteForce.BestWelfare(game), found.Optimum);
        Assert.True(ce.IsProven && cce.IsProven, $"{found}");
        Assert.True(game is NormalFormGame || (worst.IsProven && nash.IsProven), $"{found}");
        foreach (int[] pure in BruteForce.JointActions(game.ActionCounts).Where(jointAction => IsPureNash(game, jointAction)))
            Assert.InRange(BruteForce.Welfare(game, pure), worst.Low - Slack(worst.Low), nash.High + Slack(nash.High));
    });

    [Fact]
    public void A_game_with_no_pure_equilibrium_still_has_a_range_for_its_mixed_one()
    {
        // Jordan's pennies: each would match the next, but the last. The first gets 1 more if the other two show heads, and all mix evenly.
        double[] Table(Func<int, int, int, double> payoff) => [.. Enumerable.Range(0, 8).Select(index => payoff(index & 1, index >> 1 & 1, index >> 2))];
        var game = new NormalFormGame(
            [2, 2, 2], [Table((a, b, c) => (a == b ? 1 : 0) + b * c), Table((_, b, c) => b == c ? 1 : 0), Table((a, _, c) => a == c ? 0 : 1)]);
        var found = Compare(game).Equilibria;
        Assert.All([found.WorstNash, found.BestNash], range => Assert.InRange(1.75, range.Low, range.High));
        Assert.Equal(found.BestCe.High, found.BestNash.High);
        Assert.True(found.WorstNash.Low > 0, "The worst correlated equilibrium is better than the worst joint action.");
    }

    [Fact]
    public void A_tie_that_rounding_breaks_keeps_its_equilibrium()
    {
        // The hub gets 0.1 + 0.2 or 0.3, and the first leaf gets 5 if it is the latter.
        var game = new PolymatrixGame([2, 1, 1], [new(0, 1, [[0.1], [0.3]]), new(0, 2, [[0.2], [0]]), new(1, 0, [[0, 5]])]);
        AssertProven([5.3, 5.3, 5.3, 0.3, 5.3, 5.3], Compare(game));
    }

    [Fact]
    public void Games_with_nothing_to_decide_are_exact()
    {
        AssertProven([0, 0, 0, 0, 0, 0], Compare(new PolymatrixGame([2, 3], [])));
        AssertProven([3, 3, 3, 3, 3, 3], Compare(Samples.Bimatrix([[1]], [[2]])));
        AssertProven([7, 7, 7, 7, 7, 7], Compare(new NormalFormGame([3], [[1, 7, 7]])));
        AssertProven([2, 2, 2, 2, 2, 2], Compare(Samples.Bimatrix([[1, 1], [1, 1]], [[1, 1], [1, 1]])));
    }

    [Fact]
    public void Components_add_up()
    {
        double[][] chicken = [[6, 2], [7, 0]], dilemma = [[3, 0], [5, 1]];
        var game = new PolymatrixGame([2, 2, 4, 2, 2], [new(0, 3, chicken), new(3, 0, chicken), new(1, 4, dilemma), new(4, 1, dilemma)]);
        AssertProven([18, 18, 28.0 / 3 + 2, 11, 12.5, 12.5], Compare(game));
    }

    [Fact]
    public void Less_work_gives_wider_ranges_around_the_same_truth() => Assert.All(Enumerable.Range(0, 4), seed =>
    {
        var game = Samples.Paper(new Ring(), 7, 3, (ulong)seed);
        var optimum = WelfareSolver.Maximize(game);
        var truth = Compare(game).Equilibria;
        foreach (double work in (double[])[0, 1e4, 1e5, 1e6, 1e7])
        {
            var solver = new EquilibriumSolver(game, [.. optimum.JointAction], optimum.Bound, ConceptSolver.LargestProgram);
            solver.Narrow(Work(work));
            var rough = solver.Ranges;
            (WelfareRange Truth, WelfareRange Rough)[] pairs =
                [(truth.WorstNash, rough.WorstNash), (truth.BestNash, rough.BestNash), (truth.BestCe, rough.BestCe), (truth.BestCce, rough.BestCce)];
            Assert.All(pairs, pair => Assert.True(pair.Truth.IsProven));
            Assert.All(pairs, pair => Assert.InRange(pair.Truth.Low, pair.Rough.Low - 1e-12, pair.Rough.High + 1e-12));
        }
    });

    [Fact]
    public void The_joint_bound_sees_a_cycle_that_the_edges_miss()
    {
        // Each pair of a triangle gets 2 if it differs. Edge by edge all can, but only two can at once.
        double[][] differ = [[0, 1], [1, 0]];
        var game = new PolymatrixGame([2, 2, 2], [.. Enumerable.Range(0, 6).Select(k => new Interaction(k % 3, (k + 1 + k / 3) % 3, differ))]);
        var program = MarginalProgram.OnEdges(game).Build(Supports.All(game), sign: 1, isCoarse: false, Work(1e6));
        Assert.Equal(6, program.Bound(PreciseSimplex<DoubleDouble>.Solve(program, null, Work(1e8))), 1e-12);
        Assert.InRange(JointBound.Of(game, Supports.All(game), program, Work(1e7)), 4, 4.1);
    }

    [Fact]
    public void The_joint_bound_is_above_the_whole_tables_value() => Assert.All(Enumerable.Range(0, 4), seed =>
    {
        var game = Samples.Paper(new Complete(), 5, 3, (ulong)seed);
        var undominated = Supports.Undominated(game, Work(1e8));
        var program = MarginalProgram.OnEdges(game).Build(undominated, sign: 1, isCoarse: false, Work(1e8));
        var truth = Compare(game).Equilibria.BestCe;
        Assert.True(truth.IsProven);
        Assert.InRange(JointBound.Of(game, undominated, program, Work(5e7)), truth.Low - 1e-12, 1.05 * truth.Low);
    });

    [Fact]
    public void A_table_of_many_actions_does_not_stall_the_simplex_method()
    {
        var game = Samples.Paper(new Complete(), 2, 10);
        var budget = Work(1e9);
        var program = MarginalProgram.OnEdges(game).Build(Supports.All(game), sign: 1, isCoarse: false, budget);
        var guide = PrimalDual.Solve(program, null, double.MinValue, 100, budget);
        var proposal = PreciseSimplex<DoubleDouble>.Solve(program, guide, budget);
        Assert.Equal(program.Bound(proposal), program.Worth(proposal.Levels)!.Value.Value, 1e-14);
    }

    [Fact]
    public void The_library_and_the_precise_method_agree_on_a_tree()
    {
        var game = Samples.Paper(new Tree(2), 12, 3);
        var program = MarginalProgram.OnEdges(game).Build(Supports.All(game), sign: 1, isCoarse: false, Work(0));
        var truth = Compare(game).Equilibria.BestCe;
        var proposal = LibrarySimplex.Solve(program, Grain.Of(game), Deadline.FixedWork);
        Assert.Equal(OrTools.IsPresent(), proposal is not null);
        if (proposal is null)
            return;
        AssertProven(program.Bound(proposal), truth);
        AssertProven(program.Worth(proposal.Levels, areRough: true)!.Value.Value, truth);
    }

    [Fact]
    public void What_a_solver_proposes_is_not_believed()
    {
        var game = Samples.Dilemma;
        var budget = Work(1e9);
        var program = MarginalProgram.OnTable(game).Build(Supports.All(game), sign: 1, isCoarse: false, budget);
        var cooperation = new DoubleDouble[program.Labels];
        cooperation[program.Variables[0].Label] = 1;
        Assert.Null(program.Worth(cooperation));
        Assert.All(Samples.Seeds(50), random =>
        {
            DoubleDouble[] prices = [.. Enumerable.Range(0, program.Rows).Select(_ => DoubleDouble.From(8 * random.NextDouble() - 4))];
            Assert.True(program.Bound(new Proposal(cooperation, prices)) >= 0.4);
        });
        Assert.False(Evidence.IsNash(new Expectations(game, new StrategyProfile([[1e-20, 1], [0, 1]]))));
    }

    [Fact]
    public void A_large_sparse_game_gets_a_mixed_equilibrium()
    {
        var game = Samples.Paper(new NearestNeighbors(3), 400, 3);
        var (evidence, budget) = (new Evidence(game), Work(2e8));
        new NashSearch(game, Supports.All(game), evidence).Improve(evidence.BestNash, StrategyProfile.Uniform(game), 1, budget);
        var found = evidence.BestNash.Profile!;
        Assert.Contains(Samples.Flat(found), probability => probability is > 0 and < 1);
        Assert.InRange(Metrics.Of(game, found, payments: false).NashGap, -1e-14, 1e-14);
    }

    [Fact]
    public void Fixed_work_repeats_to_the_bit_where_it_runs_out()
    {
        var game = Samples.Paper(new NearestNeighbors(3), 16, 5);
        var results = Enumerable.Range(0, 2).AsParallel().Select(_ => Compare(game)).ToList();
        Assert.False(results[0].Equilibria.WorstNash.IsProven);
        Assert.Equal(results[0], results[1]);
    }

    [Fact]
    public void An_interruption_gives_no_result() => Assert.Throws<OperationCanceledException>(() =>
        ConceptSolver.Compare(Samples.Dilemma, new Deadline(null, new CancellationToken(canceled: true))));

    private static Budget Work(double amount) => new(amount, new Deadline(TimeSpan.Zero));

    private static double Slack(double value) => 1e-13 * Math.Max(1, Math.Abs(value));

    private static bool IsPureNash(Game game, int[] jointAction) => Enumerable.Range(0, game.Players).All(player => Enumerable
        .Range(0, game.Actions(player))
        .All(action => game.Utility(player, [.. jointAction[..player], action, .. jointAction[(player + 1)..]]) <= game.Utility(player, jointAction)));

    private static void AssertProven(double expected, WelfareRange range, double tolerance = 1e-10)
    {
        Assert.True(range.IsProven, $"{range} is open, around {expected}.");
        Assert.Equal(expected, range.Low, Math.Max(tolerance, 1e-15 * Math.Abs(expected)));
    }

    private static void AssertProven(double[] expected, ConceptComparison found, double tolerance = 1e-12) =>
        Assert.All(expected.Zip(found.Concepts), pair => AssertProven(pair.First, new WelfareRange(pair.Second.Low, pair.Second.High), tolerance));
}
