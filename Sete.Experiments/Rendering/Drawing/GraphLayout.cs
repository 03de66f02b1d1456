using ScottPlot;
using Sete.Engine;
using Sete.Engine.Graphs;

namespace Sete.Experiments.Rendering;

/// <summary>Places for a small graph's nodes, by Fruchterman and Reingold's forces from a fixed start.</summary>
internal static class GraphLayout
{
    private const int Rounds = 200, SpreadingRounds = 60;

    /// <summary>Places within a box of that size, which keep a distance where they can.</summary>
    public static Coordinates[] Of(Graph graph, double width, double height, double distance)
    {
        var (xs, ys) = Forces(graph);
        TurnFlat(xs, ys);
        Stretch(xs, width);
        Stretch(ys, height);
        for (int round = 0; round < SpreadingRounds; round++)
        {
            Spread(xs, ys, distance);
            Stretch(xs, width);
            Stretch(ys, height);
        }
        return [.. xs.Zip(ys, (x, y) => new Coordinates(Math.Round(x), Math.Round(y)))];
    }

    private static (double[] Xs, double[] Ys) Forces(Graph graph)
    {
        int players = graph.Players;
        var random = new RandomSource(0);
        double[] Start() => [.. Enumerable.Range(0, players).Select(_ => (random.NextDouble() - 0.5) * Math.Sqrt(players))];
        double[] xs = Start(), ys = Start();
        for (int round = 0; round < Rounds; round++)
        {
            double cooling = 1 - (double)round / Rounds;
            double reach = 0.5 * Math.Sqrt(players) * cooling * cooling;
            for (int i = 0; i < players; i++)
            {
                var (dx, dy) = Force(graph, xs, ys, i);
                double step = Math.Min(1, reach / (Math.Sqrt(dx * dx + dy * dy) + 1e-9));
                xs[i] += step * dx;
                ys[i] += step * dy;
            }
        }
        return (xs, ys);
    }

    private static (double X, double Y) Force(Graph graph, double[] xs, double[] ys, int i)
    {
        // A pull to the centre keeps separate components in view.
        double dx = -0.3 * xs[i], dy = -0.3 * ys[i];
        for (int j = 0; j < xs.Length; j++)
        {
            double x = xs[i] - xs[j], y = ys[i] - ys[j], square = x * x + y * y + 1e-6;
            dx += x / square;
            dy += y / square;
        }
        foreach (int j in graph.Neighbors(i))
        {
            double x = xs[i] - xs[j], y = ys[i] - ys[j], length = Math.Sqrt(x * x + y * y);
            dx -= x * length;
            dy -= y * length;
        }
        return (dx, dy);
    }

    /// <summary>Turns the longest direction sideways. It uses square roots alone, which every system rounds alike.</summary>
    private static void TurnFlat(double[] xs, double[] ys)
    {
        double meanX = xs.Average(), meanY = ys.Average();
        double excess = xs.Sum(x => (x - meanX) * (x - meanX)) - ys.Sum(y => (y - meanY) * (y - meanY));
        double covariance = 2 * xs.Zip(ys, (x, y) => (x - meanX) * (y - meanY)).Sum();
        double doubledCosine = excess / (Math.Sqrt(excess * excess + covariance * covariance) + 1e-12);
        double cosine = Math.Sqrt((1 + doubledCosine) / 2);
        double sine = Math.CopySign(Math.Sqrt((1 - doubledCosine) / 2), covariance);
        for (int i = 0; i < xs.Length; i++)
            (xs[i], ys[i]) = (cosine * xs[i] + sine * ys[i], cosine * ys[i] - sine * xs[i]);
    }

    private static void Stretch(double[] values, double size)
    {
        double least = values.Min(), span = values.Max() - least;
        for (int i = 0; i < values.Length; i++)
            values[i] = span < 1e-3 ? size / 2 : (values[i] - least) / span * size;
    }

    /// <summary>Pushes apart the nodes of a tight cluster.</summary>
    private static void Spread(double[] xs, double[] ys, double distance)
    {
        for (int i = 0; i < xs.Length; i++)
            for (int j = 0; j < i; j++)
            {
                double x = xs[i] - xs[j], y = ys[i] - ys[j], length = Math.Sqrt(x * x + y * y) + 1e-9;
                double push = Math.Max(0, distance - length) / length / 4;
                (xs[i], ys[i]) = (xs[i] + push * x, ys[i] + push * y);
                (xs[j], ys[j]) = (xs[j] - push * x, ys[j] - push * y);
            }
    }
}
