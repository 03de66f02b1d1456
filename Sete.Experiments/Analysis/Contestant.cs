using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>
/// One learner in one setting, with the variants that it is tuned over. Its best variant's own mean would flatter it, the more so
/// the more variants it has, so each seed scores the variant that is best on the other seeds.
/// </summary>
internal sealed class Contestant
{
    private readonly Variant[] variants;
    private readonly Variant best;
    private readonly Study study;
    private int? contenders;

    private Contestant(Study study, IGrouping<CellCoordinates, CellCoordinates> cells)
    {
        this.study = study;
        variants = [.. cells.Select(cell => new Variant([.. study.Runs[cell]]))];
        best = variants.MaxBy(variant => variant.Total)!;
        IsScored = study.Seeds > 1 || variants.Length == 1;

        var (entry, values) = (cells.Key.Algorithm.Entry, cells.Key.Algorithm.Swept.ToList());
        Cell = cells.Key with { Algorithm = new Position(entry with { Template = entry.Template + study.EntrySuffix(Chosen) }, values) };
        var scored = IsScored ? Enumerable.Range(0, study.Seeds).Select(HeldOut) : best.Runs;
        Scored = [.. scored.Select(run => run with { Cell = Cell })];
    }

    /// <summary>What its variants share, under a name that no other contestant has.</summary>
    public CellCoordinates Cell { get; }

    /// <summary>The variant with the best mean welfare on all seeds.</summary>
    public CellCoordinates Chosen => best.Runs[0].Cell;

    /// <summary>False if there are variants, and no other seed to choose among them. Its runs are then the best variant's own.</summary>
    public bool IsScored { get; }

    /// <summary>The run that each seed scores.</summary>
    public IReadOnlyList<RunRow> Scored { get; }

    public Settling Settling => field ??= Settling.Of(Scored);

    /// <summary>The best variant's values of the tuned parameters.</summary>
    public IEnumerable<ParameterValue> Choice => Chosen.Algorithm.Swept.Where(value => Chosen.Algorithm.Entry.Tuned.Contains(value.Name));

    /// <summary>The tuned numbers for which a better value may lie beyond the list.</summary>
    public IEnumerable<string> AtEnd => Choice.Where(IsAtEnd).Select(value => value.Name);

    /// <summary>How many variants could be the best: those that the seeds do not show to be worse.</summary>
    private int Contenders => contenders ??= 1 + variants.Count(variant => variant != best && !(Contrast.Paired(variant.Welfare, best.Welfare).High < 0));

    public static List<Contestant> AllOf(Study study) =>
        [.. study.Cells.GroupBy(Dimension.Tuning.Without).Select(cells => new Contestant(study, cells))];

    public double? Mean(Metric metric) => IsScored ? Scored.Average(run => run[metric]) : null;

    /// <summary>
    /// Where variants are about equally good, the seeds' choices depend on each other, and their scores vary less than their mean does.
    /// So the lead counts as one of as many as there are contenders.
    /// </summary>
    public Contrast LeadOver(Contestant rival, Metric metric) =>
        study.Compare(metric, Scored, rival.Scored) with { Looks = Contenders + rival.Contenders - 1 };

    private RunRow HeldOut(int seed) => variants.MaxBy(variant => variant.Total - variant.Runs[seed][Metric.Welfare])!.Runs[seed];

    private bool IsAtEnd(ParameterValue chosen)
    {
        if (chosen.Number is not { } number)
            return false;
        var others = variants.Where(variant => variant.Number(chosen.Name) is { } other && other != number).ToList();

        // A tie shows that the value does not matter, and no rate lies below 0.
        if (others.Count == 0 || others.Exists(variant => variant.Total == best.Total))
            return false;
        bool isLeast = number != 0 && others.TrueForAll(variant => variant.Number(chosen.Name) > number);
        bool isGreatest = others.TrueForAll(variant => variant.Number(chosen.Name) < number);
        return isLeast || isGreatest;
    }

    private sealed record Variant(RunRow[] Runs)
    {
        public double Total { get; } = Runs.Sum(run => run[Metric.Welfare]);

        public IEnumerable<double> Welfare => Runs.Select(run => run[Metric.Welfare]);

        public double? Number(string parameter) => Runs[0].Cell.Algorithm[parameter]?.Number;
    }
}
