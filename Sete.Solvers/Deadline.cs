using System.Diagnostics;

namespace Sete.Solvers;

/// <summary>When a search must stop.</summary>
internal sealed class Deadline(TimeSpan? limit)
{
    public const int DefaultSeconds = 20;

    private readonly long start = Stopwatch.GetTimestamp();

    /// <summary>No clock: the search stops after a fixed amount of work, so that its answer is the same on every run.</summary>
    public static Deadline FixedWork { get; } = new(TimeSpan.MaxValue);

    public TimeSpan Left => (limit ?? TimeSpan.FromSeconds(DefaultSeconds)) - Stopwatch.GetElapsedTime(start);

    public bool HasPassed => Left <= TimeSpan.Zero;
}
