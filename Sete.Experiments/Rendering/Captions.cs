using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>Phrases that figures and tables share.</summary>
internal static class Captions
{
    public static string Paired(Study study) =>
        study.Seeds == 1 ? "on one seed" : $"paired over {study.Seeds} seeds, with 95% intervals";

    public static string Mean(Study study) =>
        study.Seeds == 1 ? "One seed" : $"Mean of {study.Seeds} seeds ± one standard {Spread(study)}";

    public static string Spread(Study study) => study.Manifest.ShowsStandardError ? "error" : "deviation";

    /// <summary>Empty unless the study shows tuned learners.</summary>
    public static string Tuning(Study study)
    {
        if (!study.IsHeldOut)
            return "";
        return study.Seeds == 1
            ? "Each learner is at its best on that seed"
            : "Each learner is at its best, chosen on the other seeds";
    }

    /// <summary>Empty unless some of those cells' rules break compatibility.</summary>
    public static string Compatibility(Study view, IEnumerable<CellCoordinates> cells)
    {
        var broken = cells.Where(cell => !cell.IsInstantaneous && view.Runs[cell].Any(run => run.IsCompatible == false));
        var rules = broken.Select(cell => cell.PaymentRule).OfType<Position>().Distinct().ToList();
        string Name(Position rule) => rule.Swept.Any() ? Naming.Values(rule) : rule.Label;
        return rules.Count == 0 ? "" : $"Payments break compatibility at {Words.List(rules.Select(Name), most: 2)}";
    }

    /// <summary>What a table of differences marks.</summary>
    public static string Marks(Study study) =>
        study.Seeds == 1 ? "" : "Those that are settled, and clear after Holm's adjustment, are marked";

    /// <summary>Empty unless some of those cells' welfare is in their own units.</summary>
    public static string Units(Study study, IEnumerable<CellCoordinates> cells) =>
        cells.Select(study.WelfareOf).Distinct().ToList() switch
        {
            [var only] => only == Metric.OwnWelfare ? "Welfare is in the payoffs' own units" : "",
            _ => "Welfare is rescaled for the paper's payoffs, and else in the payoffs' own units",
        };

    /// <summary>Each part that is not empty, with a full stop.</summary>
    public static string Sentences(params IEnumerable<string> parts) =>
        string.Join(' ', parts.Where(part => part.Length > 0).Select(part => part[^1] is '.' or '?' or '!' ? part : part + "."));
}
