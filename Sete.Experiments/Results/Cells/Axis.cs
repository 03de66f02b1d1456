namespace Sete.Experiments.Results;

/// <summary>A config key whose entries are kinds with parameters.</summary>
/// <param name="Name">Its column, and the prefix of its swept parameters' columns.</param>
/// <param name="ConfigKey">Its key in a config.</param>
/// <param name="Title">What its kinds are, for people.</param>
/// <param name="Of">Where a cell lies on it; null where the axis does not apply.</param>
/// <param name="Move">The same cell at another position.</param>
internal sealed record Axis(
    string Name, string ConfigKey, string Title, Func<CellCoordinates, Position?> Of, Func<CellCoordinates, Position, CellCoordinates> Move)
{
    public static Axis Topology { get; } = new(
        "topology", "topologies", "Topologies", cell => cell.Game.Topology, (cell, to) => cell with { Game = cell.Game with { Topology = to } });

    public static Axis Payoffs { get; } = new(
        "payoffs", "payoffs", "Payoff models", cell => cell.Game.Payoffs, (cell, to) => cell with { Game = cell.Game with { Payoffs = to } });

    public static Axis Algorithm { get; } = new(
        "algorithm", "algorithms", "Learners", cell => cell.Algorithm, (cell, to) => cell with { Algorithm = to });

    public static Axis PaymentRule { get; } = new(
        "paymentRule", "paymentRule", "Payment rules", cell => cell.PaymentRule, (cell, to) => cell with { PaymentRule = to });

    public static Axis Start { get; } = new(
        "start", "start", "Starts", cell => cell.Game.Start, (cell, to) => cell with { Game = cell.Game with { Start = to } });

    public static Axis Minority { get; } = new(
        "minority", "minority", "Minorities", cell => cell.Game.Minority, (cell, to) => cell with { Game = cell.Game with { Minority = to } });

    public static IReadOnlyList<Axis> All { get; } = [Topology, Payoffs, Algorithm, PaymentRule, Start, Minority];

    /// <summary>What its column holds.</summary>
    public string Label(CellCoordinates cell) => Of(cell)?.Label + Suffix(cell);

    /// <summary>What the keys that have no column of their own add to its label.</summary>
    public string Suffix(CellCoordinates cell)
    {
        if (this == Payoffs)
            return cell.Game.Rescaling.Suffix;
        return this == Algorithm ? cell.MeasuredStrategy.Suffix + cell.PaymentPlan.Suffix : "";
    }

    /// <summary>The cell with its position changed, if it has one.</summary>
    public CellCoordinates Change(CellCoordinates cell, Func<Position, Position> change) =>
        Of(cell) is { } position ? Move(cell, change(position)) : cell;
}
