using System.Runtime.CompilerServices;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Equilibria;

/// <summary>How much is left to learn: the players' regret on their expected signals, over that of uniform play.</summary>
internal static class Slack
{
    /// <summary>Differences under this share of the signals themselves are rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>
    /// Near a mixed equilibrium all actions are worth the same, so both regrets vanish and their ratio says nothing.
    /// The divisor is therefore at least this share of what it is when everyone plays uniformly.
    /// </summary>
    private const double LeastDivisor = 0.01;

    /// <summary>A player with more slack than this has not come half of the way from uniform play to a best response.</summary>
    private const double MostSettledSlack = 0.5;

    /// <summary>Of the run's movers. The others cannot learn, and are left out.</summary>
    public static Settling Of(RunSetup run, StrategyProfile profile)
    {
        var each = RegretsAt(run, profile);
        var counts = Team.Map(PlayerRange.Split(run.Game.Graph, run.Threads), players => Count(run, each, players));
        return new Settling(Overall(run, each), counts.Sum(part => part.Learners), counts.Sum(part => part.Unsettled));
    }

    private static double Overall(RunSetup run, Regrets[] each)
    {
        double played = each.Sum(own => own.Played);
        if (played <= Rounding * each.Sum(own => own.Magnitude))
            return 0;
        double atStart = RegretsAt(run, StrategyProfile.Uniform(run.Game)).Sum(own => own.Uniform);
        double slack = played / Math.Max(each.Sum(own => own.Uniform), LeastDivisor * atStart);
        return Math.Abs(slack - 1) <= Rounding ? 1 : slack;
    }

    private static (int Learners, int Unsettled) Count(RunSetup run, Regrets[] each, PlayerRange players)
    {
        var edges = new EdgeSignals(run.Game, run.Payments);
        int learners = 0, unsettled = 0;
        for (int player = players.First; player < players.End; player++)
        {
            var own = each[player];
            bool isClearlySettled = own.Uniform > Rounding * own.Magnitude && own.Played <= MostSettledSlack * own.Uniform;
            if (isClearlySettled)
            {
                learners++;
            }
            else if (run.Moves(player) && Stake(run.Game, edges, player) is > 0 and var stake)
            {
                learners++;
                unsettled += own.Played > MostSettledSlack * Math.Max(own.Uniform, LeastDivisor * stake) ? 1 : 0;
            }
        }
        return (learners, unsettled);
    }

    /// <summary>
    /// About what uniform play costs a player against neighbours who each hold a random action. It takes the place of the regret
    /// at the uniform profile, which for one player is often 0. The edges pull in no common direction, so their squares add up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Stake(PolymatrixGame game, EdgeSignals edges, int player)
    {
        double stake = 0;
        for (int arc = game.Graph.FirstArc(player), actions = game.Actions(player); arc < game.Graph.FirstArc(player + 1); arc++)
        {
            var signals = edges.Signal(game.Graph.Incoming(player, arc));
            double total = 0;
            for (int row = 0; row < signals.Length; row += actions)
            {
                double best = Spans.Max(signals.Slice(row, actions));
                foreach (double signal in signals.Slice(row, actions))
                    total += best - signal;
            }
            double regret = total / signals.Length;
            if (regret > Rounding * Math.Max(Spans.Max(signals), -Spans.Min(signals)))
                stake = double.Hypot(stake, regret);
        }
        return stake;
    }

    private static Regrets[] RegretsAt(RunSetup run, StrategyProfile profile)
    {
        var game = run.Game;
        var each = new Regrets[game.Players];
        PlayerRange.ForAll(game.Graph, run.Threads, players =>
        {
            double[] signals = new double[game.MaxActions], amounts = new double[game.MaxActions];
            for (int player = players.First; player < players.End; player++)
            {
                if (!run.Moves(player))
                    continue;
                var own = signals.AsSpan(0, game.Actions(player));
                ExpectedSignals(game, profile, run.Payments, player, own, amounts);
                each[player] = Regrets.Of(profile[player], own);
            }
        });
        return each;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ExpectedSignals(
        PolymatrixGame game, StrategyProfile profile, RunPayments? payments, int player, Span<double> signals, Span<double> amounts)
    {
        var graph = game.Graph;
        signals.Clear();
        for (int arc = graph.FirstArc(player); arc < graph.FirstArc(player + 1); arc++)
        {
            var theirs = profile[graph.Head(arc)];
            Spans.AddRowDots(game.Matrix(arc), theirs, signals);
            if (payments is null)
                continue;
            game.PrefetchReverse(arc);
            var theirPayoffs = game.Matrix(graph.ReverseArcs[arc]);
            for (int b = 0; b < theirs.Length; b++)
            {
                payments.Amounts(graph.Head(arc), player, theirPayoffs.Slice(b * signals.Length, signals.Length), amounts);
                for (int a = 0; a < signals.Length; a++)
                    signals[a] += theirs[b] * amounts[a];
            }
        }
    }

    /// <summary>The regret of π, the regret of uniform play, and the size of the largest signal.</summary>
    private readonly record struct Regrets(double Played, double Uniform, double Magnitude)
    {
        public static Regrets Of(ReadOnlySpan<double> strategy, ReadOnlySpan<double> signals)
        {
            double best = Spans.Max(signals), played = 0, total = 0;
            for (int a = 0; a < signals.Length; a++)
            {
                played += strategy[a] * (best - signals[a]);
                total += best - signals[a];
            }
            return new Regrets(played, total / signals.Length, Math.Max(best, -Spans.Min(signals)));
        }
    }
}
