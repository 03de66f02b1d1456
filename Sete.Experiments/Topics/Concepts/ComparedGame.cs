using Sete.Experiments.Analysis;
using Sete.Experiments.Results;
using Sete.Solvers;

namespace Sete.Experiments.Topics;

/// <summary>One game's welfare under each concept, and the runs that were played on it.</summary>
internal sealed record ComparedGame(IReadOnlyDictionary<string, ConceptRange> Concepts, double Subsidy, IReadOnlyList<RunRow> Runs) : ICellRow
{
    /// <summary>Both sides are stored to ten digits, and the bounds hold only up to rounding.</summary>
    private const double Rounding = 1e-8;

    public CellCoordinates Cell => Runs[0].Cell;

    private ConceptRange Optimum => Concepts["optimum"];

    /// <summary>A correlated equilibrium is at least as good as any Nash equilibrium.</summary>
    private ConceptRange BestEquilibrium => Concepts["best-ce"];

    /// <summary>Each learner is at its best. A label that stands for several games, as an expression in T can, gives none.</summary>
    public static List<ComparedGame> AllOf(Study study)
    {
        var runs = study.Tuned.Runs.SelectMany(cell => cell).ToLookup(run => (ConceptRow.GameOf(run.Cell.Game), run.Seed));
        return [..
            from row in study.Saved.Rows(ConceptRow.Table)
            group row by (ConceptRow.GameOf(row.Cell.Game), row.Seed) into game
            where game.Count() == ConceptComparison.Names.Count
            select new ComparedGame(game.ToDictionary(row => row.Range.Concept, row => row.Range), game.First().Subsidy, [.. runs[game.Key]])];
    }

    /// <summary>Whether the bounds prove that a run's welfare is above that of every Nash and correlated equilibrium.</summary>
    public bool Beats(RunRow run) => run[Metric.Welfare] > BestEquilibrium.High + Rounding * Optimum.High;

    /// <summary>Whether some equilibrium is known to do at least as well.</summary>
    public bool IsMatched(RunRow run) => run[Metric.Welfare] <= BestEquilibrium.Low + Rounding * Optimum.High;

    /// <summary>The range that holds an amount's share of the optimum, in percent. A game with no payoffs is at its optimum.</summary>
    public Share ShareOf(double low, double high) =>
        Optimum.Low > 0 ? new(100 * low / Optimum.High, 100 * Math.Min(1, high / Optimum.Low)) : new(100, 100);

    /// <summary>In a polymatrix game the best SETE is the optimum, whatever that is.</summary>
    public Share ShareOf(string concept) => concept == "sete" ? new(100, 100) : ShareOf(Concepts[concept].Low, Concepts[concept].High);

    public readonly record struct Share(double Low, double High)
    {
        public static Share Mean(IEnumerable<Share> shares) => new(shares.Average(share => share.Low), shares.Average(share => share.High));

        /// <summary>An open range is rounded outwards, so that it still holds the truth.</summary>
        public override string ToString() => Words.Fixed(Low, 1) == Words.Fixed(High, 1)
            ? Words.Fixed(Low, 1)
            : $"{Words.Fixed(Math.Floor(10 * Low) / 10, 1)} to {Words.Fixed(Math.Ceiling(10 * High) / 10, 1)}";
    }
}
