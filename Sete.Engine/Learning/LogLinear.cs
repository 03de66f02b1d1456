using System.Runtime.CompilerServices;
using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// Log-linear learning (Blume). In each step the players take turns to redraw their actions with probability ∝ exp(β u),
/// where u is the signal of each action against the neighbours' current ones. A strategy is what the player last drew from.
/// </summary>
/// <param name="beta">β, once it has risen.</param>
/// <param name="initialBeta">Where β starts its geometric rise.</param>
/// <param name="riseSteps">How long the rise takes. At 0, β is constant.</param>
public sealed class LogLinear(double beta, double initialBeta = 1, int riseSteps = 0) : Learner
{
    private const double SmallestBeta = 1e-9, LargestBeta = 1e12;

    private readonly double beta = Require.Between(beta, 0, LargestBeta);
    private readonly double initialBeta = Require.Between(initialBeta, SmallestBeta, LargestBeta);
    private readonly int riseSteps = Require.AtLeast(riseSteps, 0);

    internal static Entry<Learner> Entry { get; } = new(
        "log-linear",
        "Players take turns to make a noisy best reply to their neighbours' actions.",
        [
            Parameter.Tuning("beta", "How sharply better actions are preferred, at the end of the rise.", "1000000", 0, LargestBeta),
            Parameter.Tuning("initialBeta", "Where beta starts its geometric rise.", "1", SmallestBeta, LargestBeta),
            Parameter.Whole("riseSteps", "How long the rise takes. At 0, beta is constant.", "T", 0) with { IsTuning = true },
        ],
        arguments => new LogLinear(arguments.Number("beta"), arguments.Number("initialBeta"), arguments.Whole("riseSteps")));

    internal override bool TakesStart => true;

    /// <inheritdoc/>
    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) => new Turns(setup, this);

    internal override IGroup StartGroup(RunSetup setup) => new Turns(setup, this);

    internal override Cost Cost(GameSize size) => new(
        NanosecondsPerStep: 50 + size.Players * (8 + 3 * size.Actions) + size.Arcs * size.Actions * (size.Payoffs > 4e6 ? 1.5 : 0.2),
        Bytes: 8 * size.Payoffs + 20 * size.Arcs + size.Players * (100 + 32 * size.Actions));

    internal double BetaAt(long step) =>
        step >= riseSteps ? beta : initialBeta * Math.Pow(beta / initialBeta, (double)step / riseSteps);

    internal sealed class Turns : HeldActions
    {
        private readonly PolymatrixGame game;
        private readonly LogLinear rule;
        private readonly int actions;

        // Each arc's part of its receiver's signal, with a row for each of the sender's actions.
        private readonly double[] parts;

        // By player and action. The signals are kept up to date as the neighbours change.
        private readonly double[] signals, strategies;
        private long step;

        public Turns(RunSetup setup, LogLinear rule) : base(setup)
        {
            (game, this.rule, actions) = (setup.Game, rule, setup.Game.MaxActions);
            parts = new double[checked(game.Graph.ArcCount * actions * actions)];
            (signals, strategies) = (new double[game.Players * actions], new double[game.Players * actions]);

            var edges = new EdgeSignals(game, setup.Payments);
            for (int i = 0, arc = 0; i < game.Players; i++)
            {
                setup.FirstStrategy(i).CopyTo(Own(strategies, i));
                foreach (int j in game.Graph.Neighbors(i))
                {
                    edges.Signal(game.Graph.Outgoing(i, arc)).CopyTo(parts.AsSpan(arc * actions * actions));
                    var row = Row(arc++, Played[i], game.Actions(j));
                    for (int a = 0; a < row.Length; a++)
                        Own(signals, j)[a] += row[a];
                }
            }
        }

        public override void Advance(int steps)
        {
            for (int done = 0; done < steps; done++)
            {
                double beta = rule.BetaAt(++step);
                for (int player = 0; player < game.Players; player++)
                    if (Setup.Moves(player))
                        Redraw(player, beta);
                    else
                        Random.Skip(1);
            }
        }

        public override StrategyProfile Profile() =>
            StrategyProfile.FromWeights(game, (player, action) => Own(strategies, player)[action]);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Redraw(int player, double beta)
        {
            Span<double> strategy = Own(strategies, player), own = Own(signals, player);
            for (int a = 0; a < own.Length; a++)
                strategy[a] = beta * own[a];
            Simplex.Softmax(strategy);

            int action = 0;
            double draw = Random.NextDouble();
            for (int a = 0; a + 1 < strategy.Length; a++)
                action += (draw -= strategy[a]) >= 0 ? 1 : 0;
            if (action != Played[player])
                Switch(player, action);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Switch(int player, int action)
        {
            int arc = game.Graph.FirstArc(player);
            foreach (int neighbor in game.Graph.Neighbors(player))
            {
                var theirs = Own(signals, neighbor);
                ReadOnlySpan<double> before = Row(arc, Played[player], theirs.Length), after = Row(arc++, action, theirs.Length);
                for (int a = 0; a < theirs.Length; a++)
                    theirs[a] += after[a] - before[a];
            }
            Played[player] = action;
        }

        private Span<double> Own(double[] all, int player) => all.AsSpan(player * actions, game.Actions(player));

        private ReadOnlySpan<double> Row(int arc, int action, int length) =>
            parts.AsSpan(arc * actions * actions + action * length, length);
    }
}
