using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>How close the learners came to the optimal welfare.</summary>
internal static class OptimumFindings
{
    public static IEnumerable<Claim> Of(Study study)
    {
        if (!study.Metrics.Contains(Metric.WelfareShare))
            yield break;
        var shares = study.Cells.Select(cell => 100 * study.Summary(Metric.WelfareShare, cell).Mean);
        var games = study.Saved.Rows(RunRow.Table).DistinctBy(run => (run.Cell.Game, run.Seed)).ToList();
        int proven = games.Count(run => run.Optional(Metric.OptimalWelfare) == run.Optional(Metric.WelfareBound));
        string range = Digits.Range(shares, share => $"{Words.Fixed(share, 1)}%");
        yield return new Claim(
            $"The learners reached {range} of the optimal welfare in the rescaled game, which is proven for {proven} of {Words.Count(games.Count, "game")}.",
            proven < games.Count ? "For the others the share is of an upper bound, so the true share is at least as high." : "");
    }
}
