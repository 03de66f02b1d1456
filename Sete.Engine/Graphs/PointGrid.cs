namespace Sete.Engine.Graphs;

/// <summary>Uniform points in the unit square, bucketed so that a search looks only at nearby cells.</summary>
internal sealed class PointGrid
{
    private readonly (double X, double Y)[] points;
    private readonly ILookup<int, int> cells;
    private readonly int side;

    public PointGrid(int count, RandomSource random)
    {
        points = [.. Enumerable.Range(0, count).Select(_ => (random.NextDouble(), random.NextDouble()))];
        side = (int)Math.Ceiling(Math.Sqrt(count / 2.0));
        cells = Enumerable.Range(0, count).ToLookup(i => Cell(points[i].Y) * side + Cell(points[i].X));
    }

    /// <summary>The other points at most that far away, with their squared distances.</summary>
    public List<(double Square, int Point)> Within(int point, double radius)
    {
        var (x, y) = points[point];
        var found = new List<(double, int)>();
        for (int row = Cell(y - radius); row <= Cell(y + radius); row++)
            for (int column = Cell(x - radius); column <= Cell(x + radius); column++)
                foreach (int other in cells[row * side + column])
                {
                    double dx = points[other].X - x, dy = points[other].Y - y, square = dx * dx + dy * dy;
                    if (other != point && square <= radius * radius)
                        found.Add((square, other));
                }
        return found;
    }

    /// <summary>The k nearest other points; there must be that many.</summary>
    public int[] Nearest(int point, int k)
    {
        for (double radius = Math.Sqrt(0.6 * (k + 1) / points.Length); ; radius *= 1.5)
        {
            var found = Within(point, radius);
            if (found.Count < k)
                continue;
            found.Sort();
            return [.. found.Take(k).Select(near => near.Point)];
        }
    }

    private int Cell(double coordinate) => Math.Clamp((int)(coordinate * side), 0, side - 1);
}
