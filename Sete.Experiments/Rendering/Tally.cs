using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Words for a count of comparisons that leaves none of them out.</summary>
internal static class Tally
{
    /// <summary>Such as "raised welfare in 3 of 6 comparisons and lowered it in 1; 1 was unclear and 1 had not settled".</summary>
    /// <param name="all">What may be said of each.</param>
    /// <param name="verbs">How to say it.</param>
    /// <param name="size">What follows the first count, if anything.</param>
    /// <param name="same">How many of the unclear ones differed at no seed.</param>
    public static string Of(IEnumerable<Conclusion> all, Verbs verbs, string size = "", int same = 0)
    {
        List<Conclusion> conclusions = [.. all];
        int Count(Conclusion kind) => conclusions.Count(conclusion => conclusion == kind);
        int up = Count(Conclusion.Raised), down = Count(Conclusion.Lowered), unclear = Count(Conclusion.Unclear);
        string total = Words.Count(conclusions.Count, verbs.Noun);
        string clear = (up, down) switch
        {
            (0, 0) => $"{verbs.Neither} in {(conclusions.Count == 1 ? $"the one {verbs.Noun}" : $"any of {total}")}",
            (0, _) => $"{verbs.Down} in {Words.Whole(down)} of {total}{size}",
            (_, 0) => $"{verbs.Up} in {Words.Whole(up)} of {total}{size}",
            _ => $"{verbs.Up} in {Words.Whole(up)} of {total}{size} and {verbs.AlsoDown} in {Words.Whole(down)}",
        };
        return unclear == conclusions.Count ? clear : clear + Rest(unclear - same, Count(Conclusion.Unsettled), same);
    }

    /// <summary>The same for contrasts, with the size of the clear ones. A lone one gets its interval in place of a count.</summary>
    public static string Of(IReadOnlyList<IComparison> all, Verbs verbs, Unit unit)
    {
        var conclusions = all.Select(each => Effect.Of(each.Change, each.IsUnsettled)).ToList();
        if (conclusions is [not Conclusion.Unsettled and var only])
            return $"{(only == Conclusion.Unclear ? verbs.Neither : only == Conclusion.Raised ? verbs.Up : verbs.Down)}: {unit.Interval(all[0].Change)}";

        var first = conclusions.Contains(Conclusion.Raised) ? Conclusion.Raised : Conclusion.Lowered;
        var sized = all.Where((_, index) => conclusions[index] == first).Select(each => each.Change).ToList();
        int same = all.Count(each => each is { IsUnsettled: false, Change: { Seeds: > 1, DiffersAtNoSeed: true } });
        string counts = Of(conclusions, verbs, sized.Count > 0 ? $" ({unit.Range(sized)})" : "", same);
        return conclusions.Contains(Conclusion.Raised) ? counts + HiddenLosses(all, unit) : counts;
    }

    /// <summary>The clause for those that gave no answer; empty if there are none.</summary>
    public static string Rest(int unclear, int unsettled, int same = 0)
    {
        string[] parts =
        [
            same == 0 ? "" : $"{Words.Whole(same)} differed in no run",
            unclear == 0 ? "" : $"{Words.Whole(unclear)} {(unclear == 1 ? "was" : "were")} unclear",
            unsettled == 0 ? "" : $"{Words.Whole(unsettled)} had not settled",
        ];
        return unclear + unsettled + same == 0 ? "" : $"; {Words.List(parts.Where(part => part.Length > 0))}";
    }

    /// <summary>A count of gains must not hide a loss that failed to settle, or that only the adjustment makes unclear.</summary>
    private static string HiddenLosses(IEnumerable<IComparison> all, Unit unit)
    {
        var losses = all.Where(each => each.IsUnsettled ? each.Change.Estimate < 0 : each.Change is { Sign: 0, High: < 0 }).Select(each => each.Change).ToList();
        if (losses.Count == 0)
            return "";
        string worst = unit.Interval(losses.MinBy(loss => unit.Scale(loss).Estimate)!);
        return losses.Count == 1 ? $", including a loss of {worst}" : $", including {losses.Count} losses, down to {worst}";
    }

    /// <summary>Such as "raised welfare", "lowered welfare", "lowered it" and "did not clearly change welfare".</summary>
    public sealed record Verbs(string Up, string Down, string AlsoDown, string Neither, string Noun = "comparison");
}
