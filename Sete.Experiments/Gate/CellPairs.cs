using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>A cell of the baseline, and the cell of the config that it became.</summary>
internal sealed record CellPair(CellInfo Before, CellInfo Now);

/// <summary>Matches the baseline's cells with the config's: by their labels, by their settings, and then by the fewest changes.</summary>
internal sealed class CellPairs
{
    /// <summary>A cell with no minority lies along it too.</summary>
    private static readonly Dimension Everyone = new("minority", cell => cell with { Game = cell.Game with { Minority = null } });

    /// <summary>From the smallest change to the largest.</summary>
    private static readonly Dimension[] Changes =
    [
        Dimension.Steps, Dimension.Players, Dimension.Actions, Dimension.Of(Axis.Start), Everyone,
        Dimension.Of(Axis.Payoffs), Dimension.Of(Axis.PaymentRule), Dimension.Learner, Dimension.Of(Axis.Topology),
    ];

    public CellPairs(IEnumerable<CellInfo> before, IEnumerable<CellInfo> now)
    {
        Removed = [.. before];
        Added = [.. now];
        Match(cell => cell.Key);
        Match(cell => cell.Settings);
        foreach (int mask in Enumerable.Range(1, (1 << Changes.Length) - 1).OrderBy(int.PopCount))
        {
            var ignored = Dimension.Across([.. Changes.Where((_, bit) => (mask >> bit & 1) == 1)]);
            Match(cell => ignored.Without(cell.Coordinates).Key);
        }
    }

    public List<CellPair> Pairs { get; } = [];

    public List<CellInfo> Removed { get; private set; }

    public List<CellInfo> Added { get; private set; }

    private void Match(Func<CellInfo, object> likeness)
    {
        if (Removed.Count == 0 || Added.Count == 0)
            return;
        var candidates = Added.ToLookup(likeness);
        var found = Removed.GroupBy(likeness)
            .SelectMany(alike => alike.Zip(candidates[alike.Key], (before, now) => new CellPair(before, now)))
            .ToList();
        Pairs.AddRange(found);
        Removed = [.. Removed.ExceptBy(found.Select(pair => pair.Before.Key), cell => cell.Key)];
        Added = [.. Added.ExceptBy(found.Select(pair => pair.Now.Key), cell => cell.Key)];
    }
}
