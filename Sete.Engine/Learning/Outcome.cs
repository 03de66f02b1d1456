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
    private readonly Roles roles;

    /// <param name="roles">The run.</param>
    /// <param name="threads">For measuring it.</param>
    /// <param name="curve">Its metrics.</param>
    /// <param name="profile">The last profile.</param>
    /// <param name="ledger">Its accounts.</param>
    /// <param name="hasMoved">Whether any checkpoint found a player away from its start.</param>
    public Outcome(Roles roles, int threads, Metrics[] curve, StrategyProfile profile, Ledger ledger, bool hasMoved)
    {
        (game, this.ledger, this.roles) = (roles.Setup.Game, ledger, roles);
        Curve = curve;
        Profile = profile;
        var settling = Equilibria.Slack.Of(roles.Setup with { Threads = threads }, profile);
        (Slack, UnsettledPlayers) = (settling.Slack, roles.BestRespond ? settling.UnsettledShare : null);
        NeverMoved = !hasMoved && settling.Learners > 0;
        Own = OwnAccounts.Of(game, ledger);
        NashConv = ledger.Gain.Sum();

        var theorem = new Ledger(game, RunPayments.Of(game, payments: true), instantaneous: false, threads);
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

    /// <summary>See <see cref="Settling.Slack"/>. It says whether the run has settled only if <see cref="CanTellSettled"/>.</summary>
    public double Slack { get; }

    /// <summary>See <see cref="Settling.UnsettledShare"/>. Null unless <see cref="CanTellSettled"/>.</summary>
    public double? UnsettledPlayers { get; }

    /// <summary>False if some players change without aiming at best responses, as imitators do.</summary>
    public bool CanTellSettled => roles.BestRespond;

    /// <summary>Whether every checkpoint found everyone at the start, although some player's action matters to it.</summary>
    public bool NeverMoved { get; }

    /// <summary>The mean over all players of the probability of cooperating; null if the game has no such action.</summary>
    public double? Cooperation => Enumerable.Range(0, game.Players).Average(CooperationOf);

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

    public double? CooperationOf(int player) => game.CooperativeAction is { } action ? Profile[player][action] : null;

    public bool IsMinority(int player) => roles.IsMinority(player);

    /// <summary>Whether the player is a payer. In a run without payments nobody is.</summary>
    public bool Pays(int player) => roles.Setup.Payments?.Pays(player) ?? false;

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
