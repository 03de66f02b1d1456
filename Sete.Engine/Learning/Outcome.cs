using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>What a run showed: its curve, and the details of the last profile that was measured.</summary>
internal sealed class Outcome
{
    /// <summary>An overpayment under this share of the edge's largest payoff is rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly PolymatrixGame game;
    private readonly Ledger ledger;

    /// <param name="setup">The run, with the threads for measuring it.</param>
    /// <param name="curve">Its metrics.</param>
    /// <param name="profile">The last profile.</param>
    /// <param name="ledger">Its accounts.</param>
    /// <param name="hasMoved">Whether any checkpoint found a player away from its start.</param>
    public Outcome(RunSetup setup, Metrics[] curve, StrategyProfile profile, Ledger ledger, bool hasMoved)
    {
        (game, this.ledger) = (setup.Game, ledger);
        Curve = curve;
        Profile = profile;
        var settling = Equilibria.Slack.Of(game, profile, setup.Payments, setup.Threads);
        (Slack, UnsettledPlayers) = (settling.Slack, settling.UnsettledShare);
        NeverMoved = !hasMoved && settling.Learners > 0;
        Own = OwnAccounts.Of(game, ledger);
        NashConv = ledger.Gain.Sum();

        var theorem = new Ledger(game, RunPayments.Of(game, payments: true), instantaneous: false, setup.Threads);
        PaidExploitability = theorem.Record(profile).Exploitability;
        IsCompatible = Enumerable.Range(0, ledger.Amounts.Length).All(arc => IsWithin(theorem.Amounts[arc], arc));
        IsSete = SeteConditions.Hold(Expectations.OfClaimed(game, profile), ledger, theorem.Amounts);
        Paid = new double[game.Players];
        foreach (var payment in Payments())
            Paid[payment.From] += payment.Amount;
    }

    /// <summary>The metrics at each step of the schedule, with the payments that the rule makes.</summary>
    public Metrics[] Curve { get; }

    public StrategyProfile Profile { get; }

    /// <summary>See <see cref="Settling.Slack"/>.</summary>
    public double Slack { get; }

    /// <summary>See <see cref="Settling.UnsettledShare"/>.</summary>
    public double UnsettledPlayers { get; }

    /// <summary>Whether every checkpoint found everyone at the start, although some player's action matters to it.</summary>
    public bool NeverMoved { get; }

    /// <summary>The mean over all players of the probability of cooperating; null if the game has no such action.</summary>
    public double? Cooperation =>
        game.CooperativeAction is { } action ? Enumerable.Range(0, game.Players).Average(player => Profile[player][action]) : null;

    /// <summary>Utilities and welfare in the payoffs as given.</summary>
    public OwnAccounts Own { get; }

    /// <summary>Whether <see cref="Verifier.CheckSete"/> accepts the profile with its <see cref="Payments"/>.</summary>
    public bool IsSete { get; }

    /// <summary>The sum of all players' gains from deviating, with no payments.</summary>
    public double NashConv { get; }

    /// <summary>Exploitability under the theorem's plan, whatever was paid while learning.</summary>
    public double PaidExploitability { get; }

    /// <summary>Whether no payment exceeds its payer's willingness to pay.</summary>
    public bool IsCompatible { get; }

    /// <summary>Each player's expected payoff, before transfers.</summary>
    public double[] Utility => ledger.Utility;

    public double[] Paid { get; }

    public double[] Received => ledger.Received;

    /// <summary>Lists the payments above 0, in the order of their payers.</summary>
    public IEnumerable<Payment> Payments()
    {
        for (int payer = 0, arc = 0; arc < ledger.Amounts.Length; payer++)
            for (; arc < game.Graph.FirstArc(payer + 1); arc++)
                if (ledger.Amounts[arc] > 0)
                    yield return new Payment(payer, game.Graph.Head(arc), ledger.Amounts[arc]);
    }

    private bool IsWithin(double willingness, int arc)
    {
        double excess = ledger.Amounts[arc] - willingness;
        return excess <= 0 || excess <= Rounding * Math.Max(Spans.Max(game.Matrix(arc)), -Spans.Min(game.Matrix(arc)));
    }
}
