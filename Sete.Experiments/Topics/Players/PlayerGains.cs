using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What each player keeps after transfers, against the same player in the same game without payments.</summary>
/// <param name="Welfare">The effect of payments on the cell's welfare.</param>
/// <param name="Names">The players' names.</param>
/// <param name="Runs">One pair of runs for each seed.</param>
internal sealed record PlayerGains(Effect Welfare, IReadOnlyList<string> Names, IReadOnlyList<PlayerGains.Pair> Runs)
{
    private const int MostExactDegrees = 10, MostNamed = 5;

    public CellCoordinates Cell => Welfare.Cell;

    /// <summary>Whether a player is the same node at every seed. A generator may draw another graph each time.</summary>
    public bool HasOneGraph => Cell.Game.Topology.Entry.Kind is "file" or "game";

    /// <summary>The share of the players who end worse off, in percent.</summary>
    public Contrast Losing => field ??= Contrast.Mean(Runs.Select(run => run.PercentLosing(Everyone)));

    /// <summary>
    /// How much larger a player's net transfer is than the change in its utility. Two runs differ by chance even where payments do
    /// nothing, and then half the players are worse off. Where this is clearly above 0, the transfers decide who is.
    /// </summary>
    public Contrast Transfers { get; private init; } = Contrast.Mean(Runs.Select(run => run.TransfersBeyondPlay()));

    /// <summary>Whether anything may be said of who gains.</summary>
    public bool IsEvidence => !Welfare.IsUnsettled && (Welfare.IsClear || Transfers.Sign > 0);

    /// <summary>Those who gain most and least, in that order: over all seeds on one graph, and else at the first.</summary>
    public IReadOnlyList<NamedGain> Extremes { get; private init; } = [];

    private IEnumerable<int> Everyone => Enumerable.Range(0, Names.Count);

    /// <summary>For each cell with payments and a twin without. All cells are one family, and so are all their players.</summary>
    public static List<PlayerGains> AllOf(Study study)
    {
        var table = study.Players;
        var cells =
            from effect in study.WelfareEffects
            let runs = study.Runs[effect.Cell].Zip(study.Runs[effect.Cell.Unpaid()], (paid, unpaid) => new Pair(paid.Seed, table.Of(unpaid), table.Of(paid))).ToList()
            select new PlayerGains(effect, table.Names(effect.Cell.Game), runs);
        var all = Holm.Adjust(cells, gains => gains.Transfers, (gains, transfers) => gains with { Transfers = transfers });
        double players = all.Where(gains => gains.HasOneGraph).Sum(gains => gains.Names.Count);
        return all.ConvertAll(gains => gains with { Extremes = gains.Rank(players) });
    }

    /// <summary>A group for each degree, or for each doubling of it where there are many.</summary>
    public List<DegreeGroup> ByDegree()
    {
        bool isExact = Runs.SelectMany(run => run.Degrees).Distinct().Count() <= MostExactDegrees;
        int GroupOf(int degree) => isExact || degree == 0 ? degree : 1 << int.Log2(degree);
        var groups =
            from run in Runs
            from players in Everyone.GroupBy(player => GroupOf(run.Degrees[player]))
            group new Members(run, [.. players]) by players.Key;
        return [.. groups.OrderBy(group => group.Key).Select(group => Summarize([.. group]))];
    }

    private List<NamedGain> Rank(double familySize)
    {
        IReadOnlyList<Pair> runs = HasOneGraph ? Runs : [Runs[0]];
        double[] averages = [.. runs.Select(run => Everyone.Average(run.Gain))];
        NamedGain Named(int player) => new(
            Names[player],
            runs[0].Degrees[player],
            Contrast.Mean(runs.Select(run => run.Gain(player))),
            Contrast.Mean(runs.Zip(averages, (run, average) => run.Significant(run.Gain(player) - average))));

        int[] ranked = [.. Everyone.OrderByDescending(player => runs.Sum(run => run.Gain(player)))];
        var extremes = ranked.Take(MostNamed).Union(ranked.TakeLast(MostNamed)).Select(Named).ToList();
        var tested = Holm.Adjust(extremes.Select(player => player.Excess), familySize);
        return IsEvidence ? [.. extremes.Zip(tested, (player, excess) => player with { Excess = excess })] : extremes;
    }

    private DegreeGroup Summarize(List<Members> seeds)
    {
        int[] degrees = [.. seeds.SelectMany(seed => seed.Players.Select(player => seed.Run.Degrees[player]))];
        var after = seeds.Select(seed => seed.Players.Average(player => seed.Run.After.Net[player]));
        var before = seeds.Select(seed => seed.Players.Average(player => seed.Run.Before.Net[player]));
        var losing = Contrast.Mean(seeds.Select(seed => seed.Run.PercentLosing(seed.Players)));
        double players = (double)degrees.Length / Runs.Count;
        return new DegreeGroup(degrees.Min(), degrees.Max(), degrees.Average(), players, Contrast.Paired(after, before), losing);
    }

    /// <summary>One seed's game, without payments and with them.</summary>
    public sealed record Pair(int Seed, PlayerTable.Accounts Before, PlayerTable.Accounts After)
    {
        /// <summary>Under this share of a typical utility, a change is the rounding of single-precision strategies.</summary>
        private const double Rounding = 1e-6;

        /// <summary>Under this share, transfers split the players into winners and losers without mattering to any.</summary>
        private const double Negligible = 0.01;

        private readonly double typical = Before.Net.Concat(After.Net).Average(Math.Abs);

        public int[] Degrees => Before.Degrees;

        public double Significant(double change) => Math.Abs(change) <= Rounding * typical ? 0 : change;

        public double Gain(int player) => Significant(After.Net[player] - Before.Net[player]);

        public double TransfersBeyondPlay()
        {
            double transfers = After.Net.Zip(After.Utility).Average(player => Math.Abs(player.First - player.Second));
            double play = After.Utility.Zip(Before.Utility).Average(player => Math.Abs(player.First - player.Second));
            return transfers - Math.Max(play, Negligible * typical);
        }

        public double PercentLosing(IEnumerable<int> players) => players.Average(player => Gain(player) < 0 ? 100.0 : 0);
    }

    private sealed record Members(Pair Run, int[] Players);
}

/// <summary>The players of similar degree. Intervals are across the seeds that have any.</summary>
/// <param name="Least">The lowest degree among them.</param>
/// <param name="Greatest">The highest.</param>
/// <param name="Degree">The mean.</param>
/// <param name="Players">How many a game has, on average.</param>
/// <param name="Gain">One player's mean gain.</param>
/// <param name="Losing">The share of them who lose, in percent.</param>
internal sealed record DegreeGroup(
    int Least, int Greatest, double Degree, double Players, Contrast Gain, Contrast Losing);

/// <summary>One player's gain, and how far that is above the mean gain of all players.</summary>
internal sealed record NamedGain(string Name, int Degree, Contrast Gain, Contrast Excess);
