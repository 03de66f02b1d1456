namespace Sete.Engine.Tests;

public class SimplexTests
{
    [Fact]
    public void A_projection_meets_its_optimality_conditions() => Assert.All(Samples.Seeds(500), random =>
    {
        double scale = Math.Pow(10, random.NextIndex(5) - 2);
        double[] point = [.. Enumerable.Range(0, 1 + random.NextIndex(12)).Select(_ => scale * (random.NextIndex(9) - 4 + random.NextIndex(2) * random.NextDouble()))], projected = [.. point];
        Simplex.Project(projected);

        // One threshold is subtracted on the support, and no coordinate off it is above that.
        double threshold = point.Max() - projected.Max();
        Assert.Equal(1, projected.Sum(), 1e-12);
        Assert.All(projected, (probability, a) => Assert.Equal(Math.Max(0, point[a] - threshold), probability, 1e-12));
    });

    [Fact]
    public void A_huge_coordinate_takes_everything()
    {
        double[] point = [0.5, 1e300, 0.5];
        Simplex.Project(point);
        Assert.Equal([0, 1, 0], point);
    }
}
