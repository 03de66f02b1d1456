using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>Players who see their expected signals against the stage's policies. They draw actions too, for the others.</summary>
internal sealed class FullInformationGroup : IGroup
{
    private readonly PolymatrixGame game;
    private readonly FullInformationUpdate?[] updates;
    private readonly double[][] strategies;
    private readonly PlayerStream[] streams;
    private readonly double[] signals;

    // By arc, its part of its player's signal, with a row for each of the neighbour's actions.
    private readonly double[][] parts;
    private long stepsLearned;

    public FullInformationGroup(RunSetup setup, FullInformationUpdate?[] updates)
    {
        (game, this.updates) = (setup.Game, updates);
        strategies = Strategies.First(setup);
        streams = PlayerStream.ForPlayers(game.Players, setup.Seed);
        signals = new double[game.MaxActions];
        parts = new double[game.Graph.ArcCount][];
        var edges = new EdgeSignals(game, setup.Payments);
        for (int player = 0; player < game.Players; player++)
            for (int arc = game.Graph.FirstArc(player); setup.Moves(player) && arc < game.Graph.FirstArc(player + 1); arc++)
                parts[arc] = edges.Signal(game.Graph.Incoming(player, arc)).ToArray();
    }

    public void Act(Stage stage)
    {
        for (int player = 0; player < game.Players; player++)
            if (updates[player] is not null)
                stage.Draw(player, strategies[player], streams[player].Next());
    }

    public void Learn(Stage stage)
    {
        stepsLearned++;
        for (int player = 0; player < game.Players; player++)
        {
            if (updates[player] is not { } update)
                continue;
            var own = signals.AsSpan(0, game.Actions(player));
            own.Clear();
            for (int arc = game.Graph.FirstArc(player); arc < game.Graph.FirstArc(player + 1); arc++)
            {
                double[] theirs = stage.Policies[game.Graph.Head(arc)];
                for (int b = 0; b < theirs.Length; b++)
                    for (int a = 0; a < own.Length; a++)
                        own[a] += theirs[b] * parts[arc][b * own.Length + a];
            }
            update(strategies[player], own);
            Strategies.RequireDistribution(strategies[player], player, stepsLearned);
        }
    }

    public StrategyProfile Profile() => new(strategies);
}
