using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>All that is known of one connected game's equilibria. No profile counts until it has been checked here.</summary>
internal sealed class Evidence
{
    // In grains. Prices in doubles bound no closer, and no table or file shows so many digits.
    private const double Resolution = 1e-9;

    private readonly Game game;

    public Evidence(Game game)
    {
        this.game = game;
        Grain = Solvers.Grain.Of(game) is < double.MaxValue and var grain ? grain : 0;
        IsWellScaled = Solvers.Grain.IsNearAll(game, Grain);
        WorstNash = new Extreme(-1, Resolution * Grain);
        (BestNash, BestCe, BestCce) = (Best(), Best(), Best());
        Extreme Best() => new(1, Resolution * Grain);
    }

    public double Grain { get; }

    public bool IsWellScaled { get; }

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
        budget.Spend(500.0 * game.Players + 10.0 * (game is PolymatrixGame polymatrix ? polymatrix.AllPayoffs.Length : 0));
        var expected = new Expectations(game, profile);
        if (!IsNash(expected))
            return;
        var welfare = expected.Welfare();
        WorstNash.Reach(-welfare, profile);
        BestNash.Reach(welfare, profile);
        Share();
    }

    /// <summary>A Nash equilibrium is a correlated one, and that a coarse one.</summary>
    public void Share()
    {
        BestCe.Reach(BestNash.Found);
        BestCce.Reach(BestCe.Found);
        BestCe.Limit(BestCce.Bound);
        BestNash.Limit(BestCe.Bound);
    }

    /// <summary>Some Nash equilibrium exists, so even where none was found, a bound on all of them is reached.</summary>
    public EquilibriumRanges Ranges()
    {
        Share();
        double least = -WorstNash.High;
        WelfareRange Of(Extreme best) => new(Math.Max(best.Found.Significant, best.IsProven ? double.MinValue : least), best.High);
        var worst = new WelfareRange(least, Math.Min(-WorstNash.Found.Significant, WorstNash.IsProven ? least : BestNash.High));
        return new EquilibriumRanges(worst, Of(BestNash), Of(BestCe), Of(BestCce));
    }
}

/// <summary>The welfare of the equilibria without transfers.</summary>
internal sealed record EquilibriumRanges(WelfareRange WorstNash, WelfareRange BestNash, WelfareRange BestCe, WelfareRange BestCce);
