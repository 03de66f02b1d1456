using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>A way to draw the matrices on a graph's edges. To add one, override <see cref="Fill"/>.</summary>
public abstract class PayoffModel
{
    /// <summary>Leaves room for any sum of payoffs.</summary>
    private const double LargestPayoff = 1e290;

    /// <summary>The action that counts as cooperating, from 0, or null if none does.</summary>
    protected internal virtual int? CooperativeAction => null;

    /// <summary>Draws a game in which every player has that many actions, and rescales it.</summary>
    /// <exception cref="ArgumentException">The model has no game with that many actions.</exception>
    public PolymatrixGame Generate(Graph graph, int actions, RandomSource random, Rescaling rescaling = Rescaling.Global) =>
        Generate(graph, actions, random, rescaling, weights: null);

    /// <summary>The same, with each arc's matrix multiplied by its weight before rescaling.</summary>
    /// <remarks>
    /// The weights are by <see cref="Graph.Arc"/>; see <see cref="Graph.BothWays"/>. At 0 the player has no payoffs from that
    /// neighbour. The threads change no result.
    /// </remarks>
    internal PolymatrixGame Generate(Graph graph, int actions, RandomSource random, Rescaling rescaling, double[]? weights, int threads = 1)
    {
        Require.AtLeast(threads, 1);
        if (Problem(actions) is { } problem)
            throw new ArgumentException(problem, nameof(actions));
        if (weights is not null && (weights.Length != graph.ArcCount || !weights.All(double.IsFinite)))
            throw new ArgumentException("There must be one finite weight for each arc.", nameof(weights));
        if (CooperativeAction is { } action && (uint)action >= actions)
            throw new InvalidOperationException($"{GetType().Name} cooperates by action {action}, but the actions are 0 to {actions - 1}.");
        var game = new PolymatrixGame(graph, [.. Enumerable.Repeat(actions, graph.Players)])
        {
            IdleArcs = weights is not null && weights.Contains(0) ? Array.ConvertAll(weights, weight => weight == 0) : null,
            CooperativeAction = CooperativeAction,
        };
        var sheet = new PayoffSheet(game, game.Size.Threads(threads));
        Fill(sheet, random);
        if (weights is not null)
            Weigh(game, weights);
        PlayerRange.ForAll(graph, sheet.Threads, players => RequireFinite(sheet, players));
        if (sheet.OwnTerms is { } terms)
            game = OwnTerms.AddedTo(game, terms);
        Rescaler.Apply(game, rescaling, sheet.Threads);
        return game;
    }

    /// <summary>Why the model has no game with that many actions, or null.</summary>
    protected internal virtual string? Problem(int actions) => null;

    /// <summary>Why the model has no game on that many players, or null.</summary>
    internal virtual string? PlayersProblem(int players) => null;

    /// <summary>Writes the payoffs, in any units. Draw only from <paramref name="random"/>, so that runs repeat.</summary>
    protected internal abstract void Fill(PayoffSheet sheet, RandomSource random);

    private static void Weigh(PolymatrixGame game, double[] weights)
    {
        for (int arc = 0; arc < weights.Length; arc++)
            foreach (ref double payoff in game.Matrix(arc))
                payoff = weights[arc] == 0 ? 0 : payoff * weights[arc];
    }

    private void RequireFinite(PayoffSheet sheet, PlayerRange players)
    {
        for (int player = players.First; player < players.End; player++)
        {
            RequireFinite(player, sheet.Game.PayoffsOf(player));
            if (sheet.OwnTerms is { } terms)
                RequireFinite(player, terms.AsSpan(player * sheet.Actions, sheet.Actions));
        }
    }

    private void RequireFinite(int player, ReadOnlySpan<double> payoffs)
    {
        foreach (double payoff in payoffs)
            if (!(Math.Abs(payoff) <= LargestPayoff))
                throw new InvalidOperationException(FormattableString.Invariant(
                    $"{GetType().Name} gave player {player} a payoff of {payoff}. Payoffs must be numbers within ±{LargestPayoff}."));
    }
}
