using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What each player keeps after transfers, against the same player in the same game without payments.</summary>
/// <param name="Welfare">The effect of payments on the cell's welfare.</param>
/// <param name="Names">The players' names.</param>
/// <param name="Runs">One pair of runs for each seed.</param>
internal sealed record PlayerGains(Effect Welfare, IReadOnlyList<string> Names, IReadOnlyList<PlayerGains.Pair> Runs) : ICellRow
{
    private const int MostNamed = 5;

    public CellCoordinates Cell => Welfare.Cell;

    /// <summary>Whether a player is the same node at every seed. A generator may draw another graph each time.</summary>
    public bool HasOneGraph => Cell.Game.Topology.Entry.Kind is "file" or "game";

    /// <summary>The share of the players who end worse off, in percent.</summary>
    public Contrast Losing => field ??= Contrast.Mean(Runs.Select(run => run.PercentLosing()));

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

    /// <summary>Those who lose are counted.</summary>
    public List<DegreeGroup> ByDegree() => DegreeGroup.AllOf(Runs.SelectMany(_ => Everyone, (run, player) =>
        new DegreeGroup.Sample(run.Seed, run.Degrees[player], run.Before.Net[player], run.After.Net[player], run.Gain(player) < 0)));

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

        public double PercentLosing() => Enumerable.Range(0, Degrees.Length).Average(player => Gain(player) < 0 ? 100.0 : 0);
    }
}

/// <summary>One player's gain, and how far that is above the mean gain of all players.</summary>
internal sealed record NamedGain(string Name, int Degree, Contrast Gain, Contrast Excess);
