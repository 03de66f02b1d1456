using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Which learner reaches the most welfare, and with which values.</summary>
internal static class LearnerFindings
{
    private const int MostNamed = 12;

    public static IEnumerable<Claim> Of(Study study, List<TunedRow> rows, bool isAsked)
    {
        if (study.IsTuned && study.Seeds == 1)
            yield return new("One seed cannot both choose a learner's values and score them, so the learners are not ranked.");

        // Payments are the paper's subject, so the side without them follows, and only where learners are the question.
        var sides = rows.GroupBy(row => row.Cell.Payments).OrderByDescending(side => side.Key);
        foreach (var side in sides.Take(isAsked ? 2 : 1))
        {
            string paying = side.Key ? "with payments" : "without payments";
            if (Standing.AllOf(side) is { Count: > 0 } standings)
                yield return new(Words.Sentence($"{paying}{(study.IsTuned ? " and each at its best" : "")}, {Winners(study, standings)}"), Details(standings));
            if (study.IsTuned && !side.All(row => row.Learner.Settling.LearnedNothing))
                yield return new(BestValues(paying, side));
        }
    }

    private static string Name(TunedRow row) => Naming.Learner(row.Learner.Cell);

    private static Method MethodOf(TunedRow row) => Method.Of(row.Learner.Cell);

    /// <summary>The clear wins of each learner, the most first.</summary>
    private static List<List<Standing>> Wins(List<Standing> standings) => [..
        from standing in standings
        where standing.Verdict == Conclusion.Raised
        group standing by MethodOf(standing.Best) into won
        orderby won.Count() descending
        select won.ToList()];

    private static string Winners(Study study, List<Standing> standings)
    {
        int unsettled = standings.Count(standing => standing.Verdict == Conclusion.Unsettled);
        int unclear = standings.Count(standing => standing.Verdict == Conclusion.Unclear);
        if (unsettled == standings.Count)
            return "the learners are not ranked: in every setting, even the best had not settled";
        if (study.Seeds == 1)
            return "the learners are not ranked: one seed gives no interval";

        string settings = Words.Count(standings.Count, "setting");
        if (Wins(standings) is not [var most, .. var others])
            return $"no learner clearly led{(standings.Count == 1 ? "" : $" in any of {settings}")}{(unsettled > 0 ? Tally.Rest(unclear, unsettled) : "")}";
        string lead = Unit.Of(most.Select(standing => standing.Lead)).Range(most.Select(standing => standing.Lead));
        if (standings.Count == 1)
            return $"{Name(most[0].Best)} clearly led: {lead} in welfare over {Naming.Learner(most[0].Next.Cell)}";
        var counts = others.Select(won => $"{Name(won[0].Best)} in {won.Count}").Prepend($"{Name(most[0].Best)} clearly led in {most.Count} of {settings} ({lead})");
        return Words.List(counts, MostNamed) + Tally.Rest(unclear, unsettled);
    }

    private static string Details(List<Standing> standings)
    {
        var settled = standings.FindAll(standing => standing.Verdict != Conclusion.Unsettled);
        int early = settled.Count(standing => standing.Verdict == Conclusion.Raised && standing.Next.Settling.IsUnsettled);
        return Captions.Sentences(
            early == 0 ? "" : $"In {Words.Count(early, "clear lead")} the next best had not settled, and may catch up with more steps",
            NeverBehind(settled),
            Shortfalls(settled));
    }

    private static string NeverBehind(List<Standing> standings)
    {
        var learners = standings.SelectMany(standing => standing.Entries).GroupBy(MethodOf).ToList();
        var level = learners.FindAll(learner => learner.All(row => row.Lead!.Sign >= 0));
        bool isNews = level.Count > 0 && level.Count < learners.Count && learners.Count > 2;
        return isNews ? $"Never clearly behind the best: {Words.List(level.Select(learner => Name(learner.First())), MostNamed)}" : "";
    }

    /// <summary>For three learners or more, within one payoff model and payment rule.</summary>
    private static string Shortfalls(List<Standing> standings)
    {
        var rows = standings.SelectMany(standing => standing.Entries).ToList();
        bool canAverage = Scope.IsOne(rows.Select(row => row.Cell)) && rows.TrueForAll(row => row.Lead!.HasPercent);
        if (!canAverage || standings[0].Entries.Count < 3 || !rows.Exists(row => row.Lead!.Sign != 0))
            return "";
        var shortfalls =
            from learner in rows.GroupBy(MethodOf)
            let mean = learner.Average(row => row.IsBest ? 0 : -row.Lead!.Percent().Estimate)
            orderby mean
            select $"{Words.Fixed(mean, mean is > 0 and < 0.1 ? 2 : 1)}% for {Name(learner.First())}";
        string early = rows.Exists(row => row.Learner.Settling.IsUnsettled) ? ", counting learners that had not settled" : "";
        return $"The mean shortfall from each setting's best welfare was {Words.List(shortfalls, MostNamed)}{early}";
    }

    private static string BestValues(string paying, IEnumerable<TunedRow> rows)
    {
        static string Commonest(IGrouping<Method, TunedRow> learner)
        {
            var (values, count) = learner.CountBy(row => Naming.Values(row.Learner.Choice)).MaxBy(choice => choice.Value);
            string howOften = learner.Count() > 1 ? $" (in {count} of {learner.Count()})" : "";
            return $"{values} for {Name(learner.First())}{howOften}";
        }
        var tuned = rows.Where(row => row.Learner.Choice.Any()).GroupBy(MethodOf);
        return $"The highest mean welfare {paying} came from {Words.List(tuned.Select(Commonest), MostNamed)}.";
    }
}
