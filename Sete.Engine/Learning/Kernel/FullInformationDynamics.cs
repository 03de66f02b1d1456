using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// Every player sees its expected signals, and then all update. Each thread plays a
/// <see cref="FullInformationSquad"/>.
/// </summary>
internal sealed unsafe class FullInformationDynamics : Dynamics
{
    private readonly PolymatrixGame game;
    private readonly FullInformationSquad[] squads;
    private readonly StepBarrier barrier;

    // Everyone's strategies after an even and an odd number of steps, so that a thread can write while others still read.
    private readonly AlignedArray<double>[] strategies;
    private long stepsPlayed;

    /// <param name="setup">The run.</param>
    /// <param name="update">With several threads, it must not throw.</param>
    /// <param name="byPayer">
    /// Add each payer's rows apart from the payoffs, in the order of the players, and up to a shift of the receiver's signals.
    /// It takes longer, and gives the rounding that <see cref="Gradient"/>'s results have.
    /// </param>
    /// <param name="firstMemory">An action's memory at a start that is not uniform, from its probability over the largest.</param>
    public FullInformationDynamics(RunSetup setup, LaneUpdate update, bool byPayer = false, Func<double, double>? firstMemory = null)
    {
        game = setup.Game;
        long length = (long)Board.Words(game.Players) * PlayerRange.Alignment * game.MaxActions;
        strategies = [new(length), new(length)];
        squads = Team.Map(PlayerRange.Split(game.Graph, setup.Threads), players => new FullInformationSquad(
            setup, players, byPayer, update, firstMemory, strategies[0].Start));
        barrier = new StepBarrier(squads.Length);
    }

    /// <param name="size">The game.</param>
    /// <param name="updateNanoseconds">For each player and action.</param>
    /// <param name="tables">How many copies of the payoffs a step reads.</param>
    public static Cost Cost(GameSize size, double updateNanoseconds, double tables = 1)
    {
        double perPayoff = size.Payoffs > 4e6 ? 0.35 : 0.12, perPlayer = size.Players > 3000 ? 12 : 4;
        double evaluation = size.Payoffs * perPayoff + size.Arcs * 0.3 + size.Players * perPlayer;
        return new Cost(
            NanosecondsPerStep: 30 + tables * evaluation + size.Players * size.Actions * updateNanoseconds,
            Bytes: Math.Ceiling(tables) * (8 * size.Payoffs + 4 * size.Arcs) + 20 * size.Arcs + size.Players * (200 + 56 * size.Actions));
    }

    public override void Advance(int steps)
    {
        Team.Run(squads.Length, part =>
        {
            for (long step = stepsPlayed; step < stepsPlayed + steps; step++)
            {
                squads[part].Step(strategies[step & 1].Start, strategies[~step & 1].Start);
                barrier.Wait();
            }
        });
        stepsPlayed += Math.Max(0, steps);
    }

    public override StrategyProfile Profile() => StrategyProfile.FromWeights(game, squads.Length, (part, profile) =>
    {
        var players = squads[part].Players;
        for (int player = players.First; player < players.End; player++)
        {
            double* strategy = strategies[stepsPlayed & 1].Start + (long)player * game.MaxActions;
            new ReadOnlySpan<double>(strategy, game.Actions(player)).CopyTo(profile.Weights(player));
        }
        return players;
    });
}
