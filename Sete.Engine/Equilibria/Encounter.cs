using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>What a <see cref="PaymentRule"/> knows when one player pays a neighbour for one action.</summary>
public readonly ref struct Encounter
{
    internal Encounter(PolymatrixGame game, int payer, int recipient, ReadOnlySpan<double> payoffs, int action)
    {
        Game = game;
        Payer = payer;
        Recipient = recipient;
        Payoffs = payoffs;
        Action = action;
    }

    /// <summary>The game, as rescaled.</summary>
    public PolymatrixGame Game { get; }

    /// <summary>i.</summary>
    public int Payer { get; }

    /// <summary>j.</summary>
    public int Recipient { get; }

    /// <summary>What the payer gets from this edge against each of the recipient's actions.</summary>
    /// <remarks>Use their differences: all include the rescaling's shift, and perhaps a term in the payer's action.</remarks>
    public ReadOnlySpan<double> Payoffs { get; }

    /// <summary>The recipient's action.</summary>
    public int Action { get; }

    /// <summary>How much more the payer gets from this action than from the worst: what the paper pays.</summary>
    public double WillingnessToPay => Payoffs[Action] - Spans.Min(Payoffs);
}
