using Sete.Engine.Games;

namespace Sete.Engine.Equilibria;

/// <summary>Who pays its neighbours, and how much. To add a rule, override <see cref="Amount"/>.</summary>
/// <remarks>
/// While learning, an encounter's payoffs are those of the action that the payer drew. When a profile is measured they are
/// the payer's expected payoffs, and the payment is the mean amount over the recipient's strategy.
/// </remarks>
public abstract class PaymentRule
{
    /// <summary>Whether it is the paper's rule, in full and from everyone.</summary>
    internal virtual bool IsThePapers => false;

    /// <summary>The multiple of its willingness to pay that each payer gives, if the rule is that simple.</summary>
    internal virtual double? Scale => null;

    /// <summary>The payments that the rule makes at a profile, one for each player and neighbour.</summary>
    /// <param name="game">The game that was learned.</param>
    /// <param name="profile">The strategies.</param>
    /// <param name="seed">The run's seed, which chose the payers.</param>
    public IReadOnlyList<Payment> Plan(PolymatrixGame game, StrategyProfile profile, ulong seed = 0)
    {
        game.RequireFit(profile);
        return [.. For(game, seed).Plan(profile, instantaneous: false)];
    }

    /// <summary>Chooses one run's payers, from a stream that nothing else reads.</summary>
    internal RunPayments For(PolymatrixGame game, ulong seed)
    {
        var random = RandomSource.For("payers", seed);
        var pays = new bool[game.Players];
        foreach (int payer in Require.Returned(Payers(game, random), this, nameof(Payers)))
        {
            if ((uint)payer >= game.Players)
                throw new InvalidOperationException(
                    $"{GetType().Name} chose player {payer} to pay, but the players are 0 to {game.Players - 1}.");
            pays[payer] = true;
        }
        return new RunPayments(game, this, pays);
    }

    internal double CheckedAmount(Encounter encounter)
    {
        double amount = Amount(encounter);
        if (double.IsFinite(amount) && amount >= 0)
            return amount;
        string payment = $"from player {encounter.Payer} to player {encounter.Recipient}";
        throw new InvalidOperationException(FormattableString.Invariant(
            $"{GetType().Name} gave a payment of {amount} {payment}. A payment must be finite and at least 0."));
    }

    /// <summary>What the payer gives: finite, and at least 0.</summary>
    /// <remarks>It must depend on the encounter alone, since answers are stored and asked for on several threads.</remarks>
    protected abstract double Amount(Encounter encounter);

    /// <summary>The players who pay, chosen once for each run. By default, all of them.</summary>
    protected virtual IEnumerable<int> Payers(PolymatrixGame game, RandomSource random) => Enumerable.Range(0, game.Players);
}
