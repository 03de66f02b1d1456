using Sete.Experiments.Analysis;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>From finished runs to the tables of a results folder.</summary>
internal static class Aggregation
{
    /// <param name="experiment">The experiment.</param>
    /// <param name="results">All of its runs, by id.</param>
    public static SavedResults Of(Experiment experiment, IReadOnlyDictionary<string, RunResult> results)
    {
        var cells = experiment.Cells.Select(cell => FinishedCell.Of(cell, experiment.Seeds, results)).ToList();
        var saved = new SavedResults(experiment.Manifest)
            .Offer(RunRow.Table, cells.SelectMany(cell => cell.Runs.Select(run => run.Result.ToRow(cell.Coordinates, run.Seed))))
            .Offer(CurveRow.Table, Curves(cells))
            .Offer(GraphRow.Table, SmallGraphs(experiment))
            .Offer(NetworkRow.Table, Networks(cells))
            .Offer(ConceptRow.Table, Details.Concepts(cells))
            .Offer(GroupRow.Table, Details.Groups(cells))
            .Offer(DeviationRow.Table, Details.Deviations(cells))
            .Offer(PlayerRow.Table, Details.Players(cells))
            .Offer(PaymentRow.Table, Details.Payments(cells))
            .Offer(RunCurveRow.Table, Details.Curves(cells));
        return experiment.Reference is { } reference ? Agreement.AddTo(saved, reference) : saved;
    }

    private static IEnumerable<CurveRow> Curves(List<FinishedCell> cells) =>
        from metric in Metric.Curved
        from cell in cells
        from checkpoint in cell.Cell.Observation.Schedule().Index()
        let values = cell.Runs.Select(run => run.Result.At(checkpoint.Index, metric))
        select new CurveRow(checkpoint.Item, Summaries.Of(metric, cell.Coordinates, values));

    private static IEnumerable<NetworkRow> Networks(List<FinishedCell> cells) => cells
        .SelectMany(cell => cell.Runs, (cell, run) => new NetworkRow(cell.Coordinates, run.Seed, run.Result.Edges, run.Result.Network!))
        .DistinctBy(row => (NetworkRow.KeyOf(row.Cell.Game, row.Seed, row.Edges), row.Facts.Id));

    private static List<GraphRow> SmallGraphs(Experiment experiment)
    {
        int seed = experiment.Seeds[0];
        return [..
            from cell in experiment.Cells.DistinctBy(cell => (cell.Coordinates.Game.Topology, cell.Coordinates.Game.Players))
            let game = cell.Coordinates.Game
            where GraphRow.IsSmall(game.Players, cell.Game.Size.Edges)
            let names = cell.Game.File is null ? [] : cell.Game.Names()
            select new GraphRow(game.Topology.Label, game.Actions, seed, cell.Game.Graph(seed), names)];
    }
}
