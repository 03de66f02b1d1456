using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>The measured runs, in memory. Every derived table, finding and figure is a function of this.</summary>
internal sealed class Study
{
    /// <summary>More learners than this crowd a figure that also shows something else.</summary>
    public const int FewLearners = 4;

    /// <summary>Rescaled utilities are at most 1, so a smaller difference is what is left of subtracting equal ones.</summary>
    private const double Rounding = 1e-12;

    /// <summary>Ten families at this level add a tenth to the level of the first.</summary>
    private const double StrictLevel = 0.0005;

    private readonly Dictionary<(Metric, CellCoordinates), SummaryRow> summaries = [];
    private readonly Dictionary<Metric, OrderedDictionary<CellCoordinates, Effect>> effects = [];
    private bool? tuning;

    public Study(SavedResults saved) : this(saved, saved.Rows(RunRow.Table))
    {
    }

    private Study(SavedResults saved, IEnumerable<RunRow> runs)
    {
        Saved = saved;
        Runs = runs.ToLookup(run => run.Cell);
        Cells = [.. Runs.Select(cell => cell.Key)];
    }

    public SavedResults Saved { get; }

    public Manifest Manifest => Saved.Manifest;

    public ILookup<CellCoordinates, RunRow> Runs { get; }

    public IReadOnlyList<CellCoordinates> Cells { get; }

    public int Seeds => Runs[Cells[0]].Count();

    /// <summary>Those that any cell has.</summary>
    public IReadOnlyList<Metric> Metrics => field ??= [.. Metric.All.Where(metric => Cells.Any(cell => Has(metric, cell)))];

    public Naming Names => field ??= new Naming(Cells);

    /// <summary>What is swept.</summary>
    public IReadOnlyList<Dimension> Dimensions => field ??= Dimension.AllOf(Cells);

    /// <summary>Read when it is first needed. Only a study that saves its players has it.</summary>
    public PlayerTable Players => field ??= new PlayerTable(this);

    /// <summary>How many learners there are, counting each variant.</summary>
    public int Learners => Cells.DistinctBy(Method.Of).Count();

    /// <summary>Each learner in each setting, with the variants that it is tuned over.</summary>
    public IReadOnlyList<Contestant> Contestants => field ??= Contestant.AllOf(this);

    /// <summary>The cells that are the best variant of their learner.</summary>
    public IReadOnlySet<CellCoordinates> Chosen => field ??= Contestants.Select(contestant => contestant.Chosen).ToHashSet();

    public bool IsTuned => tuning ??= !IsHeldOut && Cells.Any(cell => cell.Algorithm.Entry.Tuned.Count > 0);

    /// <summary>Whether this is the <see cref="Tuned"/> view of another study.</summary>
    public bool IsHeldOut { get; private init; }

    /// <summary>One cell for each contestant, made of the runs that tuning scores.</summary>
    public Study Tuned => field ??= IsTuned ? new Study(Saved, Contestants.SelectMany(contestant => contestant.Scored)) { IsHeldOut = true } : this;

    /// <summary>Every cell while there are few enough learners to tell apart, and else each at its best.</summary>
    public Study Readable => field ??= Learners <= FewLearners ? this : Tuned;

    public IEnumerable<SummaryRow> AllSummaries => Metrics.SelectMany(metric => Cells.Where(cell => Has(metric, cell)), Summary);

    /// <summary>One for each cell that has payments and a twin without, in the units that it is reported in.</summary>
    public IReadOnlyList<Effect> WelfareEffects => field ??= [.. Cells.Select(WelfareEffect).OfType<Effect>()];

    /// <summary>Whether payments are shown to change welfare anywhere.</summary>
    public bool PaymentsMatter => WelfareEffects.Any(effect => effect.IsClear);

    /// <summary>The paper's payoffs are never shifted, and its tables are in rescaled units. Any weights are the user's own.</summary>
    private HashSet<GameCoordinates> InPapersUnits => field ??= [..
        from cell in Manifest.Cells.DistinctBy(cell => cell.Coordinates.Game)
        where cell.Settings[Axis.Payoffs.Name]?.Kind == "paper" && cell.Settings["weights"] is null
        select cell.Coordinates.Game];

    private Dictionary<AxisEntry, string> EntrySuffixes => field ??= EntryNames.Suffixes(Cells.Select(cell => cell.Algorithm.Entry));

    /// <summary>
    /// Tests a family of finer claims about payments. Where the test of welfare has spent the report's chance of a false alarm and
    /// found nothing, they need far stronger evidence, so that all families together raise hardly more alarms than that one.
    /// </summary>
    public List<T> Finer<T>(IEnumerable<T> rows, Func<T, Contrast?> contrastOf, Func<T, Contrast, T> replace)
    {
        bool isSpent = !PaymentsMatter && WelfareEffects.Any(effect => effect.Change.P is not null);
        double threshold = isSpent ? StrictLevel : Contrast.Level;
        return Holm.Adjust(rows, contrastOf, (row, contrast) => replace(row, contrast with { Threshold = threshold }));
    }

    public bool Has(Metric metric, CellCoordinates cell) => Runs[cell].All(run => run.Values.ContainsKey(metric));

    /// <summary>The welfare that findings, tables and figures give for a cell. An older folder has only the rescaled one.</summary>
    public Metric WelfareOf(CellCoordinates cell) =>
        InPapersUnits.Contains(cell.Game) || !Metrics.Contains(Metric.OwnWelfare) ? Metric.Welfare : Metric.OwnWelfare;

    public Metric AsReported(Metric metric, CellCoordinates cell) => metric == Metric.Welfare ? WelfareOf(cell) : metric;

    /// <summary>Some runs minus others of the same seeds. Shifted payoffs give no percentage.</summary>
    public Contrast Compare(Metric metric, IEnumerable<RunRow> runs, IEnumerable<RunRow> baseline)
    {
        var contrast = Contrast.Paired(runs.Select(run => run[metric]), baseline.Select(run => run[metric]));
        bool isOwn = metric == Metric.OwnWelfare;
        bool isUnshifted = isOwn || InPapersUnits.Contains(runs.First().Cell.Game);
        return contrast with { HasPercent = contrast.HasPercent && isUnshifted, Rounding = isOwn ? 0 : Rounding };
    }

    /// <summary>In the order of the seeds.</summary>
    public IEnumerable<double> Values(Metric metric, CellCoordinates cell) => Runs[cell].Select(run => run[metric]);

    public SummaryRow Summary(Metric metric, CellCoordinates cell)
    {
        if (!summaries.TryGetValue((metric, cell), out var summary))
            summaries[(metric, cell)] = summary = Summaries.Of(metric, cell, Values(metric, cell));
        return summary;
    }

    public Settling Settling(CellCoordinates cell) => Analysis.Settling.Of(Runs[cell]);

    public IReadOnlyList<Effect> Effects(Metric metric) => EffectsByCell(metric).Values;

    public Effect? Effect(Metric metric, CellCoordinates cell) => EffectsByCell(metric).GetValueOrDefault(cell);

    public Effect? WelfareEffect(CellCoordinates cell) => Effect(WelfareOf(cell), cell);

    /// <summary>The name of the cell's entry of "algorithms", which no other entry has.</summary>
    public string EntryName(CellCoordinates cell) => Naming.Learner(cell.Algorithm.Entry.Name + EntrySuffix(cell));

    public string EntrySuffix(CellCoordinates cell) => EntrySuffixes[cell.Algorithm.Entry];

    /// <summary>Whether its payments are measured as the convergence theorem sets them. Any other rule is named in its settings.</summary>
    public bool PaysAsTheTheorem(CellCoordinates cell) =>
        cell is { Payments: true, IsInstantaneous: false } && Manifest.SettingsOf(cell)[Axis.PaymentRule.Name] is null;

    private OrderedDictionary<CellCoordinates, Effect> EffectsByCell(Metric metric)
    {
        if (effects.TryGetValue(metric, out var known))
            return known;
        var rows =
            from cell in Cells
            let twin = cell.Unpaid()
            where cell.Payments && Runs.Contains(twin) && Has(metric, cell) && Has(metric, twin)
            select new Effect(metric, cell, Compare(metric, Runs[cell], Runs[twin]), Settling(cell), Settling(twin));
        var family = Holm.Adjust(rows, effect => effect.Change, (effect, change) => effect with { Change = change });
        return effects[metric] = new(family.Select(effect => KeyValuePair.Create(effect.Cell, effect)));
    }
}
