using Sete.Engine.Graphs;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;

namespace Sete.Experiments.Topics;

/// <summary>Which statistics of the graphs the gain goes with, and whether a network differs from random graphs with its degrees.</summary>
internal static class StructureFindings
{
    private const string NoCause = "The graphs' statistics also go with each other, so none of them is shown to be the reason.";

    /// <summary>One for each payoff model and payment rule.</summary>
    public static IEnumerable<Claim> OfStatistics(List<StructureRow> rows) => Scope.Groups(rows, row => row.Cell).Select((group, index) =>
    {
        var claim = Follows(group);
        bool isClear = rows.Exists(row => row.Correlation?.Test.Sign is 1 or -1 || row.Partial?.Test.Sign is 1 or -1);
        return index == 0 && isClear ? claim with { Caveat = NoCause } : claim;
    });

    /// <summary>One for each entry of "topologies" that is played as it is and rewired.</summary>
    public static IEnumerable<Claim> OfNullModels(Study study) =>
        from trend in Trend.AllOf(study)
        where trend.IsAgainstNullModel
        group trend by trend.First.Cell.Game.Topology.Entry into entry
        select AgainstRandom([.. entry]);

    private static Claim AgainstRandom(List<Trend> trends)
    {
        var networks = trends.Select(trend => trend.Along.Without(trend.First.Cell).Game.Topology).Distinct().ToList();
        string ends = TrendFindings.Ends(trends) is { Length: > 0 } gains ? $"As it is and rewired, the gain was {gains}." : "";

        // A trend is the rewired graphs minus the network, so one that falls is a network that gains more.
        var conclusions = trends.Select(trend => Effect.Of(trend.Change with { Estimate = -trend.Change.Estimate }, trend.Verdict == Conclusion.Unsettled)).ToList();
        string name = networks is [var only] ? only.Label : "a network";
        string sentence = conclusions switch
        {
            [Conclusion.Raised] => $"Payments gain more on {name} than on random graphs with its degrees.",
            [Conclusion.Lowered] => $"Payments gain less on {name} than on random graphs with its degrees.",
            [Conclusion.Unclear] => $"It cannot be told whether payments gain more on {name} than on random graphs with its degrees.",
            [_] => $"It cannot be told whether payments gain more on {name} than on random graphs with its degrees: the learners had not settled.",
            _ => $"Against random graphs with its degrees, {name} {Tally.Of(conclusions, new("gains more", "gains less", "less", "did not clearly differ"))}.",
        };
        return new Claim(sentence, ends);
    }

    private static Claim Follows(Scope.Group<StructureRow> group)
    {
        var settings = group.Rows.Select(row => row.Gains).Distinct().ToList();
        var tested = settings.FindAll(gains => gains.Graphs.Count >= StructureRow.FewestGraphs);
        string count = Digits.Range((tested.Count > 0 ? tested : settings).Select(gains => (double)gains.Graphs.Count), Words.Whole);
        if (tested.Count == 0)
        {
            string tooFew = $"too few graphs count to tell what the gain goes with: {count}, where that needs {StructureRow.FewestGraphs}";
            return new Claim(group.Sentence(tooFew), LeftOut(settings));
        }

        string over = settings.Count == 1 ? $"over {count} graphs" : $"over {count} graphs in each of {Words.Count(tested.Count, "setting")}";
        var plain = Clear(group.Rows, row => row.Correlation, tested.Count);
        var partial = Clear(group.Rows, row => row.Partial, tested.Count);
        string sentence = plain switch
        {
            [] => $"{over}, no statistic clearly goes with what payments change",
            [var only] => $"{over}, the gain goes with {only}",
            _ => $"{over}, the gain goes most closely with {plain[0]}",
        };
        string withoutDegree = partial.Count > 0
            ? $"With mean degree taken out, it goes with {Words.List(partial)}"
            : plain.Count > 0 ? "With mean degree taken out, no other statistic clearly goes with it" : "";
        return new Claim(group.Sentence(sentence), Captions.Sentences(
            plain.Count > 1 ? $"It also goes with {Words.List(plain.Skip(1))}" : "",
            withoutDegree,
            tested.Count < settings.Count ? $"{Words.Count(settings.Count - tested.Count, "more setting")} had too few graphs" : "",
            LeftOut(settings)));
    }

    /// <summary>Such as "lower mean degree (ρ = -0.73 [-0.86, -0.50])", the strongest first.</summary>
    private static List<string> Clear(List<StructureRow> rows, Func<StructureRow, RankCorrelation?> correlationOf, int settings)
    {
        string Describe(GraphStatistic statistic, int sign, List<RankCorrelation> found)
        {
            string size = Digits.Range(found.Select(correlation => correlation.Value), value => Words.Signed(value, 2));
            string where = settings == 1 ? $" [{Words.Fixed(found[0].Low, 2)}, {Words.Fixed(found[0].High, 2)}]" : $", in {found.Count} of {settings}";
            return $"{(sign > 0 ? "higher" : "lower")} {statistic.Title} (ρ = {size}{where})";
        }
        return [..
            from row in rows
            let correlation = correlationOf(row)
            where correlation is not null && correlation.Test.Sign != 0
            group correlation by (row.Statistic, correlation.Test.Sign) into found
            orderby found.Sum(correlation => Math.Abs(correlation.Value)) descending
            select Describe(found.Key.Statistic, found.Key.Sign, [.. found])];
    }

    private static string LeftOut(List<GraphGains> settings)
    {
        int unsettled = settings.Sum(gains => gains.Unsettled), withoutPercent = settings.Sum(gains => gains.WithoutPercent);
        string[] parts =
        [
            unsettled > 0 ? $"{Words.Count(unsettled, "graph")} where the learners had not settled" : "",
            withoutPercent > 0 ? $"{Words.Count(withoutPercent, "graph")} whose gain is no percentage" : "",
        ];
        return unsettled + withoutPercent == 0 ? "" : $"This leaves out {Words.List(parts.Where(part => part.Length > 0))}";
    }
}
