using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Rows of cells. Only the first are kept, as evidence of what the table is; the rest are parsed as they are needed.</summary>
internal sealed class Table
{
    private const int MostSampleRows = 50_000, MostSampleCells = 1_000_000;

    private readonly Dictionary<int, Column> columns = [];
    private Asides? asides;
    private HashSet<string>? cells;
    private int? width, margin;
    private bool? hasDecimalCommas;

    public Table(Origin origin, IEnumerable<Row> rows)
    {
        From = origin;
        IsWhole = true;
        long count = 0;
        foreach (var row in rows)
        {
            if (Sample.Count == MostSampleRows || (count > MostSampleCells && Sample.Count > 2))
            {
                IsWhole = false;
                break;
            }
            Sample.Add(row);
            count += row.Fields.Length;
        }
        Rows = IsWhole ? Sample : rows;
    }

    private Table(Table whole, Func<IEnumerable<Row>, IEnumerable<Row>> view)
    {
        (From, IsWhole, asides) = (whole.From, whole.IsWhole, whole.asides);
        Sample = [.. view(whole.Sample)];
        Rows = IsWhole ? Sample : view(whole.Rows);
    }

    /// <summary>The options that every kind of table takes.</summary>
    public static string[] OptionNames => ["delimiter", "header", "comments", "skipLines"];

    public Origin From { get; }

    /// <summary>The words before the name of its layout, in the line on what was read.</summary>
    public string Described => From.IsSheet ? "a workbook's" : $"a {NetworkOptions.NameOf(Delimiter)}-separated";

    public InputFile File => From.File;

    public NetworkOptions Options => From.Options;

    public char Delimiter => From.Delimiter;

    public IEnumerable<Row> Rows { get; }

    /// <summary>The first rows.</summary>
    public List<Row> Sample { get; } = [];

    /// <summary>Whether the sample has every row.</summary>
    public bool IsWhole { get; }

    /// <summary>The most cells in a row of the sample.</summary>
    public int Width => width ??= Sample.Select(row => row.Fields.Length).DefaultIfEmpty().Max();

    /// <summary>The empty columns on the left, as when a sheet's table starts right of column A.</summary>
    public int Margin => margin ??= Sample.Skip(Sample.Count / 2).Select(FirstFilled).DefaultIfEmpty().Min();

    /// <summary>The first two columns after the margin.</summary>
    public Ends Leading => new(Margin, Margin + 1);

    /// <summary>What the sample shows of one column, from 0.</summary>
    public Column this[int index] => columns.TryGetValue(index, out var known) ? known : columns[index] = new Column(Sample, index);

    /// <summary>Whether any cell of the sample is this id.</summary>
    public bool Mentions(string id) => (cells ??= [.. Sample.SelectMany(row => row.Fields).Select(Cells.NodeId)]).Contains(id);

    /// <summary>The share of two columns' values that both have.</summary>
    public double Overlap(Ends ends)
    {
        var (sources, targets) = (this[ends.Source], this[ends.Target]);
        int shared = sources.Shared(targets);
        return shared == 0 ? 0 : (double)shared / (sources.Values.Count + targets.Values.Count - shared);
    }

    public bool AreApart(Ends ends) => Overlap(ends) == 0;

    /// <summary>
    /// Whether two columns look like the ends of one kind of node. Those share about a third of their values even in a tree,
    /// and columns of two values are flags.
    /// </summary>
    public bool AreAlike(Ends ends) =>
        Overlap(ends) >= 0.3 && this[ends.Source].Values.Union(this[ends.Target].Values).Count() > 2 && IsLoopFree(ends);

    /// <summary>The rows of the sample that have one value in both columns.</summary>
    public int Loops(Ends ends) => Sample.Count(row => row[ends.Source] == row[ends.Target]);

    /// <summary>Two columns of ratings or codes agree by chance in more than a tenth of their rows. Ends seldom do.</summary>
    public bool IsLoopFree(Ends ends) => 10 * Loops(ends) <= Sample.Count;

    /// <summary>A weight that is to be used, or null if the cell has none. Beside 1,5 a point may mark thousands.</summary>
    public double? Weight(Row row, string cell)
    {
        static bool HasDecimalComma(string text) => text.Contains(',') && Cells.Tie(text) is not null && !Cells.MayBeThousands(text);
        hasDecimalCommas ??= Sample.Exists(other => other.Fields.Any(HasDecimalComma));
        if (hasDecimalCommas == true && cell.Contains('.') && Cells.MayBeThousands(cell))
            throw File.Error(row.Line, $"the point in the weight {Words.Quote(cell)} could mark thousands. Remove it.");
        return Cells.Weight(File, row.Line, cell, commasAreDecimal: Delimiter == ';');
    }

    public Table WithoutAsides()
    {
        asides = new Asides(this);
        return new Table(this, asides.Without);
    }

    /// <summary>Says what every layout says once its rows are read.</summary>
    public void Report(NetworkBuilder builder)
    {
        asides?.Report(builder.Notes);
        Misspellings.Warn(builder.Nodes, builder.Notes);
    }

    public Table Skip(int count) => count == 0 ? this : new(this, rows => rows.Skip(count));

    public Table Where(Func<Row, bool> keep) => new(this, rows => rows.Where(keep));

    public Table Select(Func<Row, Row> change) => new(this, rows => rows.Select(change));

    public Table WithoutMargin() => Margin == 0
        ? this
        : Select(row => row.Fields.Length > Margin ? row with { Fields = row.Fields[Margin..] } : row);

    private static int FirstFilled(Row row) => Array.FindIndex(row.Fields, cell => cell.Length > 0);

    /// <param name="File">The file, for errors.</param>
    /// <param name="Options">What the user said of it.</param>
    /// <param name="Delimiter">What separates the cells.</param>
    /// <param name="Preamble">The comment lines above the first row.</param>
    public sealed record Origin(InputFile File, NetworkOptions Options, char Delimiter, Preamble Preamble)
    {
        /// <summary>Whether NA stands in quotes anywhere, as R writes a name and never a missing value.</summary>
        public bool QuotesNa { get; init; }

        public bool IsSheet { get; init; }

        /// <summary>Whether it starts as networkx starts an adjacency list: with the command that wrote it, and the time.</summary>
        public bool IsSignedByNetworkx { get; init; }
    }
}
