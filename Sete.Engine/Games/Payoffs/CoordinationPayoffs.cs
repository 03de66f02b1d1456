using Sete.Engine.Catalogues;

namespace Sete.Engine.Games;

/// <summary>Neighbours who match get independent uniform payoffs on [0, 1], and nothing otherwise.</summary>
public sealed class CoordinationPayoffs : PayoffModel
{
    internal static Entry<PayoffModel> Entry { get; } = new(
        "coordination", "Neighbours who match get independent uniform payoffs, and nothing otherwise.", [], _ => new CoordinationPayoffs());

    /// <inheritdoc/>
    protected internal override void Fill(PayoffSheet sheet, RandomSource random) =>
        sheet.FillPairs((a, b) => a == b ? (random.NextDouble(), random.NextDouble()) : (0, 0));
}
