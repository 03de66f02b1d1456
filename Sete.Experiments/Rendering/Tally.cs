using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Words for a count of comparisons that leaves none of them out.</summary>
internal static class Tally
{
    /// <summary>Such as "raised welfare in 3 of 6 comparisons and lowered it in 1; 1 was unclear and 1 had not settled".</summary>
    /// <param name="all">What may be said of each.</param>
    /// <param name="verbs">How to say it.</param>
    /// <param name="size">What follows the first count, if anything.</param>
    public static string Of(IEnumerable<Conclusion> all, Verbs verbs, string size = "")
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
        return unclear == conclusions.Count ? clear : clear + Rest(unclear, Count(Conclusion.Unsettled));
    }

    /// <summary>The clause for those that gave no answer; empty if there are none.</summary>
    public static string Rest(int unclear, int unsettled)
    {
        string[] parts =
        [
            unclear == 0 ? "" : $"{Words.Whole(unclear)} {(unclear == 1 ? "was" : "were")} unclear",
            unsettled == 0 ? "" : $"{Words.Whole(unsettled)} had not settled",
        ];
        return unclear + unsettled == 0 ? "" : $"; {Words.List(parts.Where(part => part.Length > 0))}";
    }

    /// <summary>Such as "raised welfare", "lowered welfare", "lowered it" and "did not clearly change welfare".</summary>
    public sealed record Verbs(string Up, string Down, string AlsoDown, string Neither, string Noun = "comparison");
}
