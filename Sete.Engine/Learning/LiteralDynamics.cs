using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>The paper's Algorithm 1, line by line, in double precision.</summary>
internal sealed class LiteralDynamics(PolymatrixGame game, bool payments, double exploration, BanditUpdate[] updates, ulong seed) : Dynamics
{
    private readonly double[][] strategies = [.. game.ActionCounts.Select(actions => Enumerable.Repeat(1.0 / actions, actions).ToArray())];
    private readonly PlayerStream[] streams = PlayerStream.ForPlayers(game.Players, seed);
    private readonly int[] played = new int[game.Players];
    private readonly double[] received = new double[game.Players];

    public override void Advance(int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            for (int i = 0; i < game.Players; i++)
                played[i] = Sample(i, streams[i].Next());
            Learn(played);
        }
    }

    public override StrategyProfile Profile() => new(strategies);

    /// <summary>The action that a uniform draw selects from the exploration policy.</summary>
    public int Sample(int player, double draw)
    {
        int action = 0;
        for (double below = Explored(player, 0); draw >= below && action + 1 < game.Actions(player); below += Explored(player, action))
            action++;
        return action;
    }

    public void Learn(ReadOnlySpan<int> jointAction)
    {
        Array.Clear(received);
        if (payments)
            for (int i = 0, arc = 0; i < game.Players; i++)
                foreach (int j in game.Graph.Neighbors(i))
                {
                    var row = game.Matrix(arc++).Slice(jointAction[i] * game.Actions(j), game.Actions(j));
                    received[j] += row[jointAction[j]] - Spans.Min(row);
                }

        for (int i = 0; i < game.Players; i++)
            updates[i](strategies[i], jointAction[i], Explored(i, jointAction[i]), game.Utility(i, jointAction) + received[i]);
    }

    private double Explored(int player, int action) => (1 - exploration) * strategies[player][action] + exploration / game.Actions(player);
}
