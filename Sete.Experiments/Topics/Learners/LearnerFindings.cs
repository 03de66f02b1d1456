using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Which entry of "algorithms" reaches the most welfare, and with which values.</summary>
internal static class LearnerFindings
{
    private const int MostNamed = 12;

    public static IEnumerable<string> Of(Study study, List<TunedRow> rows, bool isAsked)
    {
        if (study.Cells.All(cell => study.Settling(cell).LearnedNothing))
            yield break;
        if (study.IsTuned && study.Seeds == 1)
            yield return "One seed cannot both choose a learner's values and score them, so the learners are not ranked.";

        // Payments are the paper's subject, so the side without them follows, and only where learners are the question.
        var sides = rows.GroupBy(row => row.Cell.Payments).OrderByDescending(side => side.Key);
        foreach (var side in sides.Take(isAsked ? 2 : 1))
        {
            string paying = side.Key ? "with payments" : "without payments";

            // Where even the best has not settled, the order is one of speed and not of where the learners end.
            var all = Standing.AllOf(side);
            var standings = all.FindAll(standing => standing.Best.IsSettled != false);
            if (standings.Count > 0)
                yield return Captions.Sentences(Winner(study, paying, standings), LeftOut(all.Count - standings.Count));
            else if (all.Count > 0)
                yield return $"The learners are not ranked {paying}: in every setting, even the best had not settled.";
            if (study.IsTuned)
                yield return BestValues(study, paying, side);
            if (standings.Count > 0 && standings[0].Entries.Count > 2 && Scope.IsOne(side.Select(row => row.Cell)))
                yield return Ranking(study, paying, standings);
        }
    }

    private static string Winner(Study study, string paying, List<Standing> standings)
    {
        string opening = $"{char.ToUpperInvariant(paying[0])}{paying[1..]}{(study.IsTuned ? " and each learner at its best" : "")}";
        var wins = standings.Where(standing => standing.Lead.Estimate > 0)
            .GroupBy(standing => standing.Best.Cell.Algorithm.Entry)
            .MaxBy(won => (won.Count(), won.Count(standing => standing.Lead.Sign > 0)))?.ToList();
        if (wins is null)
            return $"{opening}, no learner led: the best two tied in every setting.";

        int clear = wins.Count(standing => standing.Lead.Sign > 0);
        string won = $"{study.EntryName(wins[0].Best.Cell)} had the highest welfare in {wins.Count} of {Words.Count(standings.Count, "setting")}";
        if (study.Seeds == 1)
            return $"{opening}, {won}, but one seed gives no interval, so this may be noise.";
        if (standings.TrueForAll(standing => standing.Lead.Sign == 0))
            return $"{opening}, no learner clearly led by 95% intervals. {NeverBehind(study, standings)}".Trim();
        return Captions.Sentences(
            $"{opening}, {won}, and its 95% interval excludes zero in {clear}.",
            Size(wins),
            Others(study, standings.Except(wins)),
            Unsettled(wins));
    }

    private static string NeverBehind(Study study, List<Standing> standings)
    {
        var entries = standings
            .SelectMany(standing => standing.Entries)
            .GroupBy(row => row.Cell.Algorithm.Entry)
            .OrderBy(entry => entry.Key.Index)
            .ToList();
        var level = entries.FindAll(entry => entry.All(row => row.Lead!.Sign >= 0));
        if (level.Count == 0 || level.Count == entries.Count)
            return "";
        return $"Never clearly behind the best: {Words.List(level.Select(entry => study.EntryName(entry.First().Cell)), MostNamed)}.";
    }

    private static string LeftOut(int count) =>
        count == 0 ? "" : $"This leaves out {Words.Count(count, "setting")} where even the best had not settled.";

    private static string Size(List<Standing> wins)
    {
        var leads = wins.Where(standing => standing.Lead.HasPercent).Select(standing => standing.Lead.Percent()).ToList();
        if (leads.Count == 0)
            return "";
        if (leads is [var only])
            return $"Its lead was {Digits.Interval(only, "%")}.";
        double[] percents = [.. leads.Select(lead => lead.Estimate)];
        string range = Digits.Range(percents, Digits.Percent);
        bool hasMedian = Scope.IsOne(wins.Select(standing => standing.Best.Cell));
        return hasMedian
            ? $"Its lead there was {Digits.Percent(percents.Median())} at the median ({range})."
            : $"Its lead there was {range}.";
    }

    private static string Others(Study study, IEnumerable<Standing> standings)
    {
        var clear = standings.Where(standing => standing.Lead.Sign > 0)
            .GroupBy(standing => standing.Best.Cell.Algorithm.Entry)
            .Select(won => $"{study.EntryName(won.First().Best.Cell)} in {won.Count()}")
            .ToList();
        return clear.Count == 0 ? "" : $"Others clearly led elsewhere: {Words.List(clear, MostNamed)}.";
    }

    private static string Unsettled(List<Standing> wins)
    {
        int count = wins.Count(standing => standing.Next.IsSettled == false);
        return count == 0 ? "" : $"In {count} of its wins the next best had not settled, and may catch up with more steps.";
    }

    private static string BestValues(Study study, string paying, IEnumerable<TunedRow> rows)
    {
        string Commonest(IGrouping<AxisEntry, TunedRow> entry)
        {
            var (position, count) = entry.CountBy(row => row.Cell.Algorithm).MaxBy(choice => choice.Value);
            string howOften = entry.Count() > 1 ? $" (in {count} of {entry.Count()})" : "";
            return $"{Naming.Values(position)} for {study.EntryName(entry.First().Cell)}{howOften}";
        }
        var swept = rows.GroupBy(row => row.Cell.Algorithm.Entry).Where(entry => entry.Key.Swept.Count > 0);
        return $"The best choice {paying} was {Words.List(swept.Select(Commonest), MostNamed)}.";
    }

    private static string Ranking(Study study, string paying, List<Standing> standings)
    {
        var shortfalls =
            from standing in standings
            let best = standing.Best.Learner.Welfare!.Value
            from row in standing.Entries
            let percent = best == 0 ? 0 : 100 * (best - row.Learner.Welfare!.Value) / Math.Abs(best)
            group (row.Cell, Percent: percent) by row.Cell.Algorithm.Entry into entry
            let mean = entry.Average(shortfall => shortfall.Percent)
            orderby mean
            select $"{Words.Fixed(mean, 1)}% for {study.EntryName(entry.First().Cell)}";
        return $"The mean shortfall from each setting's best welfare, {paying}, was {Words.List(shortfalls, MostNamed)}.";
    }
}
