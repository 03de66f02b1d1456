using Sete.Engine.Catalogues;

namespace Sete.Engine.Games;

/// <summary>At each pair of actions, an edge's two payoffs have mean 0, equal variance and a given correlation.</summary>
/// <param name="correlation">From −1, a zero-sum game, to 1, identical interests.</param>
public sealed class CorrelatedPayoffs(double correlation) : PayoffModel
{
    private readonly double correlation = Require.Between(correlation, -1, 1);

    internal static Entry<PayoffModel> Entry { get; } = new(
        "correlated",
        "An edge's two payoffs at each pair of actions are correlated.",
        [Parameter.Number("correlation", "-1 is zero-sum, 1 is identical interests.", "0", -1, 1)],
        arguments => new CorrelatedPayoffs(arguments.Number("correlation")));

    internal static Entry<PayoffModel> ZeroSumEntry { get; } = new(
        "zero-sum", "On each edge one player wins a uniform amount in [-1, 1] from the other.", [], _ => new CorrelatedPayoffs(-1));

    /// <inheritdoc/>
    protected internal override void Fill(PayoffSheet sheet, RandomSource random)
    {
        double commonWeight = Math.Sqrt((1 + correlation) / 2), opposedWeight = Math.Sqrt((1 - correlation) / 2);
        sheet.FillPairs((_, _) =>
        {
            double common = commonWeight * (2 * random.NextDouble() - 1), opposed = opposedWeight * (2 * random.NextDouble() - 1);
            return (common + opposed, common - opposed);
        });
    }
}
