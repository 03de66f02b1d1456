namespace Sete.Engine.Learning;

/// <summary>A rough estimate, fitted on the machine of docs/performance.md. It never depends on the host, so shards agree on it.</summary>
internal readonly record struct Cost(double NanosecondsPerStep, double Bytes);
