using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>A full-information learner with an update for each player, on the kernel's sums. It checks what each update leaves.</summary>
internal sealed unsafe class PlayerUpdates : Dynamics
{
    private readonly PolymatrixGame game;
    private readonly FullInformationUpdate?[] updates;
    private readonly ActionValueTable table;
    private readonly Relay relay;
    private readonly int stride;

    // By player: the signals, and the strategies after an even and an odd number of steps.
    private readonly AlignedArray<Vector<double>> signals;
    private readonly AlignedArray<double>[] strategies;
    private long stepsPlayed;

    public PlayerUpdates(RunSetup setup, FullInformationUpdate?[] updates, bool areIndependent)
    {
        (game, this.updates, stride) = (setup.Game, updates, ActionValueTable.Stride(setup.Game.MaxActions));
        (table, relay) = (new(setup, new PlayerRange(0, game.Players), byPayer: false), new(setup, areIndependent));
        signals = new((long)game.Players * stride);
        strategies = [new((long)game.Players * game.MaxActions), new((long)game.Players * game.MaxActions)];
        for (int player = 0; player < game.Players; player++)
            setup.FirstStrategy(player).CopyTo(Strategy(player, step: 0));
    }

    public override void Advance(int steps)
    {
        relay.Play(stepsPlayed + 1, stepsPlayed + steps, Evaluate, Update);
        stepsPlayed += Math.Max(0, steps);
    }

    public override StrategyProfile Profile() => StrategyProfile.FromWeights(game, (player, action) => Strategy(player, stepsPlayed)[action]);

    private void Evaluate(PlayerRange players, long step)
    {
        double* current = strategies[~step & 1].Start;
        Vector<double>* values = signals.Start + (long)players.First * stride;
        if (game.MaxActions == 2)
            table.Evaluate<Two>(players.First, players.Count, current, values);
        else if (game.MaxActions == 5)
            table.Evaluate<Five>(players.First, players.Count, current, values);
        else
            table.Evaluate<Any>(players.First, players.Count, current, values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(PlayerRange players, long step)
    {
        for (int player = players.First; player < players.End; player++)
        {
            Span<double> before = Strategy(player, step - 1), strategy = Strategy(player, step);
            for (int action = 0; action < strategy.Length; action++)
                strategy[action] = before[action];
            updates[player]?.Invoke(strategy, new Span<double>(signals.Start + (long)player * stride, strategy.Length));
            Strategies.RequireDistribution(strategy, player, step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Strategy(int player, long step) => new(strategies[step & 1].Start + (long)player * game.MaxActions, game.Actions(player));
}
