using Sete.Engine.Catalogues;

namespace Sete.Engine.Graphs;

/// <summary>Each player gets the same number of stubs, which are paired at random. Loops and repeats are dropped.</summary>
/// <param name="degree">Stubs per player.</param>
public sealed class ConfigurationModel(int degree) : Topology
{
    private readonly int degree = Require.AtLeast(degree, 0);

    internal static Entry<Topology> Entry { get; } = new(
        "configuration-model",
        "Stubs paired at random, with loops and repeated edges dropped.",
        [Parameter.Whole("degree", "Stubs per player.", "6", 0)],
        arguments => new ConfigurationModel(arguments.Whole("degree")));

    internal override string? Problem(int players) => DegreeProblem(degree, players);

    internal override double ExpectedEdges(int players) => degree / 2.0 * players;

    /// <inheritdoc/>
    protected override IEnumerable<(int From, int To)> Edges(int players, RandomSource random) =>
        PairedAtRandom(Stubs(players, degree), random);
}
