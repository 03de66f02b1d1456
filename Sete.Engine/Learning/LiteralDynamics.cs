using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>The paper's Algorithm 1, line by line, in double precision.</summary>
internal sealed class LiteralDynamics(RunSetup setup, double exploration, BanditUpdate[] updates) : Dynamics
{
    private readonly PolymatrixGame game = setup.Game;
    private readonly double[][] strategies = Strategies.Uniform(setup.Game);
    private readonly PlayerStream[] streams = PlayerStream.ForPlayers(setup.Game.Players, setup.Seed);
    private readonly int[] played = new int[setup.Game.Players];
    private readonly double[] signals = new double[setup.Game.Players];
    private readonly double[] amounts = new double[setup.Game.MaxActions];
    private long stepsLearned;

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
        Array.Clear(signals);
        if (setup.Payments is { } payments)
            for (int i = 0, arc = 0; i < game.Players; i++)
                foreach (int j in game.Graph.Neighbors(i))
                {
                    var row = game.Matrix(arc++).Slice(jointAction[i] * game.Actions(j), game.Actions(j));
                    payments.Amounts(i, j, row, amounts);
                    signals[j] += amounts[jointAction[j]];
                }
        for (int i = 0; i < game.Players; i++)
            signals[i] += game.Utility(i, jointAction);
        Learn(jointAction, signals);
    }

    public void Learn(ReadOnlySpan<int> jointAction, ReadOnlySpan<double> seen)
    {
        stepsLearned++;
        for (int i = 0; i < game.Players; i++)
        {
            updates[i](strategies[i], jointAction[i], Explored(i, jointAction[i]), seen[i]);
            Strategies.RequireDistribution(strategies[i], i, stepsLearned);
        }
    }

    private double Explored(int player, int action) => (1 - exploration) * strategies[player][action] + exploration / game.Actions(player);
}
