using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Who gains and who loses after transfers.</summary>
internal static class PlayerFindings
{
    private const int MostNamed = 3;

    /// <summary>Settled comparisons only.</summary>
    public static IEnumerable<string> Of(Study study, List<PlayerGains> all)
    {
        foreach (var group in Scope.Groups(all, gains => gains.Cell))
        {
            var evidence = group.Rows.FindAll(gains => IsSettled(study, gains));
            if (evidence.Count == 0)
                continue;
            string share = Digits.Range(
                evidence.Select(gains => gains.Losing.Estimate), percent => $"{Words.Fixed(percent, 0)}%");
            yield return Captions.Sentences(
                group.Sentence($"after transfers, {share} of the players were worse off than without payments"),
                evidence is [{ HasOneGraph: true } only] ? Extremes(only) : "",
                Payments(study, [.. evidence.Select(gains => gains.Cell)]));
        }
    }

    public static bool IsSettled(Study study, PlayerGains gains) =>
        study.Effect(Metric.Welfare, gains.Cell)?.IsSettled != false;

    /// <summary>How the payments that were made compare with the least that would do.</summary>
    public static string Payments(Study study, List<CellCoordinates> cells)
    {
        if (!cells.TrueForAll(study.PaysAsTheTheorem))
            return "";
        var equilibria = cells.SelectMany(cell => study.Runs[cell]).Where(run => run.IsSete).ToList();
        if (equilibria.Count == 0)
            return "These are the theorem's largest payments. No run ended at a SETE, so there is no least total to set beside them.";
        string Total(Metric metric) => Digits.Range(
            equilibria.GroupBy(run => run.Cell).Select(cell => cell.Average(run => run[metric])), Digits.Plain);
        return $"These are the theorem's largest payments: in the {Words.Count(equilibria.Count, "run")} that ended at a SETE "
            + $"they total {Total(Metric.Transfers)} on average, where {Total(Metric.NashConv)} would support the same play.";
    }

    /// <summary>The extremes of many players are partly luck, so only those whose own interval excludes zero are named.</summary>
    private static string Extremes(PlayerGains gains)
    {
        string Named(int sign, string verb)
        {
            var names = gains
                .Extremes(sign, MostNamed)
                .TakeWhile(player => player.Gain.Sign == sign)
                .Select(player => InSentence(player.Name))
                .ToList();
            return names.Count == 0 ? "" : $"{Words.List(names)} {verb} most.";
        }
        return Captions.Sentences(Named(1, "gained"), Named(-1, "lost"));
    }

    /// <summary>A bare number would read as a count of players.</summary>
    private static string InSentence(string name) => name.All(char.IsAsciiDigit) ? $"Node {name}" : name;
}
