using System.Runtime.CompilerServices;
using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning;

/// <summary>The paper's Algorithm 1, line by line, in double precision. A player with no update neither explores nor learns.</summary>
internal sealed class LiteralDynamics(RunSetup setup, double exploration, BanditUpdate?[] updates, bool areIndependent = false)
    : Dynamics, IGroup
{
    private readonly PolymatrixGame game = setup.Game;
    private readonly PlayerRange everyone = new(0, setup.Game.Players);
    private readonly Relay relay = new(setup, areIndependent);
    private readonly double[][] strategies = Strategies.First(setup);
    private readonly PlayerStream[] streams = PlayerStream.ForPlayers(setup.Game.Players, setup.Seed);
    private readonly double[] signals = new double[setup.Game.Players];

    // The joint actions of even and odd steps, so that a player can draw its next action while others still read the last.
    private readonly int[][] played = [new int[setup.Game.Players], new int[setup.Game.Players]];
    private long stepsLearned;

    public override void Advance(int steps)
    {
        if (steps <= 0)
            return;
        long last = stepsLearned + steps;
        Draw(everyone, stepsLearned + 1);
        relay.Play(stepsLearned + 1, last, (players, step) => Observe(players, played[step & 1]), (players, step) =>
        {
            Update(players, step, played[step & 1], signals);
            if (step < last)
                Draw(players, step + 1);
        });
        stepsLearned = last;
    }

    public override StrategyProfile Profile() => new(strategies);

    /// <summary>The action that a uniform draw selects from the exploration policy.</summary>
    public int Sample(int player, double draw) => Strategies.Sample(strategies[player], draw, updates[player] is null ? 0 : exploration);

    public void Learn(ReadOnlySpan<int> jointAction)
    {
        Observe(everyone, jointAction);
        Learn(jointAction, signals);
    }

    public void Learn(ReadOnlySpan<int> jointAction, ReadOnlySpan<double> seen) => Update(everyone, ++stepsLearned, jointAction, seen);

    public void Act(Stage stage)
    {
        for (int i = 0; i < game.Players; i++)
            if (updates[i] is not null)
                stage.Draw(i, strategies[i], streams[i].Next(), exploration);
    }

    public void Learn(Stage stage) => Learn(stage.Played);

    private void Draw(PlayerRange players, long step)
    {
        for (int i = players.First; i < players.End; i++)
            played[step & 1][i] = Sample(i, streams[i].Next());
    }

    /// <summary>A player's signal is what its neighbours pay it, and its utility.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Observe(PlayerRange players, ReadOnlySpan<int> jointAction)
    {
        var graph = game.Graph;
        for (int i = players.First; i < players.End; i++)
        {
            if (updates[i] is null)
                continue;
            double received = 0;
            for (int arc = graph.FirstArc(i), actions = game.Actions(i); setup.Payments is { } payments && arc < graph.FirstArc(i + 1); arc++)
            {
                var edge = graph.Incoming(i, arc);
                var row = game.Matrix(edge.Arc).Slice(jointAction[edge.Sender] * actions, actions);
                received += payments.Amount(edge.Sender, i, row, jointAction[i]);
            }
            signals[i] = received + game.Utility(i, jointAction);
        }
    }

    private void Update(PlayerRange players, long step, ReadOnlySpan<int> jointAction, ReadOnlySpan<double> seen)
    {
        for (int i = players.First; i < players.End; i++)
        {
            updates[i]?.Invoke(strategies[i], jointAction[i], Strategies.Explored(strategies[i], jointAction[i], exploration), seen[i]);
            Strategies.RequireDistribution(strategies[i], i, step);
        }
    }
}
