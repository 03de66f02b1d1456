using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>The cells whose learners have not settled, and what to try.</summary>
internal static class SettlingDoubts
{
    private const int MostNamed = 6;
    private const string AdaptiveKind = "pga-adaptive";

    public static List<string> Of(Study study) =>
        [.. NoSlack(study), .. Unlearned(study), .. Unsettled(study)];

    private static IEnumerable<string> NoSlack(Study study)
    {
        if (!study.KnowsSlack)
            yield return "runs.csv has no slack, so the report cannot tell whether the learners had settled. Run the config again.";
    }

    private static IEnumerable<string> Unlearned(Study study) =>
        from entry in ByEntry(study, cell => study.Settling(cell).LearnedNothing)
        select $"{study.EntryName(entry[0])} learned nothing in {Words.Count(entry.Count, "cell")}, where play is no better than uniform: "
            + $"{Named(study, entry)}. {Advice(entry[0])}";

    private static IEnumerable<string> Unsettled(Study study) =>
        from entry in ByEntry(study, cell => study.Settling(cell) is { IsSettled: false, LearnedNothing: false })
        select $"{study.EntryName(entry[0])} has not settled in {Words.Count(entry.Count, "cell")} (slack over {Settling.MostSlack}): "
            + $"{Named(study, entry)}. {Advice(entry[0])}";

    private static IEnumerable<List<CellCoordinates>> ByEntry(Study study, Func<CellCoordinates, bool> isDoubtful) =>
        study.Cells.Where(isDoubtful).GroupBy(cell => cell.Algorithm.Entry).Select(entry => entry.ToList());

    /// <summary>The worst first, with the two sides of a comparison as one.</summary>
    private static string Named(Study study, List<CellCoordinates> cells)
    {
        string Name(IGrouping<CellCoordinates, CellCoordinates> sides)
        {
            string place = Naming.Join(study.Names.Game(sides.Key.Game), Naming.Variant(sides.Key));
            double slack = study.Settling(sides.First()).Slack!.Value;
            return $"{place} ({Words.Fixed(slack, slack < 1.05 * Settling.MostSlack ? 4 : 2)})";
        }
        var worstFirst = cells.OrderByDescending(cell => study.Settling(cell).Slack).GroupBy(cell => cell.Unpaid());
        return Words.Semicolons(worstFirst.Select(Name), study.IsTuned ? 2 : MostNamed);
    }

    private static string Advice(CellCoordinates cell) => cell.Algorithm.Entry.Kind == AdaptiveKind
        ? "Try more \"steps\"."
        : $"Try {AdaptiveKind} in \"algorithms\", more \"steps\", or another rate.";
}
