using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>The measured runs, in memory. Every derived table, finding and figure is a function of this.</summary>
internal sealed class Study
{
    /// <summary>More learners than this crowd a figure that also shows something else.</summary>
    public const int FewLearners = 4;

    private readonly Dictionary<(Metric, CellCoordinates), SummaryRow> summaries = [];
    private readonly Dictionary<Metric, OrderedDictionary<CellCoordinates, Effect>> effects = [];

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

    public IReadOnlyList<Metric> Metrics => field ??= [.. Runs[Cells[0]].First().Metrics];

    public Naming Names => field ??= new Naming(Cells);

    /// <summary>What is swept.</summary>
    public IReadOnlyList<Dimension> Dimensions => field ??= Dimension.AllOf(Cells);

    /// <summary>How many learners there are, counting each variant.</summary>
    public int Learners => Cells.DistinctBy(Method.Of).Count();

    /// <summary>Each learner in each setting, with the variants that it is tuned over.</summary>
    public IReadOnlyList<Contestant> Contestants => field ??= Contestant.AllOf(this);

    /// <summary>The cells that are the best variant of their learner.</summary>
    public IReadOnlySet<CellCoordinates> Chosen => field ??= Contestants.Select(contestant => contestant.Chosen).ToHashSet();

    public bool IsTuned => Manifest.Swept.Any(parameter => parameter.Axis == Axis.Algorithm);

    /// <summary>Whether this is the <see cref="Tuned"/> view of another study.</summary>
    public bool IsHeldOut { get; private init; }

    /// <summary>One cell for each contestant, made of the runs that tuning scores.</summary>
    public Study Tuned => field ??= IsTuned ? new Study(Saved, Contestants.SelectMany(contestant => contestant.Scored)) { IsHeldOut = true } : this;

    /// <summary>Every cell while there are few enough learners to tell apart, and else each at its best.</summary>
    public Study Readable => field ??= Learners <= FewLearners ? this : Tuned;

    /// <summary>False in format version 1, which has no slack.</summary>
    public bool KnowsSlack => Metrics.Contains(Metric.Slack);

    public IEnumerable<SummaryRow> AllSummaries => Metrics.SelectMany(_ => Cells, Summary);

    /// <summary>One for each cell that has payments and a twin without.</summary>
    public IReadOnlyList<Effect> WelfareEffects => Effects(Metric.Welfare);

    private Dictionary<AxisEntry, string> EntrySuffixes => field ??= EntryNames.Suffixes(Cells.Select(cell => cell.Algorithm.Entry));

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
            from cell in Metrics.Contains(metric) ? Cells : []
            let twin = cell.Unpaid()
            where cell.Payments && Runs.Contains(twin)
            let change = Contrast.Paired(Values(metric, cell), Values(metric, twin))
            select new Effect(metric, cell, change, Settling(cell).IsSettled & Settling(twin).IsSettled);
        return effects[metric] = new(rows.Select(effect => KeyValuePair.Create(effect.Cell, effect)));
    }
}
