namespace Sete.Experiments.Results;

/// <summary>A learner, and the way in which it is measured: what the algorithm column names.</summary>
internal sealed record Method(Position Algorithm, Choice MeasuredStrategy, Choice PaymentPlan)
{
    public static Method Of(CellCoordinates cell) => new(cell.Algorithm, cell.MeasuredStrategy, cell.PaymentPlan);

    /// <summary>Only what sets it apart within its entry, so that two entries' variants with the same values are equal.</summary>
    public Method Within() => this with { Algorithm = new Position(Position.Any.Entry, [.. Algorithm.Swept]) };
}
