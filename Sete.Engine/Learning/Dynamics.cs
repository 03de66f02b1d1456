using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>A run in progress. The caller decides when to look at it, and looking changes nothing.</summary>
public abstract class Dynamics
{
    /// <summary>Plays that many more steps.</summary>
    public abstract void Advance(int steps);

    /// <summary>The current strategies π, without exploration.</summary>
    public abstract StrategyProfile Profile();
}
