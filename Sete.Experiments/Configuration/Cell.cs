using Sete.Engine.Equilibria;
using Sete.Engine.Learning;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>One point of the grid: everything about a run but its seed.</summary>
internal sealed record Cell
{
    /// <summary>Its coordinates and settings, as the manifest keeps them.</summary>
    public required CellInfo Info { get; init; }

    public required GamePlan Game { get; init; }

    /// <summary>For checks. A run takes a <see cref="NewLearner"/>.</summary>
    public required Learner Learner { get; init; }

    /// <summary>Each run gets its own, so that what a user's class keeps in its fields cannot pass between runs.</summary>
    public required Func<Learner> NewLearner { get; init; }

    /// <summary>Null without payments.</summary>
    public required Func<PaymentRule>? NewPaymentRule { get; init; }

    /// <summary>When and how it is measured.</summary>
    public required Observation Observation { get; init; }

    /// <summary>Its start and its minority, whose learner is new too.</summary>
    public required Func<Population> NewPopulation { get; init; }

    /// <summary>What one run takes, besides its game.</summary>
    public required Cost Cost { get; init; }

    public required Extras Extras { get; init; }

    public CellCoordinates Coordinates => Info.Coordinates;

    public CellKey Key => Info.Key;
}

/// <summary>What a run records beyond its metrics.</summary>
/// <param name="FindsOptimum">Its game's optimal welfare.</param>
/// <param name="SavesPlayers">Each of its players.</param>
/// <param name="Compares">Its game's welfare under each concept.</param>
/// <param name="Deviations">How many of its payers are each tried without paying.</param>
internal sealed record Extras(bool FindsOptimum, bool SavesPlayers, bool Compares, int Deviations)
{
    /// <summary>Whether its game is searched, once for all the runs that meet it.</summary>
    public bool SolvesGame => FindsOptimum || Compares;
}
