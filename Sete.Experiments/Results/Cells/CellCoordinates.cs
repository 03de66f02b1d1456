namespace Sete.Experiments.Results;

/// <summary>A cell's place in its experiment. Analysis and figures group by these; labels are drawn from them for people.</summary>
/// <param name="Game">Its games and steps.</param>
/// <param name="Algorithm">Its learner.</param>
/// <param name="MeasuredStrategy">Which strategy is measured.</param>
/// <param name="PaymentPlan">Which payments are measured.</param>
/// <param name="PaymentRule">How players pay; null if they do not.</param>
internal sealed record CellCoordinates(GameCoordinates Game, Position Algorithm, Choice MeasuredStrategy, Choice PaymentPlan, Position? PaymentRule)
{
    public bool Payments => PaymentRule is not null;

    /// <summary>Whether the mean of Algorithm 1's payments is measured, instead of the theorem's plan.</summary>
    public bool IsInstantaneous => PaymentPlan.Value == "instantaneous";

    /// <summary>The instantaneous plan can break compatibility, so its exploitability shows no SETE.</summary>
    public bool CertifiesNothing => Payments && IsInstantaneous;

    public string AlgorithmLabel => Algorithm.Label + MeasuredStrategy.Suffix + PaymentPlan.Suffix;

    public CellKey Key => Game.Key with { Algorithm = AlgorithmLabel, Payments = Payments, PaymentRule = PaymentRule?.Label ?? "" };

    /// <summary>The cell that this one's payments are compared with.</summary>
    public CellCoordinates Unpaid() => this with { PaymentRule = null };

    public override string ToString() => Key.ToString();
}
