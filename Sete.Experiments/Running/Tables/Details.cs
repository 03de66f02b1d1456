using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>The tables of a run's details. Some can be large, so their rows are made as they are written.</summary>
internal static class Details
{
    public static IEnumerable<PlayerRow> Players(List<FinishedCell> cells) =>
        from cell in cells
        let names = cell.Cell.Game.Names()
        from run in cell.Runs
        let players = run.Result.Players!
        from i in Enumerable.Range(0, players.Degrees.Length)
        select new PlayerRow(
            cell.Coordinates, run.Seed, i, names[i], players.Degrees[i], players.Strategies[i], players.Utility[i], players.Paid[i], players.Received[i])
        {
            OwnUtility = players.OwnUtility[i],
            OwnNet = players.OwnNet[i],
            IsMinority = players.IsMinority[i],
            Pays = players.Pays[i],
        };

    public static IEnumerable<GroupRow> Groups(List<FinishedCell> cells) =>
        from cell in cells
        from run in cell.Runs
        from alike in run.Result.Groups ?? []
        select new GroupRow(cell.Coordinates, run.Seed, alike);

    /// <summary>A record may have more than the config now asks for.</summary>
    public static IEnumerable<DeviationRow> Deviations(List<FinishedCell> cells) =>
        from cell in cells
        where cell.Cell.Extras.Deviations > 0
        let names = cell.Cell.Game.Names()
        from run in cell.Runs
        from deviation in run.Result.Deviations!.Tried.Take(cell.Cell.Extras.Deviations)
        select new DeviationRow(cell.Coordinates, run.Seed, names[deviation.Player], deviation);

    public static IEnumerable<ConceptRow> Concepts(List<FinishedCell> cells) =>
        from cell in cells.DistinctBy(cell => (ConceptRow.GameOf(cell.Coordinates.Game), cell.Cell.Game.Identity))
        from run in cell.Runs
        from range in run.Result.Concepts!.Ranges
        select new ConceptRow(cell.Coordinates, run.Seed, range, run.Result.Concepts!.Subsidy);

    public static IEnumerable<PaymentRow> Payments(List<FinishedCell> cells) => cells.Where(cell => cell.Coordinates.Payments).SelectMany(Payments);

    public static IEnumerable<RunCurveRow> Curves(List<FinishedCell> cells) =>
        from cell in cells
        let schedule = cell.Cell.Observation.Schedule()
        from run in cell.Runs
        from checkpoint in schedule.Index()
        let values = Metric.Curved.ToDictionary(metric => metric, metric => run.Result.At(checkpoint.Index, metric))
        select new RunCurveRow(cell.Coordinates, run.Seed, checkpoint.Item, values);

    private static IEnumerable<PaymentRow> Payments(FinishedCell cell)
    {
        var (seed, result) = cell.Runs[0];
        if (result.Players!.Payments is not { } payments)
            return [];
        var amounts = payments.ToDictionary(payment => (payment.From, payment.To), payment => payment.Amount);
        var graph = cell.Cell.Game.Graph(seed);
        return
            from payer in Enumerable.Range(0, graph.Players)
            from recipient in graph.Neighbors(payer).ToArray()
            select new PaymentRow(cell.Coordinates, seed, payer, recipient, amounts.GetValueOrDefault((payer, recipient)));
    }
}
