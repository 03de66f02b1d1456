using Sete.Engine.Equilibria;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>Every player at a run's last iterate, in the players' order.</summary>
/// <param name="Degrees">How many neighbours each has.</param>
/// <param name="Strategies">Each one's probabilities.</param>
/// <param name="Utility">Each one's expected payoff, before transfers.</param>
/// <param name="Paid">What each pays.</param>
/// <param name="Received">What each is paid.</param>
/// <param name="Payments">The payments above 0; null if the graph is too large to draw.</param>
internal sealed record PlayerResults(int[] Degrees, double[][] Strategies, double[] Utility, double[] Paid, double[] Received, Payment[]? Payments)
{
    private const int NumbersInPart = 20_000;

    /// <summary>Empty in the records of older releases, whose runs are computed again.</summary>
    public double[] OwnUtility { get; init; } = [];

    public double[] OwnNet { get; init; } = [];

    public bool[] IsMinority { get; init; } = [];

    public bool[] Pays { get; init; } = [];

    public static PlayerResults Of(Graph graph, Outcome outcome)
    {
        var players = Enumerable.Range(0, graph.Players);
        bool isSmall = GraphRow.IsSmall(graph.Players, graph.EdgeCount);
        return new PlayerResults(
            [.. players.Select(graph.Degree)],
            [.. players.Select(player => outcome.Profile[player].ToArray())],
            outcome.Utility,
            outcome.Paid,
            outcome.Received,
            isSmall ? [.. outcome.Payments()] : null)
        {
            OwnUtility = outcome.Own.Utility,
            OwnNet = outcome.Own.Net,
            IsMinority = [.. players.Select(outcome.IsMinority)],
            Pays = [.. players.Select(outcome.Pays)],
        };
    }

    public static PlayerResults Join(List<PlayerResults> parts) => new(
        [.. parts.SelectMany(part => part.Degrees)],
        [.. parts.SelectMany(part => part.Strategies)],
        [.. parts.SelectMany(part => part.Utility)],
        [.. parts.SelectMany(part => part.Paid)],
        [.. parts.SelectMany(part => part.Received)],
        parts[0].Payments)
    {
        OwnUtility = [.. parts.SelectMany(part => part.OwnUtility)],
        OwnNet = [.. parts.SelectMany(part => part.OwnNet)],
        IsMinority = [.. parts.SelectMany(part => part.IsMinority)],
        Pays = [.. parts.SelectMany(part => part.Pays)],
    };

    /// <summary>In parts that each make a line of modest length, however many players there are.</summary>
    public IEnumerable<PlayerResults> Split()
    {
        int size = NumbersInPart / (6 + Strategies.Max(strategy => strategy.Length)) + 1;
        for (int first = 0; first < Degrees.Length; first += size)
        {
            var part = first..Math.Min(first + size, Degrees.Length);
            var payments = first == 0 ? Payments : null;
            yield return new PlayerResults(Degrees[part], Strategies[part], Utility[part], Paid[part], Received[part], payments)
            {
                OwnUtility = OwnUtility[part],
                OwnNet = OwnNet[part],
                IsMinority = IsMinority[part],
                Pays = Pays[part],
            };
        }
    }
}
