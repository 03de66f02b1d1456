namespace Sete.Engine.Equilibria;

/// <summary>How far a profile's players are from the end of their learning.</summary>
/// <param name="Slack">0 if all best-respond, 1 if they do no better than uniform play, and more if they do worse.</param>
/// <param name="Learners">The players with something to learn: their own action can change their signal.</param>
/// <param name="Unsettled">Those of them whose own slack is over a half.</param>
internal sealed record Settling(double Slack, int Learners, int Unsettled)
{
    /// <summary>Isolated and indifferent players are left out, so that they cannot hide the others.</summary>
    public double UnsettledShare => Learners == 0 ? 0 : (double)Unsettled / Learners;
}
