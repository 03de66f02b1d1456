using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>The paper's Algorithm 1, line by line, in double precision. A player with no update neither explores nor learns.</summary>
internal sealed class LiteralDynamics(RunSetup setup, double exploration, BanditUpdate?[] updates) : Dynamics, IGroup
{
    private readonly PolymatrixGame game = setup.Game;
    private readonly double[][] strategies = Strategies.First(setup);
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
    public int Sample(int player, double draw) => Strategies.Sample(strategies[player], draw, updates[player] is null ? 0 : exploration);

    public void Learn(ReadOnlySpan<int> jointAction)
    {
        Array.Clear(signals);
        if (setup.Payments is { } payments)
            for (int i = 0, arc = 0; i < game.Players; i++)
                foreach (int j in game.Graph.Neighbors(i))
                {
                    var row = game.Matrix(arc++).Slice(jointAction[i] * game.Actions(j), game.Actions(j));
                    if (updates[j] is null)
                        continue;
                    payments.Amounts(i, j, row, amounts);
                    signals[j] += amounts[jointAction[j]];
                }
        for (int i = 0; i < game.Players; i++)
            if (updates[i] is not null)
                signals[i] += game.Utility(i, jointAction);
        Learn(jointAction, signals);
    }

    public void Learn(ReadOnlySpan<int> jointAction, ReadOnlySpan<double> seen)
    {
        stepsLearned++;
        for (int i = 0; i < game.Players; i++)
        {
            updates[i]?.Invoke(strategies[i], jointAction[i], Strategies.Explored(strategies[i], jointAction[i], exploration), seen[i]);
            Strategies.RequireDistribution(strategies[i], i, stepsLearned);
        }
    }

    public void Act(Stage stage)
    {
        for (int i = 0; i < game.Players; i++)
            if (updates[i] is not null)
                stage.Draw(i, strategies[i], streams[i].Next(), exploration);
    }

    public void Learn(Stage stage) => Learn(stage.Played);
}
