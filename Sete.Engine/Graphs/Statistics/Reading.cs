namespace Sete.Engine.Graphs;

/// <summary>A <see cref="GraphStatistic"/> of one graph.</summary>
/// <param name="Value">Null where it is undefined, or was skipped.</param>
/// <param name="IsSampled">Whether it is an estimate from a sample.</param>
/// <param name="IsSkipped">Whether it would have taken too long.</param>
internal readonly record struct Reading(double? Value, bool IsSampled = false, bool IsSkipped = false);
