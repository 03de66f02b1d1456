using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Would anyone pay? What a player gains if it alone stops, while the others learn on.</summary>
internal static class DeviationsTopic
{
    private const string Kind = "deviations";
    private const string NoContradiction =
        "This does not contradict the theorem, which sets a payment against the most that its recipient could cost the payer; "
        + "learners make no such threat.";

    private static readonly Tally.Verbs Verbs = new("gains by it", "loses by it", "loses", "does not clearly gain or lose by it", "cell");
    private static readonly Unit Difference = new(IsPercent: false);

    public static Topic Topic { get; } = new(Answer) { Figures = [Kind] };

    private static Section? Answer(Study study)
    {
        if (FreeRiding.AllOf(study) is not { Count: > 0 } all)
            return null;
        string source = DeviationRow.Table.FileName;
        var table = Table(study, all);
        string caveat = all.Exists(cell => cell.Verdict == Conclusion.Raised) ? NoContradiction : "";
        var figures = all.Chunk(Series.MostInAPanel).Select(cells => Degrees(study, cells).Figure(
            "deviations", "What a player gains if it alone stops paying", Captions.Sentences(Paired(study), study.Names.Shared)));
        return new Section("Deviations", Prominence.Asked)
        {
            Findings = [.. Scope.Claims(all, cells => Gains(study, cells), Details, caveat)],
            Exhibits =
            [
                new Gallery(Kind, source, [figures]),
                new TableExhibit("deviations", source, table) { ForPaper = table },
                new TableExhibit("deviations-by-degree", source, Degrees(study, all).Table(Captions.Sentences(Paired(study)))) { Summary = "By degree" },
            ],
            Brief = [table],
        };
    }

    private static string Paired(Study study) => $"Against what the same player nets when it pays, {Captions.Paired(study)}";

    private static Unit UnitOf(IEnumerable<FreeRiding> cells) => Unit.Of(cells.Select(cell => cell.Change));

    private static DegreeView Degrees(Study study, IEnumerable<FreeRiding> cells) => new(
        "Gain", "Players who gain, %", [.. cells.Select(cell => new DegreeView.Line(study.Names.Cell(cell.Cell), DegreeGroup.AllOf(cell.Trials), cell.IsUnsettled))]);

    private static string Gains(Study study, List<FreeRiding> cells)
    {
        if (cells.TrueForAll(cell => cell.IsUnsettled))
            return "whether a player gains by not paying cannot be told: the learners had not settled";
        if (study.Seeds == 1)
            return $"one seed gives no interval, so what a player gains by not paying may be noise: {UnitOf(cells).Range(cells.Select(cell => cell.Change))}";
        return $"on average, a player who alone stops paying {Tally.Of(cells, Verbs, UnitOf(cells))}";
    }

    /// <summary>Where the mean is not clear, about half the trials gain by chance, so no share is given.</summary>
    private static string Details(List<FreeRiding> cells)
    {
        var clear = cells.FindAll(cell => cell.Verdict is Conclusion.Raised or Conclusion.Lowered);
        if (clear.Count == 0)
            return "";
        var trials = clear.SelectMany(cell => cell.Trials).ToList();
        string where = clear.Count < cells.Count ? "Where that is clear, it" : "It";
        string nets = clear is [{ Change: var only }]
            ? $", and nets {Digits.Plain(only.Baseline + only.Estimate)} against {Digits.Plain(only.Baseline)}"
            : "";
        var others = clear.Select(cell => Effect.Of(cell.Others, isUnsettled: false));
        return Captions.Sentences(
            $"{where} gains in {Words.Whole(trials.Count(trial => trial.IsCounted))} of {Words.Count(trials.Count, "trial")}{nets}",
            ByDegree(clear),
            others.All(conclusion => conclusion == Conclusion.Unclear)
                ? "The others' total does not clearly change"
                : $"The others' total changes by {Difference.Range(clear.Select(cell => cell.Others))}, where its own changes by {Difference.Range(clear.Select(cell => cell.Change))}");
    }

    /// <summary>The two ends of the table by degree, for one cell.</summary>
    private static string ByDegree(List<FreeRiding> cells)
    {
        if (cells is not [var only] || DegreeGroup.AllOf(only.Trials).FindAll(group => group.Greatest > 0) is not [var least, .., var greatest])
            return "";
        string At(DegreeGroup group) => $"{Difference.Interval(group.Gain)} at degree {Digits.Range([group.Least, group.Greatest], Words.Whole)}";
        return $"Its gain is {At(least)}, and {At(greatest)}";
    }

    private static TextTable Table(Study study, List<FreeRiding> all)
    {
        var unit = UnitOf(all);
        var layout = new RowLayout(study, [.. all.Select(cell => cell.Cell)], namesLearners: true);
        TextTable.Row Row(FreeRiding cell) => layout.Row(cell.Cell,
        [
            Digits.Plain(cell.Change.Baseline),
            TextTable.Entry.Of(unit.Scale(cell.Change), cell.IsUnsettled),
            Digits.Share(DegreeGroup.Of(cell.Trials).Counted),
            TextTable.Entry.Of(cell.Others, cell.IsUnsettled),
        ]);
        return new TextTable(
            Captions.Sentences($"One player at a time stops paying, on the same random streams; in own units, {Captions.Paired(study)}", Captions.Marks(study)),
            [.. layout.Header, "Net if paying", unit.Label("Gain"), "Players who gain, %", "The others' gain"],
            [.. all.Select(Row)],
            layout.Count);
    }
}
