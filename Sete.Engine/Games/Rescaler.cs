using System.Runtime.CompilerServices;
using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>Applies a <see cref="Rescaling"/> in place, so that a large game is never held twice.</summary>
internal static class Rescaler
{
    public static void Apply(PolymatrixGame game, Rescaling rescaling, int threads = 1)
    {
        var units = game.Units;
        var ranges = PlayerRange.Split(game.Graph, threads);
        double lowest = Math.Min(0, Team.Map(ranges, players => Spans.Min(game.PayoffsOf(players))).Min());

        var reach = new double[game.Players];
        Team.Run(ranges.Length, part => ShiftAndMeasure(game, ranges[part], lowest, reach));

        double largest = reach.Max();
        Team.Run(ranges.Length, part =>
        {
            for (int player = ranges[part].First; player < ranges[part].End; player++)
            {
                double divisor = rescaling == Rescaling.Global ? largest : reach[player];
                if (divisor == 0)
                    continue;
                Spans.Divide(game.PayoffsOf(player), divisor);
                units.Divisors[player] *= divisor;
            }
        });
    }

    /// <summary>Subtracts the lowest payoff, and finds the most that each player can then get. An idle arc has nothing to shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ShiftAndMeasure(PolymatrixGame game, PlayerRange players, double lowest, double[] reach)
    {
        var totals = new double[game.MaxActions];
        for (int player = players.First; player < players.End; player++)
        {
            var most = totals.AsSpan(0, game.Actions(player));
            most.Clear();
            int shifted = 0;
            for (int arc = game.Graph.FirstArc(player); arc < game.Graph.FirstArc(player + 1); arc++)
            {
                var matrix = game.Matrix(arc);
                if (lowest < 0 && !game.IsIdle(arc))
                {
                    shifted++;
                    foreach (ref double payoff in matrix)
                        payoff -= lowest;
                }
                int columns = game.Actions(game.Graph.Head(arc));
                for (int action = 0; action < most.Length; action++)
                    most[action] += Spans.Max(matrix.Slice(action * columns, columns));
            }
            reach[player] = Spans.Max(most);
            game.Units.Offsets[player] += shifted * lowest * game.Units.Divisors[player];
        }
    }
}
