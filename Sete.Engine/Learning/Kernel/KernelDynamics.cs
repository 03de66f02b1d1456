using System.Runtime.CompilerServices;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>The kernel's loop: draw, evaluate, update. It allocates nothing.</summary>
/// <remarks>Only correctly rounded operations are used, and no fused multiply-add, so every processor gives the same bits.</remarks>
internal abstract class KernelDynamics(Lanes lanes) : Dynamics
{
    private const int RefreshInterval = 128;

    private Action? update;

    public Lanes Lanes { get; } = lanes;

    /// <summary>The number of the step being played, from 1.</summary>
    protected long Step { get; private set; }

    public static Cost Cost(GameSize size)
    {
        double deviators = size.Players * Math.Min(0.8, 0.05 * size.Actions), degree = size.Arcs / size.Players;
        bool dense = SignalTable.LayoutFor(size) == Layout.Dense && degree <= FixedPointSignals.NarrowDegree;
        double rowEntries = size.Actions * (dense ? size.Players : degree);

        // A link costs more with each cache that the table outgrows.
        double perLink = size.Payoffs > 3e6 ? 20 : size.Payoffs > 1e5 ? 6 : 2;
        return new Cost(
            NanosecondsPerStep: 50 + size.Players * (1 + size.Actions) + deviators * (dense ? 3 + rowEntries / 30 : 4 + perLink * degree),
            Bytes: size.Players * (size.Actions * rowEntries * (dense ? 2 : 4) + 4 * degree + 200 + 48 * size.Actions));
    }

    public sealed override void Advance(int steps)
    {
        switch (Lanes.FixedActions)
        {
            case 2:
                Advance<Two>(steps);
                break;
            case 5:
                Advance<Five>(steps);
                break;
            default:
                Advance<Any>(steps);
                break;
        }
        GC.KeepAlive(this);
    }

    public sealed override StrategyProfile Profile() => StrategyProfile.FromWeights(Lanes.Game, (player, action) => Lanes.Weight(player, action));

    protected abstract void Update<TActions>()
        where TActions : struct, IActionCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance<TActions>(int steps)
        where TActions : struct, IActionCount
    {
        // A delegate finds the generic override once, not at every step.
        update ??= Update<TActions>;
        for (int step = 0; step < steps; step++)
        {
            if (++Step % RefreshInterval == 0)
                Lanes.Signals.Refresh();
            Lanes.Draw<TActions>();
            Lanes.Signals.Evaluate();
            update();
        }
    }
}
