namespace Sete.Solvers;

/// <summary>
/// An amount of work, in rough operations on doubles, that is done whatever the clock says, and a time until which more
/// may be. Fixed work is the case of no time at all.
/// </summary>
internal sealed class Budget(double work, Deadline deadline, Budget? whole = null)
{
    private double spent;

    public Deadline Deadline => deadline;

    public double WorkLeft => Math.Max(0, work - spent);

    public bool IsOver => deadline.HasPassed && spent >= work;

    /// <summary>Whether the computation may go on.</summary>
    public bool Spend(double amount)
    {
        Charge(amount);
        return !IsOver;
    }

    /// <summary>That share of what is left. What it does not use stays in this budget.</summary>
    public Budget Share(double share) => new(share * WorkLeft, deadline.After(share), this);

    private void Charge(double amount)
    {
        spent += amount;
        whole?.Charge(amount);
    }
}
