using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Agreement with a reference. Values with a known reason to differ are set apart, and count neither way.</summary>
internal static class ReferenceTopic
{
    private const string Kind = "agreement";

    /// <summary>A terminal shows only the first of the values that differ.</summary>
    private const int MostMisses = 3;

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind] };

    private static Section? Answer(Study study)
    {
        if (!study.Saved.Has(ComparisonRow.Table))
            return null;
        List<ComparisonRow> rows = [.. study.Saved.Rows(ComparisonRow.Table)];

        // Format version 1 has no table of the effects.
        List<EffectComparisonRow> effects =
            study.Manifest.Version > 1 ? [.. study.Saved.Rows(EffectComparisonRow.Table)] : EffectComparisonRow.AllOf(rows);
        TableExhibit Listed(string name, string summary, Predicate<ComparisonRow> which) =>
            new($"reference-{name}", ComparisonRow.Table.FileName, Values(study, "Mean ± standard deviation.", rows.FindAll(which)))
            {
                Summary = $"{summary} ({rows.Count(row => which(row))})",
            };
        static bool IsMiss(ComparisonRow row) => row is { Note: "", Agrees: false };
        return new Section("Reference", Prominence.Asked)
        {
            Findings = [.. Findings(rows, effects)],
            Opening = [.. Metric.Headline.Select(metric => new MetricTable(study, metric).Exhibit() with { Summary = metric.Title })],
            Exhibits =
            [
                new Gallery(Kind, ComparisonRow.Table.FileName, [AgreementFigures.Of(rows, effects)]),
                Listed("misses", "Values that differ", IsMiss),
                Listed("matches", "Values that agree", row => row is { Note: "", Agrees: true }),
                Listed("set-apart", "Values set apart, with a known reason to differ", row => row.Note.Length > 0),
                new TableExhibit("reference-effects", SourceOf(study), EffectsTable(study, effects)) { Summary = "The effect of payments" },
            ],
            Brief = [Values(study, "Values that differ from the reference:", rows.Where(IsMiss).Take(MostMisses))],
        };
    }

    private static string SourceOf(Study study) =>
        study.Saved.Has(EffectComparisonRow.Table) ? EffectComparisonRow.Table.FileName : ComparisonRow.Table.FileName;

    private static TextTable Values(Study study, string caption, IEnumerable<ComparisonRow> rows)
    {
        TextTable.Row Row(ComparisonRow row)
        {
            int decimals = Digits.Decimals(row.Ours.Mean, row.Ours.Sd ?? row.ReferenceSd);
            string ours = Digits.Spread(row.Ours.Mean, row.Ours.Sd, decimals);
            string theirs = Digits.Spread(row.ReferenceMean, row.ReferenceSd, decimals);
            string z = row.Z is { } known ? Words.Signed(known, 1) : "";
            return new TextTable.Row([Naming.Series(row.Cell), row.Ours.Metric.Name, ours, theirs, z], study.Names.Game(row.Cell.Game));
        }
        return new TextTable(caption, ["Learner", "Metric", "Ours", "Reference", "z"], [.. rows.Select(Row)], LabelColumns: 2);
    }

    private static TextTable EffectsTable(Study study, List<EffectComparisonRow> rows)
    {
        TextTable.Row Row(EffectComparisonRow row) => new(
            [Naming.Learner(row.Cell), Words.Signed(row.Ours, 2), Words.Signed(row.Reference, 2), Words.Signed(row.Gap, 2)],
            study.Names.Game(row.Cell.Game) + (row.Note.Length > 0 ? " (set apart)" : ""));
        return new TextTable("The change in welfare with payments, in percent.", ["Learner", "Ours", "Reference", "Gap"], [.. rows.Select(Row)]);
    }

    private static IEnumerable<Claim> Findings(List<ComparisonRow> rows, List<EffectComparisonRow> pairs)
    {
        var reasons = rows.Select(row => row.Note).Distinct();
        yield return new Claim(Levels(rows)) { Caveat = Captions.Sentences(reasons) };
        if (Effects(pairs) is { Length: > 0 } effects)
            yield return new Claim(effects);
    }

    public static string Levels(List<ComparisonRow> rows)
    {
        if (rows.Count == 0)
            return "No reference value belongs to a cell of this experiment, so nothing was compared.";
        var ordinary = rows.FindAll(row => row.Note.Length == 0);
        int apart = rows.Count - ordinary.Count;
        if (ordinary.Count == 0)
            return $"All {Words.Count(apart, "reference value")} are set apart, with a known reason to differ.";
        string others = apart == 0 ? "" : $"; {apart} more {(apart == 1 ? "is" : "are")} set apart, with a known reason to differ";
        return $"{ordinary.Count(row => row.Agrees)} of {Words.Count(ordinary.Count, "reference value")} agree (|z| ≤ 3){others}.";
    }

    /// <summary>Empty without an ordinary pair.</summary>
    public static string Effects(List<EffectComparisonRow> rows)
    {
        var ordinary = rows.FindAll(row => row.Note.Length == 0);
        if (ordinary.Count == 0)
            return "";
        string pairs = Words.Count(ordinary.Count, "pair") + (ordinary.Count < rows.Count ? $" ({rows.Count - ordinary.Count} more set apart)" : "");
        double correlation = Correlation.Pearson(ordinary.Select(row => row.Ours), ordinary.Select(row => row.Reference));

        // Any two points lie on a line.
        bool hasCorrelation = ordinary.Count > 2 && double.IsFinite(correlation);
        string[] parts =
        [
            $"has the reference's sign in {ordinary.Count(row => row.HasSameSign)} of {pairs}",
            hasCorrelation ? $"correlates {Words.Fixed(correlation, 2)} with the reference's" : "",
            $"differs from it by {Words.Fixed(ordinary.Average(row => Math.Abs(row.Gap)), 2)} points on average",
        ];
        return $"The percentage effect of payments on welfare {Words.List(parts.Where(part => part.Length > 0))}.";
    }
}
