namespace Sete.Engine.Equilibria;

/// <summary>A part of the definition of SETE, M-SETE or CM-SETE.</summary>
public enum Condition
{
    /// <summary>No payment is negative.</summary>
    Nonnegativity,

    /// <summary>No player gains more by deviating than the payments that it would forfeit.</summary>
    Stability,

    /// <summary>No player pays a group more than that group's deviation could cost it.</summary>
    Compatibility,

    /// <summary>The mediator's charges add up to zero.</summary>
    BudgetBalance,

    /// <summary>Each player gets at least its threat value.</summary>
    Participation,

    /// <summary>Participation could be neither shown nor refuted: no threat that was found holds the player down to what it gets.</summary>
    UnprovenParticipation,
}
