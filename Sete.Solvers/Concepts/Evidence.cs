using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>All that is known of one connected game's equilibria. No profile counts until it has been checked here.</summary>
internal sealed class Evidence
{
    // In grains. Prices in doubles bound no closer, and no table or file shows so many digits.
    private const double Resolution = 1e-9;

    public Evidence(Game game)
    {
        Game = game;
        Grain = Solvers.Grain.Of(game) is < double.MaxValue and var grain ? grain : 0;
        IsWellScaled = Solvers.Grain.IsNearAll(game, Grain);
        Extreme Towards(int sign) => new(sign, Resolution * Grain);
        (WorstCe, WorstNash, BestNash, BestCe, BestCce) = (Towards(-1), Towards(-1), Towards(1), Towards(1), Towards(1));
    }

    public Game Game { get; }

    public double Grain { get; }

    public bool IsWellScaled { get; }

    /// <summary>It is sought only as a bound on the worst Nash equilibrium.</summary>
    public Extreme WorstCe { get; }

    public Extreme WorstNash { get; }

    public Extreme BestNash { get; }

    public Extreme BestCe { get; }

    public Extreme BestCce { get; }

    /// <summary>In the verifier's arithmetic, each action that is played must be a best reply, however seldom it is played.</summary>
    public static bool IsNash(Expectations expected) => Enumerable.Range(0, expected.Game.Players).All(player =>
    {
        var values = expected.ActionValues(player);
        double best = values.Max(value => value.Least);
        return values.Index().All(action => expected.Profile[player][action.Index] == 0 || action.Item.Most >= best);
    });

    public void Offer(StrategyProfile profile, Budget budget)
    {
        budget.Spend(500.0 * Game.Players + 10.0 * (Game is PolymatrixGame polymatrix ? polymatrix.AllPayoffs.Length : 0));
        var expected = new Expectations(Game, profile);
        if (!IsNash(expected))
            return;
        var welfare = expected.Welfare();
        WorstNash.Reach(-welfare, profile);
        BestNash.Reach(welfare, profile);
        PassOn();
    }

    /// <summary>A Nash equilibrium is a correlated one, and that a coarse one.</summary>
    public void PassOn()
    {
        BestCe.Reach(BestNash.Found);
        BestCce.Reach(BestCe.Found);
        BestCe.Limit(BestCce.Bound);
        BestNash.Limit(BestCe.Bound);
        WorstCe.Reach(WorstNash.Found);
        WorstNash.Limit(WorstCe.Bound);
    }

    /// <summary>Some Nash equilibrium exists, so even where none was found, a bound on all of them is reached.</summary>
    public EquilibriumRanges Ranges()
    {
        PassOn();
        double least = -WorstNash.High;
        WelfareRange Of(Extreme best) => new(Math.Max(best.Found.Significant, best.IsProven ? double.MinValue : least), best.High);
        var worst = new WelfareRange(least, Math.Min(-WorstNash.Found.Significant, WorstNash.IsProven ? least : BestNash.High));
        return new EquilibriumRanges(worst, Of(BestNash), Of(BestCe), Of(BestCce));
    }
}
