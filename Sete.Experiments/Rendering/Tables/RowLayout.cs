using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>Cells as the rows of a table: a column of labels for each swept value, under a heading for whatever else varies.</summary>
internal sealed class RowLayout
{
    private const int MostDimensions = 3, FewPlayerCounts = 3;

    private readonly Study study;
    private readonly List<Dimension> dimensions;
    private readonly List<Label> labels = [];

    /// <param name="study">The experiment.</param>
    /// <param name="cells">Those that will be rows.</param>
    /// <param name="namesLearners">Whether the rows name the learner and the payment rule, which the columns otherwise do.</param>
    public RowLayout(Study study, IReadOnlyList<CellCoordinates> cells, bool namesLearners)
    {
        this.study = study;
        dimensions = [.. Swept(study)
            .Where(dimension => namesLearners || !IsOfPlay(dimension))
            .Where(dimension => cells.Any(cell => dimension.ValueIn(cell) is not null))
            .OrderBy(dimension => !IsOfPlay(dimension))
            .Take(MostDimensions)];

        void AddValues(Func<Dimension, bool> which) => labels.AddRange(dimensions.Where(which).Select(dimension =>
            new Label(dimension.Name, cell => Words.Printable(dimension.ValueIn(cell)?.Written ?? ""))));
        AddValues(dimension => !IsOfPlay(dimension));
        if (!namesLearners)
            return;
        var rests = cells.Select(Rest).ToList();
        if (dimensions.Count == 0 || rests.DistinctBy(Method.Of).Count() > 1)
            labels.Add(new Label("Learner", cell => Naming.Learner(Rest(cell))));
        else
            OnlyLearner = Naming.Learner(rests[0]);
        AddValues(dimension => dimension.Axis == Axis.Algorithm);
        if (rests.Where(cell => cell.Payments).DistinctBy(cell => cell.PaymentRule).Count() > 1)
            labels.Add(new Label("Rule", cell => Rest(cell).PaymentRule?.Label ?? ""));
        AddValues(dimension => dimension.Axis == Axis.PaymentRule);
    }

    public int Count => labels.Count;

    public IEnumerable<string> Header => labels.Select(label => label.Name);

    private string OnlyLearner { get; } = "";

    /// <summary>A few player counts are headings, as in the paper.</summary>
    public static IEnumerable<Dimension> Swept(Study study) => study.Dimensions.Where(dimension =>
        dimension.Axis is not null
        || dimension == Dimension.Steps
        || (dimension == Dimension.Players && dimension.Lines(study.Cells).Exists(line => line.Cells.Count > FewPlayerCounts)));

    public TextTable.Row Row(CellCoordinates cell, IEnumerable<TextTable.Entry> values)
    {
        string heading = Naming.Join(study.Names.Game(Rest(cell).Game), OnlyLearner);
        return new TextTable.Row([.. labels.Select(label => new TextTable.Entry(label.Of(cell))), .. values], heading);
    }

    private static bool IsOfPlay(Dimension dimension) =>
        dimension.Axis == Axis.Algorithm || dimension.Axis == Axis.PaymentRule;

    private CellCoordinates Rest(CellCoordinates cell) =>
        dimensions.Aggregate(cell, (rest, dimension) => dimension.Without(rest));

    private sealed record Label(string Name, Func<CellCoordinates, string> Of);
}
