using System.Runtime.CompilerServices;
using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>A payment rule in one run: on its game, and with its payers chosen.</summary>
internal sealed class RunPayments(PolymatrixGame game, PaymentRule rule, bool[] pays)
{
    private readonly double? scale = rule.Scale;
    private readonly bool everyonePays = !pays.Contains(false);

    public PaymentRule Rule => rule;

    /// <summary>The theorem's plan, or no payments.</summary>
    public static RunPayments? Of(PolymatrixGame game, bool payments) =>
        payments ? PaperPayments.InFull.For(game, seed: 0) : null;

    public bool Pays(int player) => pays[player];

    /// <summary>The same, except that these players pay nothing.</summary>
    public RunPayments Without(IEnumerable<int> players)
    {
        bool[] left = [.. pays];
        foreach (int player in players)
            left[player] = false;
        return new RunPayments(game, rule, left);
    }

    /// <summary>The multiple of its willingness to pay that the player gives, if the rule is that simple.</summary>
    public double? ScaleOf(int payer) => everyonePays || pays[payer] ? scale : 0;

    /// <summary>What the payer gives for each of the recipient's actions, given its payoffs against them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Amounts(int payer, int recipient, ReadOnlySpan<double> payoffs, Span<double> amounts)
    {
        if (ScaleOf(payer) is not { } multiple)
        {
            for (int b = 0; b < payoffs.Length; b++)
                amounts[b] = AskRule(payer, recipient, payoffs, b);
            return;
        }
        double worst = Spans.Min(payoffs);
        for (int b = 0; b < payoffs.Length; b++)
            amounts[b] = multiple * (payoffs[b] - worst);
    }

    /// <summary>One of <see cref="Amounts"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Amount(int payer, int recipient, ReadOnlySpan<double> payoffs, int action) =>
        ScaleOf(payer) is { } multiple ? multiple * (payoffs[action] - Spans.Min(payoffs)) : AskRule(payer, recipient, payoffs, action);

    /// <summary>The payment on each arc, in the order of the payers.</summary>
    public IEnumerable<Payment> Plan(StrategyProfile profile, bool instantaneous)
    {
        var scratch = new double[2 * game.MaxActions];
        for (int payer = 0; payer < game.Players; payer++)
            for (int arc = game.Graph.FirstArc(payer); arc < game.Graph.FirstArc(payer + 1); arc++)
                yield return new Payment(payer, game.Graph.Head(arc), Mean(payer, arc, profile, instantaneous, scratch));
    }

    /// <summary>The payment on one of the payer's arcs at a mixed profile.</summary>
    /// <remarks>The instantaneous plan is the mean of what is paid while learning, after the payer's action is drawn.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Mean(int payer, int arc, StrategyProfile profile, bool instantaneous, Span<double> scratch)
    {
        int recipient = game.Graph.Head(arc);
        ReadOnlySpan<double> matrix = game.Matrix(arc), mine = profile[payer], theirs = profile[recipient];
        var amounts = scratch[..theirs.Length];
        if (!instantaneous)
        {
            var expected = scratch.Slice(theirs.Length, theirs.Length);
            Spans.MixRows(matrix, mine, expected);
            Amounts(payer, recipient, expected, amounts);
            return Spans.Dot(theirs, amounts);
        }

        double total = 0;
        for (int a = 0; a < mine.Length; a++)
        {
            Amounts(payer, recipient, matrix.Slice(a * theirs.Length, theirs.Length), amounts);
            total += mine[a] * Spans.Dot(theirs, amounts);
        }
        return total;
    }

    private double AskRule(int payer, int recipient, ReadOnlySpan<double> payoffs, int action) =>
        game.IdleArcs is not null && game.IsIdle(game.Graph.Arc(payer, recipient))
            ? 0
            : rule.CheckedAmount(new Encounter(game, payer, recipient, payoffs, action));
}
