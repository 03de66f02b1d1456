using Sete.Engine.Games;
using Sete.Engine.Graphs;

namespace Sete.Engine.Learning.Kernel;

/// <summary>A bandit learner on the vector kernel. Each thread plays a <see cref="Squad"/> of the players.</summary>
/// <remarks>Only correctly rounded operations are used, and no fused multiply-add, so every processor gives the same bits.</remarks>
internal sealed class KernelDynamics : Dynamics
{
    private readonly RunSetup setup;
    private readonly Action<int> advanceSquad;
    private int stepsAsked;

    /// <param name="setup">The run.</param>
    /// <param name="exploration">γ.</param>
    /// <param name="create">Makes the update for some lanes, given the whole game's faintest signals.</param>
    /// <param name="layout">By default, the quickest.</param>
    public KernelDynamics(RunSetup setup, double exploration, Func<Lanes, Faintness, BanditKernel> create, Layout? layout = null)
    {
        this.setup = setup;
        var game = setup.Game;
        var ranges = PlayerRange.Split(game.Graph, setup.Threads);
        var signals = Team.Map(ranges, range => new FixedPointSignals(setup, range));
        var faintness = signals.Select(own => own.Faintness).Aggregate(Faintness.Weaker);
        bool isBrief = ranges.Length > 1 && game.MaxActions <= byte.MaxValue;
        Board current = new(game.Players, isBrief), next = new(game.Players, isBrief);
        var barrier = new StepBarrier(ranges.Length);
        Squads = new Squad[ranges.Length];
        Team.Run(ranges.Length, part =>
        {
            var lanes = new Lanes(setup, ranges[part], signals[part], exploration);
            var table = SignalTable.Create(game, lanes, signals[part], layout);
            bool mayForecast = ranges.Length == 1 && (layout is null or Layout.Forecast) && TimelineTable.Suits(game, signals[part]);
            var forecast = mayForecast ? new Forecast(game, lanes, signals[part], always: layout is not null) : null;
            Squads[part] = new Squad(create(lanes, faintness), table, forecast, current, next, barrier);
        });
        advanceSquad = part => Squads[part].Advance(stepsAsked);
    }

    public Squad[] Squads { get; }

    /// <param name="size">The game.</param>
    /// <param name="updateNanoseconds">For each player and action.</param>
    /// <param name="straying">How many players deviate in an average step, against those of <see cref="Pga"/>.</param>
    public static Cost Cost(GameSize size, double updateNanoseconds = 0.2, double straying = 1)
    {
        double deviators = straying * size.Players * Math.Min(0.7, 0.04 + 0.05 * size.Actions), degree = size.Arcs / size.Players;
        bool dense = SignalTable.IsDense(size);
        double rowEntries = size.Actions * (dense ? size.Players : degree);

        // Everything costs more with each cache that the run outgrows.
        double perPlayer = size.Actions * updateNanoseconds + (size.Players > 500_000 ? 10 : size.Players > 30_000 ? 3.5 : 0.5);
        return new Cost(
            NanosecondsPerStep: 50 + size.Players * perPlayer + deviators * SignalTable.DeviatorNanoseconds(size),
            Bytes: size.Players * (size.Actions * rowEntries * (dense ? 2 : 4) + 28 * degree + 200 + 48 * size.Actions));
    }

    public override void Advance(int steps)
    {
        stepsAsked = steps;
        Team.Run(Squads.Length, advanceSquad);
        GC.KeepAlive(this);
    }

    public override StrategyProfile Profile() => StrategyProfile.FromWeights(setup.Game, Squads.Length, (part, profile) =>
    {
        var kernel = Squads[part].Kernel;
        var players = kernel.Lanes.Players;
        for (int lane = 0; lane < players.Count; lane++)
        {
            int player = players.First + lane;
            var weights = profile.Weights(player);
            for (int action = 0; action < weights.Length; action++)
                weights[action] = setup.Moves(player) ? kernel.Weight(lane, action) : setup.FirstProbability(player, action);
        }
        return players;
    });
}
