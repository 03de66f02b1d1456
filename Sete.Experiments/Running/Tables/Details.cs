using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>The tables that "save" asks for. They can be large, so their rows are made as they are written.</summary>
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
        };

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
