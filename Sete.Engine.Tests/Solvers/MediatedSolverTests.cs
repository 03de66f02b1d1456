using Sete.Solvers;

namespace Sete.Engine.Tests;

public class MediatedSolverTests
{
    [Fact]
    public void The_appendixs_dilemma_splits_its_surplus_equally()
    {
        var solution = MediatedSolver.SolveMSete(Samples.UnevenDilemma);
        Assert.All(solution.ThreatValues, value => Assert.Equal(0.5, value, 1e-9));
        Assert.All(solution.Charges, charge => Assert.Equal(0, charge, 1e-9));
        Assert.Null(solution.Threats);
    }

    [Fact]
    public void A_zero_sum_game_has_its_value_worked_by_hand()
    {
        var solution = MediatedSolver.SolveMaximin(Samples.Bimatrix([[3, -1], [-2, 1]], [[-3, 2], [1, -1]]));
        Assert.Equal(1.0 / 7, solution.ThreatValues[0], 1e-9);
        Assert.Equal(3.0 / 7, solution.Profile[0][0], 1e-9);
        Assert.Equal([0, 0], solution.Charges);
    }

    [Fact]
    public void The_small_program_the_table_and_the_verifier_find_one_threat_value() => Assert.All(Samples.Seeds(60), random =>
    {
        var game = Samples.Polymatrix(random);
        var table = NormalFormGame.From(game);
        for (int player = 0; player < game.Players; player++)
        {
            double value = Minimax.Correlated(table)[player].Value;
            double[] others = [Minimax.Correlated(game)[player].Value, ThreatValue.Correlated(game, player).Lower, ThreatValue.Correlated(table, player).Upper];
            Assert.All(others, other => Assert.Equal(value, other, 1e-9));
        }
    });

    [Fact]
    public void Every_mediated_solution_is_verified() => Assert.All(Samples.Seeds(60), random =>
    {
        Game game = random.NextIndex(2) == 0 ? Samples.Table(random) : Samples.Polymatrix(random);
        MediatedSolution correlated = MediatedSolver.SolveCmSete(game), independent = MediatedSolver.SolveMSete(game), maximin = MediatedSolver.SolveMaximin(game);
        Assert.Equal(BruteForce.BestWelfare(game), correlated.Welfare, 1e-12);
        Assert.Equal(correlated.Welfare, independent.Welfare);
        Assert.Empty(Verifier.CheckCmSete(game, correlated.Profile, correlated.Charges));
        Assert.Empty(Verifier.CheckCmSete(game, maximin.Profile, maximin.Charges));
        Assert.Empty(Verifier.CheckMSete(game, independent.Profile, independent.Charges, independent.Threats));
        Assert.All(independent.ThreatValues, (value, player) => Assert.True(value >= correlated.ThreatValues[player] - 1e-9));
        Assert.All(independent.Threats ?? [], (threat, player) => Assert.Equal(BruteForce.Utility(game, threat, player) + BruteForce.Gain(game, threat, player), independent.ThreatValues[player], 1e-9));
    });

    [Theory]
    [InlineData(1e-9, 0.0)]
    [InlineData(1e12, 0.0)]
    [InlineData(1.0, 1e7)]
    public void The_payoffs_size_does_not_matter(double scale, double shift) => Assert.All(Samples.Seeds(15), random =>
    {
        var small = Samples.Table(random);
        var game = new NormalFormGame(small.ActionCounts, [.. Enumerable.Range(0, 3).Select(i => small.Payoffs(i).ToArray().Select(payoff => payoff * scale + shift).ToArray())]);
        var solution = MediatedSolver.SolveCmSete(game);
        Assert.Equal(MediatedSolver.SolveCmSete(small).ThreatValues[0], (solution.ThreatValues[0] - shift) / scale, 1e-7);
        Assert.Empty(Verifier.CheckCmSete(game, solution.Profile, solution.Charges));
        if (SeteSolver.Solve(game) is { } sete)
            Assert.Empty(Verifier.CheckSete(game, sete.Profile, sete.Payments));
    });
}
