using System.Text.RegularExpressions;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>The column of an edge list that says how strong each tie is.</summary>
internal sealed partial class TieColumn
{
    private readonly Heading heading;
    private readonly Table body;
    private readonly Ends ends;

    // The columns that the options or the titles call weights or ties, in which 0 is no edge.
    private readonly List<int> declared;

    public TieColumn(Heading heading, Ends ends)
    {
        (this.heading, body, this.ends) = (heading, heading.Body, ends);
        declared = body.Options.WeightColumn is { } chosen
            ? [heading.Resolve(chosen, "weightColumn")]
            : [.. Others().Where(column => Titles.Weight.Has(heading.Title(column)) || Titles.IsTie(heading.Title(column)))];
        if (declared.Exists(ends.Include))
            throw body.File.Error("\"weightColumn\" is one of the ends' columns. Choose another.");

        var amounts = Others().Where(column => Titles.Amount.Has(heading.Title(column)) && body[column].IsNumeric);
        string title = heading.Title(ends.Next);
        bool isNextUntitled = title.Length == 0 || Titles.Default.Has(title);
        bool isNextAlone = body.Width == ends.Next + 1 && body[ends.Next].IsNumeric && !Titles.Time.Has(title);
        Index = declared.Concat(amounts).DefaultIfEmpty(isNextUntitled || isNextAlone ? ends.Next : -1).First();
    }

    /// <summary>From 0, or −1 if there is none.</summary>
    public int Index { get; }

    /// <summary>Whether its cells decide anything.</summary>
    public bool IsRead => declared.Count > 0 || (body.Options.Weights && Index >= 0 && Index < body.Width);

    /// <summary>Whether the row says that its two nodes have no tie.</summary>
    public bool IsNoEdge(Row row)
    {
        if (declared.Count == 0)
            return false;
        Cells.RequireIntact(body.File, row.Line, row[Index]);
        if (Cells.Tie(row[Index]) != 0)
            return false;
        bool isBlank = !Cells.IsNumber(row[Index].Replace(',', '.')) && row[Index].ToLowerInvariant() is not ("false" or "no");
        return !isBlank || Titles.IsTie(heading.Title(Index));
    }

    /// <summary>Null if the row has no weight, or if weights are not used.</summary>
    public double? WeightOf(Row row)
    {
        if (Index < 0 || !(body.Options.Weights || body.Options.WeightColumn is not null))
            return null;
        string cell = row[Index];
        if (cell is ['{', ..])
            cell = WeightAttribute().Match(cell).Groups["number"].Value;
        return body.Weight(row, cell);
    }

    /// <summary>Warns where another column, or the zeros in one, would give other edges.</summary>
    public void Report(ReadingNotes notes)
    {
        if (declared.Count > 1 && (body.Options.Weights || declared.Exists(HasZeros)))
            notes.Warn($"of its {declared.Count} columns of ties, {heading.Describe(Index)} was read. Choose with \"weightColumn\".");
        if (declared.Count > 0 || body.Options.Weights)
            return;
        bool MayBeTies(int column) => column == Index && (Titles.Amount.Has(heading.Title(column)) || body[column].Values.Count == 2);
        var suspects = Others().Where(column => (column >= ends.Next || heading.Header is not null) && !body[column].CountsRows);
        int suspect = suspects.Where(HasZeros).OrderBy(column => column != Index).FirstOrDefault(-1);
        if (suspect >= 0 && (MayBeTies(suspect) || ListsEveryPair()))
            notes.Warn($"every row was read as an edge. If a 0 in column {suspect + 1} means no tie, set \"weightColumn\": {suspect + 1}.");
    }

    private bool ListsEveryPair()
    {
        var (sources, targets) = (body[ends.Source].Values, body[ends.Target].Values);
        double nodes = sources.Union(targets).Count();
        double pairs = Math.Min(nodes * (nodes - 1) / 2, (double)sources.Count * targets.Count);

        // A survey of all pairs may lack a few answers.
        return sources.Count > 1 && targets.Count > 1 && body.Sample.Count >= 0.95 * pairs;
    }

    // Bounds the work on a wide table.
    private IEnumerable<int> Others() => Enumerable.Range(0, Math.Min(body.Width, 100)).Where(column => !ends.Include(column));

    private bool HasZeros(int column) =>
        body[column].Values.All(cell => Cells.Tie(cell) is not null)
        && body.Sample.Exists(row => row[column].Length > 0 && Cells.Tie(row[column]) == 0 && row[ends.Source] != row[ends.Target]);

    // As networkx writes it, with or without NumPy's type around the number.
    [GeneratedRegex(@"['""]weight['""]:\s*(np\.\w+\()?['""]?(?<number>[^,})'""]*)")]
    private static partial Regex WeightAttribute();
}
