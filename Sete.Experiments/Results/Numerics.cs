namespace Sete.Experiments.Results;

/// <summary>
/// Versions of the numbers that a run gives. A journal's record is reused only by the version that made it. Raise one whenever
/// its numbers change, which PinnedNumbersTests notices.
/// </summary>
internal static class Numerics
{
    /// <summary>Games, learners, payments and metrics.</summary>
    public const int Version = 2;

    /// <summary>The searches for the optimum and for equilibria, which concern only the runs that ask for them.</summary>
    public const int OptimumVersion = 2;

    /// <summary>What the manifest and the journal record.</summary>
    public static string Of(bool findsOptimum) => findsOptimum ? $"{Version}+optimum.{OptimumVersion}" : $"{Version}";
}
