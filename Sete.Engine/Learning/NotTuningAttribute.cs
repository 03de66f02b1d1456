namespace Sete.Engine.Learning;

/// <summary>
/// Marks a number in a learner's constructor as one that makes another learner. Without it, a study that sweeps the number
/// takes it for a rate, and picks its best value.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class NotTuningAttribute : Attribute;
