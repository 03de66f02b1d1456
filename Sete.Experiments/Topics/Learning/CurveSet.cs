using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Cells on the same games whose training curves share a panel.</summary>
/// <param name="Game">The games.</param>
/// <param name="Name">Which of the games' cells they are; empty if all.</param>
/// <param name="Cells">At most as many as a panel holds.</param>
internal sealed record CurveSet(GameCoordinates Game, string Name, IReadOnlyList<CellCoordinates> Cells)
{
    /// <summary>All of a game's cells if they fit, and else each learner's best variant, in as few sets as will hold them.</summary>
    public static IEnumerable<CurveSet> Chief(Study study, IGrouping<GameCoordinates, CellCoordinates> game)
    {
        if (game.Count() <= Series.MostInAPanel)
            return [new CurveSet(game.Key, "", [.. game])];
        var chosen = game.Where(study.Chosen.Contains).ToList();
        string name = study.IsTuned ? "best variants" : "";
        if (chosen.Count <= Series.MostInAPanel)
            return [new CurveSet(game.Key, name, chosen)];
        return chosen
            .GroupBy(cell => cell.Payments)
            .SelectMany(side => Parts(game.Key, Naming.Join(name, side.Key ? "pay" : "no pay"), side));
    }

    /// <summary>The variants that the chief sets leave out, learner by learner.</summary>
    public static IEnumerable<CurveSet> Variants(Study study, IGrouping<GameCoordinates, CellCoordinates> game) =>
        from side in game.Count() <= Series.MostInAPanel ? [] : game.GroupBy(cell => (cell.Algorithm.Entry, cell.Payments))
        where side.Key.Entry.Swept.Count > 0
        from set in Parts(game.Key, Naming.Join(study.EntryName(side.First()), side.Key.Payments ? "pay" : "no pay"), side)
        select set;

    /// <summary>A colour for each learner where that tells them apart, and else for each cell.</summary>
    public List<Series> Looks()
    {
        var learners = Cells.Select(Method.Of).Distinct().ToList();
        bool oneRule = Cells.Where(cell => cell.Payments).DistinctBy(cell => cell.PaymentRule).Count() <= 1;
        Series Look(CellCoordinates cell, int index) =>
            Series.Line(Naming.Series(cell), oneRule ? learners.IndexOf(Method.Of(cell)) : index, cell.Payments);
        return [.. Cells.Select(Look).Select(series => series with { Marker = ScottPlot.MarkerShape.None })];
    }

    private static IEnumerable<CurveSet> Parts(GameCoordinates game, string name, IEnumerable<CellCoordinates> cells)
    {
        int count = (int)Math.Ceiling((double)cells.Count() / Series.MostInAPanel);
        var parts = cells.Chunk((int)Math.Ceiling((double)cells.Count() / count));
        return parts.Select((part, index) => new CurveSet(game, count > 1 ? $"{name} ({index + 1} of {count})" : name, part));
    }
}
