using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>The cells whose learners have not settled, and what to try.</summary>
internal static class SettlingDoubts
{
    private const int MostNamed = 6;
    private const string AdaptiveKind = "pga-adaptive";

    /// <summary>A cell is named under the first that fits it.</summary>
    private static readonly Fault[] Faults =
    [
        new("never left its start", "", settling => settling.NeverMoved, _ => null),
        new("learned nothing", ", where play is no better than uniform", settling => settling.LearnedNothing, settling => settling.Slack),
        new("has not settled", $" (slack over {Settling.MostSlack})", settling => settling.HasLowSlack == false, settling => settling.Slack),
        new(
            "has not settled",
            $" (a share of over {Settling.MostUnsettledPlayers} of its players has not learned)",
            settling => settling.IsUnsettled,
            settling => settling.UnsettledPlayers),
    ];

    public static List<string> Of(Study study) => [.. Older(study), ..
        from cell in study.Cells
        let fault = Array.Find(Faults, fault => fault.Fits(study.Settling(cell)))
        where fault is not null
        group cell by (Fault: fault, cell.Algorithm.Entry) into cells
        orderby Array.IndexOf(Faults, cells.Key.Fault)
        select Warning(study, cells.Key.Fault, [.. cells])];

    private static IEnumerable<string> Older(Study study)
    {
        if (study.Metrics.Contains(Metric.OwnWelfare))
            yield break;
        string lacking = study.Metrics.Contains(Metric.Slack)
            ? "sees no unsettled players behind a low slack"
            : "cannot tell whether the learners had settled";
        yield return $"runs.csv is from an older release, so the report has no own units, allows no rounding in a SETE, and {lacking}. Run the config again.";
    }

    /// <summary>It names the worst first, and the two sides of a comparison as one where both are at fault.</summary>
    private static string Warning(Study study, Fault fault, List<CellCoordinates> cells)
    {
        double? Size(CellCoordinates cell) => fault.Size(study.Settling(cell));
        string Name(IGrouping<CellCoordinates, CellCoordinates> sides)
        {
            string side = sides.Count() == 1 && study.WelfareEffects.Count > 0 ? study.Names.Paying(sides.First()) : "";
            string place = Naming.Join(study.Names.Game(sides.Key.Game), Naming.Variant(sides.Key), side);

            // A value just over its limit needs more digits to show that it is.
            return Size(sides.First()) is { } size ? $"{place} ({Words.Fixed(size, size < 1.05 * Settling.MostSlack ? 4 : 2)})" : place;
        }
        var names = cells.OrderByDescending(Size).GroupBy(cell => cell.Unpaid()).Select(Name);
        return $"{study.EntryName(cells[0])} {fault.Verb} in {Words.Count(cells.Count, "cell")}{fault.Meaning}: "
            + $"{Words.Semicolons(names, study.IsTuned ? 2 : MostNamed)}. {Advice(study, fault, cells[0])}";
    }

    private static string Advice(Study study, Fault fault, CellCoordinates cell)
    {
        if (fault == Faults[0])
            return "Its start may be a point of balance, or its rate 0. Try another \"start\", such as \"random\".";
        if (cell.Algorithm.Entry.Kind != AdaptiveKind)
            return $"Try {AdaptiveKind} in \"algorithms\", more \"steps\", or another rate.";
        bool isBiased = !study.Manifest.SettingsOf(cell)[Axis.Algorithm.Name]!.Parameters.ContainsKey("normalizer");
        return isBiased ? "Try more \"steps\", or \"normalizer\": \"earlier\", since the default undervalues rare payoffs." : "Try more \"steps\".";
    }

    /// <summary>One way not to have settled, and the number that shows it.</summary>
    private sealed record Fault(string Verb, string Meaning, Func<Settling, bool> Fits, Func<Settling, double?> Size);
}
