using Sete.Engine.Arithmetic;
using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>The definition of a SETE, and of an ε-SETE, which relaxes stability alone.</summary>
internal static class SeteConditions
{
    /// <summary>Repeated payments add up.</summary>
    public static List<Violation> Check(Expectations expected, IReadOnlyList<Payment> payments, Judge judge, double epsilon = 0)
    {
        int players = expected.Game.Players;
        if (payments.Any(p => (uint)p.From >= players || (uint)p.To >= players || p.From == p.To || !double.IsFinite(p.Amount)))
            throw new ArgumentException("Each payment must be a finite amount between two different players of the game.", nameof(payments));

        var plan = payments
            .GroupBy(payment => (payment.From, payment.To), payment => Inexact.AsWritten(payment.Amount))
            .Select(pair => new Transfer(pair.Key.From, pair.Key.To, Inexact.Sum(pair)))
            .ToList();
        var received = new Inexact[players];
        foreach (var transfer in plan)
            received[transfer.To] += transfer.Amount;

        Compatibility.Receipt AsShare(Transfer transfer) => Share(transfer.To, transfer.Amount, received[transfer.To].Value);

        var negative = plan
            .Where(transfer => judge.Fails(-AsShare(transfer).Amount))
            .Select(transfer => new Violation(Condition.Nonnegativity, transfer.From, transfer.Amount.Value, 0) { Subset = [transfer.To] });
        var unstable = Enumerable.Range(0, players).Select(player => Instability(expected, player, received[player], epsilon, judge));
        var incompatible = plan
            .Where(transfer => transfer.Amount.Value > 0)
            .GroupBy(transfer => transfer.From, AsShare)
            .Select(paid => Incompatibility(expected, paid.Key, [.. paid], judge));
        return [.. negative, .. unstable.Concat(incompatible).OfType<Violation>()];
    }

    /// <summary>
    /// Whether <see cref="Check"/> accepts a profile with the payments of its ledger. It judges only the players whose accounts
    /// show an excess, since the allowance for rounding covers the ledger's arithmetic too.
    /// </summary>
    /// <param name="expected">The profile, in a polymatrix game.</param>
    /// <param name="ledger">Its accounts.</param>
    /// <param name="willingness">What the theorem's plan pays on each arc.</param>
    public static bool Hold(Expectations expected, Ledger ledger, double[] willingness)
    {
        var graph = ((PolymatrixGame)expected.Game).Graph;
        var judge = new Judge(tolerance: null);
        double[] amounts = ledger.Amounts;
        IEnumerable<int> Arcs(int player) => amounts.Length == 0 ? [] : Enumerable.Range(graph.FirstArc(player), graph.Degree(player));

        bool IsUnstable(int player)
        {
            var received = Inexact.Sum(Arcs(player).Select(arc => Inexact.AsWritten(amounts[graph.ReverseArcs[arc]])));
            return Instability(expected, player, received, epsilon: 0, judge) is not null;
        }

        bool Overpays(int payer, int arc)
        {
            var share = Share(graph.Head(arc), Inexact.AsWritten(amounts[arc]), ledger.Received[graph.Head(arc)]);
            return Incompatibility(expected, payer, [share], judge) is not null;
        }

        var players = Enumerable.Range(0, graph.Players);
        return !players.Any(player => ledger.Gain[player] > ledger.Received[player] && IsUnstable(player))
            && !players.Any(payer => Arcs(payer).Any(arc => amounts[arc] > willingness[arc] && Overpays(payer, arc)));
    }

    /// <summary>A payment is a share of what its recipient needs, so it is no more precise than that total.</summary>
    private static Compatibility.Receipt Share(int recipient, Inexact amount, double received) =>
        new(recipient, amount with { Error = amount.Error + Inexact.Unit * Math.Abs(received) });

    private static Violation? Instability(Expectations expected, int player, Inexact received, double epsilon, Judge judge)
    {
        var gains = expected.Gains(player);
        var limit = received + epsilon;
        int best = judge.Worst([.. gains.Select(gain => gain - limit)]);
        return judge.Fails(gains[best] - limit)
            ? new Violation(Condition.Stability, player, gains[best].Value, limit.Value) { Deviation = best }
            : null;
    }

    private static Violation? Incompatibility(Expectations expected, int payer, Compatibility.Receipt[] paid, Judge judge)
    {
        var worst = Compatibility.WorstSubset(expected, payer, paid, judge);
        return judge.Fails(worst.Paid - worst.Limit)
            ? new Violation(Condition.Compatibility, payer, worst.Paid.Value, worst.Limit.Value) { Subset = worst.Subset }
            : null;
    }

    private sealed record Transfer(int From, int To, Inexact Amount);
}
