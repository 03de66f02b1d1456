using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>One metric of every cell. A grid like the paper's gets the paper's layout, and a sweep gets its values as rows.</summary>
internal sealed class MetricTable(Study study, Metric metric)
{
    private const int MostColumns = 4, PapersDecimals = 4;

    /// <summary>Where all values are smaller, as on a graph with a large hub, four decimals would hide them.</summary>
    private const double LeastAtPapersDecimals = 0.01;

    private readonly List<CellCoordinates> cells = [.. study.Cells.Where(cell => study.Has(metric, cell))];

    private List<CellCoordinates> Columns => field ??= [.. cells.DistinctBy(ColumnOf)];

    /// <summary>The paper's two are written for a paper, and the others are folded away.</summary>
    public TableExhibit Exhibit()
    {
        var exhibit = new TableExhibit(Slug.Of(metric.Name), SummaryRow.Table.FileName, Create());
        return Metric.Headline.Contains(metric) ? exhibit with { ForPaper = exhibit.Table } : exhibit with { Summary = metric.Title };
    }

    public TextTable Create()
    {
        bool sweepsPlay = study.Manifest.Swept.Any(parameter => parameter.Axes.Contains(Axis.Algorithm) || parameter.Axes.Contains(Axis.PaymentRule));
        if (Columns.Count > MostColumns || sweepsPlay)
            return LearnersAsRows();
        return RowLayout.Swept(study).Any() ? ValuesAsRows() : AsInThePaper();
    }

    private static (Method, Position?) ColumnOf(CellCoordinates cell) => (Method.Of(cell), cell.PaymentRule);

    /// <summary>A section for each size, a row for each topology and a column for each learner.</summary>
    private TextTable AsInThePaper()
    {
        // The paper's labels are a grid of two words, "dense random" to "sparse local", and it moves the first into the heading.
        string[][] words = [.. cells.Select(cell => cell.Game.Topology).Distinct().Select(topology => topology.Label.Split(' '))];
        bool isGrid = words.All(label => label.Length == 2 && !label[1].Contains('=', StringComparison.Ordinal))
            && words.CountBy(label => label[0]).Concat(words.CountBy(label => label[1])).All(word => word.Value > 1);
        string Kind(GameCoordinates game) => isGrid ? game.Topology.Label.Split(' ')[0] : "";
        string Name(GameCoordinates game) => isGrid ? game.Topology.Label.Split(' ')[1] : game.Topology.Label;

        bool isPapers = Metric.Headline.Contains(metric) && cells.All(cell => study.WelfareOf(cell) == Metric.Welfare);
        bool hasRoom = cells.Any(cell => Math.Abs(Summary(cell).Mean) >= LeastAtPapersDecimals);
        int? decimals = isPapers && hasRoom ? PapersDecimals : null;
        var rows =
            from kind in cells.GroupBy(cell => cell.Game).GroupBy(game => Kind(game.Key))
            from game in kind.OrderBy(game => (game.Key.Players, game.Key.Actions))
            let heading = Naming.Join($"N={game.Key.Players}", kind.Key, $"A={game.Key.Actions}", study.Names.Rest(game.Key))
            select new TextTable.Row([Name(game.Key), .. Across([.. game], decimals)], heading);
        return new TextTable(
            Caption("Each row's best is marked."), ["Topology", .. Columns.Select(Naming.Series)], [.. rows]);
    }

    private TextTable ValuesAsRows()
    {
        var layout = new RowLayout(study, cells, namesLearners: false);
        var rows = cells
            .GroupBy(cell => cell.Game)
            .Select(game => layout.Row(game.First(), Across([.. game], decimals: null)));
        return new TextTable(
            Caption("Each row's best is marked."),
            [.. layout.Header, .. Columns.Select(Naming.Series)],
            [.. rows],
            layout.Count);
    }

    /// <summary>A row for each learner and payment rule, with its twin without payments beside it.</summary>
    private TextTable LearnersAsRows()
    {
        bool[] sides = [.. cells.Select(cell => cell.Payments).Distinct().OrderDescending()];
        var best = cells
            .GroupBy(cell => (cell.Game, cell.Payments))
            .ToDictionary(rivals => rivals.Key, rivals => rivals.Count() > 1 ? Best(rivals) : double.NaN);
        TextTable.Entry Value(CellCoordinates cell) => Entry(cell, best[(cell.Game, cell.Payments)], decimals: null);

        List<CellCoordinates> leading = [.. cells.Where(cell => cell.Payments == sides[0])];
        var layout = new RowLayout(study, leading, namesLearners: true);
        var rows = leading.Select(cell => layout.Row(cell, sides.Select(pays => Value(pays ? cell : cell.Unpaid()))));
        string[] header = [.. layout.Header, .. sides.Select(pays => pays ? "Pay" : "No pay")];
        return new TextTable(
            Caption("In each column, the best on the same games is marked."), header, [.. rows], layout.Count);
    }

    private IEnumerable<TextTable.Entry> Across(List<CellCoordinates> game, int? decimals)
    {
        double best = Best(game);
        var row = Columns.Select(column => game.Find(cell => ColumnOf(cell) == ColumnOf(column)));
        return row.Select(cell => cell is null ? "" : Entry(cell, best, decimals));
    }

    private double Best(IEnumerable<CellCoordinates> rivals)
    {
        var means = rivals.Select(cell => Summary(cell).Mean);
        return metric.HigherIsBetter ? means.Max() : means.Min();
    }

    private TextTable.Entry Entry(CellCoordinates cell, double best, int? decimals)
    {
        var row = Summary(cell);
        double? spread = row.Spread(study.Manifest);
        return new TextTable.Entry(
            Digits.Spread(row.Mean, spread, decimals ?? Digits.Decimals(row.Mean, spread)), row.Mean == best);
    }

    private SummaryRow Summary(CellCoordinates cell) => study.Summary(study.AsReported(metric, cell), cell);

    private string Caption(string marks)
    {
        string when = metric == Metric.BestExploitability ? "" : " at the last iterate";
        string spread = study.Seeds == 1 ? "one seed" : $"mean ± standard {Captions.Spread(study)} over {study.Seeds} seeds";
        return Captions.Sentences($"{metric.Title}{when}: {spread}", metric == Metric.Welfare ? Captions.Units(study, cells) : "", marks);
    }
}
