using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What each player keeps after transfers, against the same player in the same game without payments.</summary>
/// <param name="Cell">The cell with payments.</param>
/// <param name="Names">The players' names.</param>
/// <param name="Runs">One pair of runs for each seed.</param>
internal sealed record PlayerGains(CellCoordinates Cell, IReadOnlyList<string> Names, IReadOnlyList<PlayerGains.Pair> Runs)
{
    private const int MostExactDegrees = 10;

    /// <summary>Whether a player is the same node at every seed. A generator may draw another graph each time.</summary>
    public bool HasOneGraph => Cell.Game.Topology.Entry.Kind is "file" or "game";

    /// <summary>The share of the players who end worse off, in percent.</summary>
    public Contrast Losing => field ??= Contrast.Mean(Runs.Select(run => run.PercentLosing(Everyone)));

    private IEnumerable<int> Everyone => Enumerable.Range(0, Names.Count);

    /// <summary>Reads the rows once, and keeps one number of each.</summary>
    public static List<PlayerGains> Of(IEnumerable<PlayerRow> rows)
    {
        var table = new PlayerTable(rows);
        return [..
            from cell in table.Cells
            where cell.Payments && table.Has(cell.Unpaid())
            let runs = table.Seeds(cell).Select(seed => new Pair(
                seed, table.Degrees(cell.Game, seed), table.Net(cell.Unpaid(), seed), table.Net(cell, seed)))
            select new PlayerGains(cell, table.Names(cell.Game), [.. runs])];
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

    /// <summary>Those who gain most, for a sign of 1, or lose most, for −1: over all seeds on one graph, and else at the first.</summary>
    public List<NamedGain> Extremes(int sign, int count)
    {
        IReadOnlyList<Pair> runs = HasOneGraph ? Runs : [Runs[0]];
        NamedGain Named(int player) => new(
            Names[player],
            runs[0].Degrees[player],
            Contrast.Mean(runs.Select(run => run.Gain(player))),
            runs.Count(run => run.Gain(player) < 0));
        var ranked = Everyone.OrderByDescending(player => sign * runs.Sum(run => run.Gain(player)));
        return [.. ranked.Take(count).Select(Named).Where(player => sign * player.Gain.Estimate > 0)];
    }

    private DegreeGroup Summarize(List<Members> seeds)
    {
        int[] degrees = [.. seeds.SelectMany(seed => seed.Players.Select(player => seed.Run.Degrees[player]))];
        var after = seeds.Select(seed => seed.Players.Average(player => seed.Run.After[player]));
        var before = seeds.Select(seed => seed.Players.Average(player => seed.Run.Before[player]));
        var losing = Contrast.Mean(seeds.Select(seed => seed.Run.PercentLosing(seed.Players)));
        double players = (double)degrees.Length / Runs.Count;
        return new DegreeGroup(
            degrees.Min(), degrees.Max(), degrees.Average(), players, Contrast.Paired(after, before), losing);
    }

    /// <summary>One seed's game: each player's degree, its utility without payments, and what it keeps with them.</summary>
    public sealed record Pair(int Seed, int[] Degrees, double[] Before, double[] After)
    {
        /// <summary>Under this share of a player's utility, a change is the rounding of single-precision strategies.</summary>
        private const double Rounding = 1e-6;

        public double Gain(int player)
        {
            double gain = After[player] - Before[player];
            return Math.Abs(gain) <= Rounding * Math.Abs(Before[player]) ? 0 : gain;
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

/// <summary>One player's gain, and at how many seeds it is a loss.</summary>
internal sealed record NamedGain(string Name, int Degree, Contrast Gain, int Losses);
