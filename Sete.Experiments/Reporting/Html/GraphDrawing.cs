using Sete.Engine;
using Sete.Engine.Graphs;

namespace Sete.Experiments.Reporting;

/// <summary>A small graph as SVG, laid out by Fruchterman and Reingold's forces from a fixed start.</summary>
internal static class GraphDrawing
{
    private const int Size = 300, Margin = 10, Rounds = 200;

    public static string Svg(Graph graph)
    {
        var (xs, ys) = Layout(graph);
        double extent = Math.Max(1e-9, Math.Max(xs.Max() - xs.Min(), ys.Max() - ys.Min()));
        int[] Pixels(double[] values) => [.. values.Select(value => (int)Math.Round(Size / 2.0 + (value - (values.Min() + values.Max()) / 2) / extent * (Size - 2 * Margin)))];
        string[] points = [.. Pixels(xs).Zip(Pixels(ys), (x, y) => $"{x} {y}")];
        return $"<svg viewBox=\"0 0 {Size} {Size}\" role=\"img\" aria-label=\"A drawing of the graph\">"
            + $"<path class=\"edges\" d=\"{string.Concat(graph.Edges().Select(edge => $"M{points[edge.From]} {points[edge.To]}"))}\"/>"
            + $"<path class=\"players\" d=\"{string.Concat(points.Select(point => $"M{point}h0"))}\"/></svg>";
    }

    private static (double[] Xs, double[] Ys) Layout(Graph graph)
    {
        int players = graph.Players;
        var random = new RandomSource(0);
        double[] Start() => [.. Enumerable.Range(0, players).Select(_ => (random.NextDouble() - 0.5) * Math.Sqrt(players))];
        double[] xs = Start(), ys = Start();
        for (int round = 0; round < Rounds; round++)
            for (int i = 0; i < players; i++)
            {
                // A pull to the centre keeps separate components in view.
                double dx = -0.3 * xs[i], dy = -0.3 * ys[i];
                for (int j = 0; j < players; j++)
                {
                    double x = xs[i] - xs[j], y = ys[i] - ys[j], square = x * x + y * y + 1e-6;
                    (dx, dy) = (dx + x / square, dy + y / square);
                }
                foreach (int j in graph.Neighbors(i))
                {
                    double x = xs[i] - xs[j], y = ys[i] - ys[j], distance = Math.Sqrt(x * x + y * y);
                    (dx, dy) = (dx - x * distance, dy - y * distance);
                }
                double cooling = 1 - (double)round / Rounds, step = Math.Min(1, 0.5 * Math.Sqrt(players) * cooling * cooling / (Math.Sqrt(dx * dx + dy * dy) + 1e-9));
                (xs[i], ys[i]) = (xs[i] + step * dx, ys[i] + step * dy);
            }
        return (xs, ys);
    }
}
