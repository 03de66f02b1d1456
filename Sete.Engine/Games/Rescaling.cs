namespace Sete.Engine.Games;

/// <summary>How payoffs are brought into [0, 1]. If any is negative, the smallest is first subtracted from all.</summary>
public enum Rescaling
{
    /// <summary>Divide by one constant: the largest total that any player can reach.</summary>
    Global,

    /// <summary>Divide each player's payoffs by the largest total that it can reach. This reweights welfare.</summary>
    PerPlayer,
}
