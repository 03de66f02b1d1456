using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>
/// An amount of work, in rough operations on doubles, that is done whatever the clock says, and a time until which more
/// may be. Fixed work is the case of no time at all.
/// </summary>
internal sealed class Budget(double work, Deadline deadline, Budget? whole = null)
{
    private readonly TimeSpan time = deadline.Left;
    private double spent;

    public Deadline Deadline => deadline;

    public bool IsOver => deadline.HasPassed && spent >= work;

    /// <summary>From 0 at its start to 1 when it is over.</summary>
    public double Progress => Math.Min(spent < work ? spent / work : 1, deadline.HasPassed ? 1 : 1 - deadline.Left / time);

    /// <summary>Whether the computation may go on.</summary>
    public bool Spend(double amount)
    {
        Charge(amount);
        return !IsOver;
    }

    /// <summary>Whether a step that cannot be stopped would fit, at a nanosecond for each operation.</summary>
    public bool Affords(double amount) => spent + amount <= work || amount <= deadline.Left.TotalNanoseconds;

    /// <summary>That share of what is left. What it does not use stays in this budget.</summary>
    public Budget Share(double share) => new(share * Math.Max(0, work - spent), deadline.After(share), this);

    /// <summary>For the searches that count their work that way.</summary>
    public Effort Effort()
    {
        double before = spent;
        return new Effort(done => !Spend(before + done - spent));
    }

    private void Charge(double amount)
    {
        spent += amount;
        whole?.Charge(amount);
    }
}
