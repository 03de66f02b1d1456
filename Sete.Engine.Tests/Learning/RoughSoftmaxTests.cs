using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Tests;

public unsafe class RoughSoftmaxTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(256)]
    public void It_draws_the_exact_action_at_every_distance_from_a_boundary(int actions)
    {
        var (softmax, random) = (new RoughSoftmax(actions), new RandomSource(0));
        double* signals = stackalloc double[actions], exponents = stackalloc double[actions];
        for (int trial = 0; trial < 100_000 / actions; trial++)
        {
            double beta = Math.Pow(10, 5 * random.NextDouble() - 1);
            double[] strategy = [.. Enumerable.Range(0, actions).Select(a => beta * (signals[a] = random.NextDouble()))];
            Simplex.Softmax(strategy);
            double boundary = strategy.Take(random.NextIndex(actions + 1)).Sum();
            double offset = (random.NextDouble() - 0.5) * Math.Pow(0.1, random.NextIndex(10));
            double draw = Math.Clamp(boundary + offset, 0, Math.BitDecrement(1));

            int action = actions switch
            {
                2 => softmax.Sample<Two>(signals, beta, exponents, actions, draw),
                5 => softmax.Sample<Five>(signals, beta, exponents, actions, draw),
                _ => softmax.Sample<Any>(signals, beta, exponents, actions, draw),
            };
            Assert.Equal(softmax.SampleExactly(new ReadOnlySpan<double>(exponents, actions), draw), action);
        }
    }
}
