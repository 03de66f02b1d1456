using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Values as the entries of a <see cref="TextTable"/>.</summary>
internal static class Entries
{
    public static string YesOrNo(bool? answer) => answer switch
    {
        true => "yes",
        false => "no",
        null => "unknown",
    };

    public static TextTable.Entry Percent(Contrast contrast, bool isEvidence) =>
        contrast.HasPercent ? Interval(contrast.Percent(), isEvidence) : $"0 to {Digits.Plain(contrast.Estimate)}";

    public static TextTable.Entry Interval(Contrast contrast, bool isEvidence) =>
        new(Digits.Interval(contrast), isEvidence && contrast.Sign != 0);
}
