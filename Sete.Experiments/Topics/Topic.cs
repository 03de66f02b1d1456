using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>One question that a report answers. A new one is a folder here, and a line in <see cref="All"/>.</summary>
/// <param name="Answer">Its findings, tables and figures; null if the study does not raise the question.</param>
internal sealed record Topic(Func<Study, Section?> Answer)
{
    /// <summary>Of two sections that are equally prominent, the earlier one here comes first.</summary>
    private static readonly Topic[] All =
    [
        LearningTopic.Topic,
        ReferenceTopic.Topic,
        DeviationsTopic.Topic,
        ConceptsTopic.Topic,
        GroupsTopic.Topic,
        LearnersTopic.Topic,
        CooperationTopic.Topic,
        GrowthTopic.Topic,
        StructureTopic.Topic,
        PaymentsTopic.Topic,
        PlayersTopic.Topic,
        StabilityTopic.Topic,
        ValuesTopic.Topic,
    ];

    /// <summary>What "figures" may name.</summary>
    public static IEnumerable<string> FigureKinds => All.SelectMany(topic => topic.Figures).Distinct();

    public static IEnumerable<DerivedTable> Derived => All.SelectMany(topic => topic.Tables);

    /// <summary>The name of every CSV file that a folder can have.</summary>
    public static IEnumerable<string> TableNames => SavedResults.TableNames.Concat(Derived.Select(table => table.FileName));

    /// <summary>The kinds of its galleries.</summary>
    public IReadOnlyList<string> Figures { get; init; } = [];

    public IReadOnlyList<DerivedTable> Tables { get; init; } = [];

    /// <summary>Every CSV file of those results.</summary>
    public static IEnumerable<TableContent> AllTables(SavedResults saved)
    {
        var study = new Study(saved);
        return saved.Tables.Concat(Derived.Select(table => table.Content(study)).OfType<TableContent>());
    }

    public static Report ReportOn(Study study) => new(study, All.Select(topic => topic.Answer(study)).OfType<Section>());
}

/// <summary>A CSV file that is a function of the study. It is written, and never parsed back.</summary>
/// <param name="FileName">Its name.</param>
/// <param name="Content">Null if the study gives no such file.</param>
internal sealed record DerivedTable(string FileName, Func<Study, TableContent?> Content)
{
    public static DerivedTable Of<T>(Table<T> table, Func<Study, IEnumerable<T>> rowsOf) => new(table.FileName, study =>
    {
        List<T> rows = [.. rowsOf(study)];
        return rows.Count > 0 || Manifest.AlwaysDerived.Contains(table.FileName) ? table.With(rows, study.Manifest) : null;
    });
}
