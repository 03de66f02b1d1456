namespace Sete.Engine.Learning;

/// <summary>What <see cref="AdaptivePga"/> divides a step by.</summary>
public enum Normalizer
{
    /// <summary>A running root mean square that includes the step's own signal. It undervalues rare large payoffs.</summary>
    Running,

    /// <summary>The root mean square of all earlier centred signals. The step's own signal cannot shrink it.</summary>
    Earlier,
}
