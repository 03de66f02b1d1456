using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>A run of <see cref="LogLinear"/>. A turn needs only the action drawn, so strategies are worked out when looked at.</summary>
internal sealed unsafe class LogLinearTurns : HeldActions
{
    private readonly PolymatrixGame game;
    private readonly LogLinear rule;
    private readonly int actions;

    // What a player adds to its neighbours' signals: by player, its action, its arc and the neighbour's action.
    private readonly AlignedArray<double> parts;

    // By player and action: the signals, which are kept up to date as the neighbours change, and β times them at its last turn.
    private readonly AlignedArray<double> signals, exponents;
    private readonly RoughSoftmax softmax;
    private long step;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LogLinearTurns(RunSetup setup, LogLinear rule) : base(setup)
    {
        (game, this.rule, actions) = (setup.Game, rule, setup.Game.MaxActions);
        parts = new((long)game.Graph.ArcCount * actions * actions);
        (signals, exponents, softmax) = (new((long)game.Players * actions), new((long)game.Players * actions), new(actions));

        var edges = new EdgeSignals(game, setup.Payments);
        for (int i = 0; i < game.Players; i++)
            for (int link = 0; link < game.Graph.Degree(i); link++)
            {
                var edge = game.Graph.Outgoing(i, game.Graph.FirstArc(i) + link);
                var matrix = edges.Signal(edge);
                int columns = game.Actions(edge.Receiver);
                for (int b = 0; b < game.Actions(i); b++)
                    matrix.Slice(b * columns, columns).CopyTo(new Span<double>(Row(i, b) + (long)link * actions, columns));
                for (int a = 0; a < columns; a++)
                    signals.Start[(long)edge.Receiver * actions + a] += matrix[Played[i] * columns + a];
            }
    }

    public override void Advance(int steps)
    {
        for (int done = 0; done < steps; done++)
        {
            double beta = rule.BetaAt(++step);
            if (game.CommonActions == 2)
                TakeTurns<Two>(beta);
            else if (game.CommonActions == 5)
                TakeTurns<Five>(beta);
            else
                TakeTurns<Any>(beta);
        }
        GC.KeepAlive(this);
    }

    public override StrategyProfile Profile() => StrategyProfile.FromWeights(game, parts: 1, (_, profile) =>
    {
        for (int player = 0; player < game.Players; player++)
        {
            var strategy = profile.Weights(player);
            if (step == 0 || !Setup.Moves(player))
            {
                Setup.FirstStrategy(player).CopyTo(strategy);
                continue;
            }
            new ReadOnlySpan<double>(exponents.Start + (long)player * actions, strategy.Length).CopyTo(strategy);
            Simplex.Softmax(strategy);
        }
        return new(0, game.Players);
    });

    protected override void Switch(int player, int action) => Switch<Any>(player, action);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeTurns<TActions>(double beta)
        where TActions : struct, IActionCount
    {
        int size = TActions.Fixed > 0 ? TActions.Fixed : actions;
        double* own = signals.Start, scaled = exponents.Start;
        (int[] played, bool[]? movers) = (Played, Setup.Movers);
        for (int player = 0; player < played.Length; player++, own += size, scaled += size)
        {
            double draw = Random.NextDouble();
            if (movers is not null && !movers[player])
                continue;
            int action = softmax.Sample<TActions>(own, beta, scaled, TActions.Fixed > 0 ? TActions.Fixed : game.Actions(player), draw);
            if (action != played[player])
                Switch<TActions>(player, action);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Switch<TActions>(int player, int action)
        where TActions : struct, IActionCount
    {
        nint size = TActions.Fixed > 0 ? TActions.Fixed : actions;
        double* before = Row(player, Played[player]), after = Row(player, action), all = signals.Start;
        foreach (int neighbor in game.Graph.Neighbors(player))
        {
            double* theirs = all + neighbor * size;
            for (nint a = 0; a + 2 <= size; a += 2)
                (Vector128.Load(theirs + a) + (Vector128.Load(after + a) - Vector128.Load(before + a))).Store(theirs + a);
            if (size % 2 == 1)
                theirs[size - 1] += after[size - 1] - before[size - 1];
            before += size;
            after += size;
        }
        Played[player] = action;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* Row(int player, int action) =>
        parts.Start + ((long)game.Graph.FirstArc(player) * actions + (long)action * game.Graph.Degree(player)) * actions;
}
