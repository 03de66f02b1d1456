using System.Numerics;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>Runs an update that is written for one player in each lane in turn, and checks what it leaves.</summary>
internal sealed unsafe class PlayerUpdates(Game game, FullInformationUpdate?[] updates)
{
    private readonly double[] strategy = new double[game.MaxActions], signals = new double[game.MaxActions];
    private long step;

    public void Update(in LaneBlock block)
    {
        if (block.FirstPlayer == 0)
            step++;
        int width = Vector<double>.Count;
        for (int lane = 0; lane < Math.Min(width, game.Players - block.FirstPlayer); lane++)
        {
            int player = block.FirstPlayer + lane, actions = game.Actions(player);
            double* ownStrategy = (double*)block.Strategy + lane, ownSignals = (double*)block.Signals + lane;
            for (int a = 0; a < actions; a++)
                (strategy[a], signals[a]) = (ownStrategy[a * width], ownSignals[a * width]);
            updates[player]?.Invoke(strategy.AsSpan(0, actions), signals.AsSpan(0, actions));
            Strategies.RequireDistribution(strategy.AsSpan(0, actions), player, step);
            for (int a = 0; a < actions; a++)
                ownStrategy[a * width] = strategy[a];
        }
    }
}
