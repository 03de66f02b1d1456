namespace Sete.Engine.Learning;

/// <summary>What a learner is told about one player of a run.</summary>
public sealed class Seat
{
    private readonly RunSetup setup;

    internal Seat(RunSetup setup, int player) => (this.setup, Player) = (setup, player);

    /// <summary>Its number, from 0.</summary>
    public int Player { get; }

    /// <summary>How many actions it has.</summary>
    public int Actions => setup.Game.Actions(Player);

    /// <summary>How many neighbours it has.</summary>
    public int Degree => setup.Game.Network.Degree(Player);

    /// <summary>Whether the run has payments, which its signals then include.</summary>
    public bool HasPayments => setup.HasPayments;

    /// <summary>Its first strategy, which the first update is given too.</summary>
    public IReadOnlyList<double> Start => field ??= setup.FirstStrategy(Player).AsReadOnly();

    /// <summary>Its own draws. They depend on the run's seed and the player alone, and nothing else reads them.</summary>
    public RandomSource Random => field ??= RandomSource.For($"seat {Player}", setup.Seed);

    internal bool StartsUniform => setup.Start is null || Spans.Min(setup.Start[Player]) == Spans.Max(setup.Start[Player]);

    /// <summary>The logarithms of its first probabilities, less the largest. They are all 0 at a uniform start.</summary>
    internal double[] LogStart()
    {
        double largest = Start.Max();
        return [.. Start.Select(probability => Math.Log(probability / largest))];
    }
}
