using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Who gains and who loses after transfers: over the whole study, and then for each payoff model and payment rule.</summary>
internal static class PlayerFindings
{
    private const int MostNamed = 3;

    public static IEnumerable<Claim> Of(Study study, List<PlayerGains> all) =>
        Scope.Claims(all, Losers, group => Captions.Sentences(group is [var only] ? Named(only) : "", LeastPayments(study, group)), Chance(all));

    /// <summary>The least payments that would support the same play, as a percentage of those made. Null without a SETE that has any.</summary>
    public static double? LeastShare(Study study, CellCoordinates cell)
    {
        var equilibria = study.Runs[cell].Where(run => run.IsSete).ToList();
        double paid = equilibria.Sum(run => run[Metric.Transfers]);
        return paid > 0 ? 100 * equilibria.Sum(run => run[Metric.NashConv]) / paid : null;
    }

    private static string Losers(List<PlayerGains> all)
    {
        var evidence = all.FindAll(gains => gains.IsEvidence);
        int unsettled = all.Count(gains => gains.Welfare.IsUnsettled);
        if (unsettled == all.Count)
            return "who gains and who loses cannot be told: the learners had not settled";
        if (evidence.Count == 0)
            return $"who gains and who loses cannot be told from chance{(unsettled > 0 ? $" in {all.Count - unsettled} of {all.Count} comparisons" : "")}{Tally.Rest(0, unsettled)}";

        string share = evidence is [var only]
            ? Digits.Share(only.Losing, "%")
            : Digits.Range(evidence.Select(gains => gains.Losing.Estimate), percent => $"{Words.Fixed(percent, 0)}%");
        string where = evidence.Count == all.Count ? "" : $" in {evidence.Count} of {all.Count} comparisons";
        return $"after transfers, {share} of the players were worse off than without payments{where}{Tally.Rest(all.Count - evidence.Count - unsettled, unsettled)}";
    }

    private static string Chance(List<PlayerGains> all) => all.Exists(gains => gains is { IsEvidence: true, Transfers.Sign: <= 0, Losing.Estimate: > 0 })
        ? "Where the transfers are no larger than the changes in play, some of the players who lose do so by chance."
        : "";

    /// <summary>The extremes of many players are partly luck, so each must stand out from the rest within the family of all players.</summary>
    private static string Named(PlayerGains gains)
    {
        string Those(IEnumerable<NamedGain> players, int sign, string than)
        {
            var names = players.Where(player => player.Excess.Sign == sign).Take(MostNamed).Select(player => InSentence(player.Name)).ToList();
            return names.Count == 0 ? "" : $"{Words.List(names)} fared clearly {than} than the average player";
        }
        string named = Captions.Sentences(Those(gains.Extremes, 1, "better"), Those(gains.Extremes.Reverse(), -1, "worse"));
        return named.Length == 0 && gains is { HasOneGraph: true, IsEvidence: true } ? "No player clearly fared better or worse than the rest" : named;
    }

    private static string LeastPayments(Study study, List<PlayerGains> all)
    {
        var cells = all.Where(gains => gains.IsEvidence && study.PaysAsTheTheorem(gains.Cell)).Select(gains => gains.Cell).ToList();
        var shares = cells.Select(cell => LeastShare(study, cell)).OfType<double>().ToList();
        if (shares.Count == 0)
            return "";
        string runs = Words.Count(cells.Sum(cell => study.Runs[cell].Count(run => run.IsSete)), "run");
        string least = Digits.Range(shares, share => share < 1 ? "under 1%" : $"{Words.Fixed(share, 0)}%");
        return $"These are the theorem's largest payments: in the {runs} that ended at a SETE, {least} of them would support the same play";
    }

    /// <summary>A bare number would read as a count of players.</summary>
    private static string InSentence(string name) => name.All(char.IsAsciiDigit) ? $"Node {name}" : name;
}
