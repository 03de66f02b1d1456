namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>One way to see a table as a block of ties, with or without labels above and beside it.</summary>
internal sealed class Grid
{
    // A few long rows among many short ones would otherwise fill the memory with blanks.
    private const int MostCells = 20_000_000;

    private readonly List<double[]> ties = [];

    private Grid(Table body, string? corner, string[]? columnLabels, bool hasRowLabels)
    {
        (Body, Corner, HasRowLabels) = (body, corner, hasRowLabels);

        // pandas calls a table's totals All.
        bool hasTotals = columnLabels is [_, _, .., var last] && (Cells.IsTotal(last) || last == "All");
        Labels = hasTotals ? columnLabels![..^1] : columnLabels ?? [];
        Width = columnLabels?.Length ?? body.Width - Offset;
        Columns = hasTotals ? Width - 1 : Width;
    }

    /// <summary>The rows of ties.</summary>
    public Table Body { get; }

    /// <summary>The header's cell above the row labels, if it has one.</summary>
    public string? Corner { get; }

    /// <summary>The columns' labels, or nothing.</summary>
    public string[] Labels { get; }

    public bool HasHeader => Labels.Length > 0;

    public bool HasRowLabels { get; }

    /// <summary>The cells of a row after its label, which may end with a total.</summary>
    public int Width { get; }

    public int Columns { get; }

    public bool IsLabelled => HasHeader && HasRowLabels;

    /// <summary>Whether rows and columns are only numbered in turn.</summary>
    public bool IsCounted => AreDefault(Heads) && AreDefault(Labels);

    /// <summary>Whether its first row, or else its first column, could as well be ties.</summary>
    public bool HasNumbersForLabels => HasHeader
        ? Labels.Append(Corner ?? "0").All(label => label.Length > 0 && !Cells.IsText(label))
        : HasRowLabels && Heads.All(Cells.IsNumber);

    /// <summary>The column of a row's first tie.</summary>
    public int Offset => HasRowLabels ? 1 : 0;

    /// <summary>Each row's first cell. A long table that is clearly not square is known only by its sample.</summary>
    public string[] Heads => field ??= [.. (Body.Sample.Count > 2 * Columns ? Body.Sample : Body.Rows).Select(row => row[0])];

    /// <summary>How many labels name both a row and a column.</summary>
    public int SharedLabels => HasRowLabels ? Labels.Select(Key).Intersect(Heads.Select(Key)).Count() : 0;

    public bool IsSquare => Heads.Length == Columns;

    public bool IsBinary => ties.TrueForAll(row => row.All(tie => tie is 0 or 1));

    /// <summary>Whether every row spells out every cell.</summary>
    public bool IsFull => Body.Sample.TrueForAll(row => row.Fields.Length == Offset + Width && !row.Fields.Contains(""));

    /// <summary>Whether each row stops at the diagonal.</summary>
    public bool IsTriangular => Body.Sample.Index().All(row => row.Item.Fields.Length == Offset + row.Index + 1);

    public bool HasEmptyDiagonal => Diagonal.All(at => ties[at][at] == 0);

    public bool HasEvenDiagonal => Diagonal.All(at => ties[at][at] == ties[0][0]);

    public bool IsSymmetric => Diagonal.All(row => Enumerable.Range(0, row).All(column => ties[row][column] == ties[column][row]));

    /// <summary>The ties of the sample's rows.</summary>
    public IReadOnlyList<double[]> Ties => ties;

    // The leading square that the sample covers.
    private IEnumerable<int> Diagonal => Enumerable.Range(0, Math.Min(ties.Count, Columns));

    /// <summary>Every way in which the table's labels could lie, from the most labelled.</summary>
    public static IEnumerable<Grid> Of(Table table)
    {
        var (first, below) = (table.Sample[0], table.Skip(1));
        var grids = new List<Grid>();
        if (table.Options.Header != false && below.Sample.Count > 0)
        {
            bool lacksCorner = first[0].Length > 0 && below.Width == first.Fields.Length + 1;
            grids.Add(lacksCorner ? new Grid(below, null, first.Fields, true) : new Grid(below, first[0], first.Fields[1..], true));
            grids.Add(new Grid(below, null, first.Fields, false));
        }
        if (table.Options.Header != true)
            grids.AddRange(new Grid(table, null, null, true), new Grid(table, null, null, false));
        return grids.Where(grid => grid.Columns > 1 && grid.Body.Width > grid.Offset && grid.HasSoundLabels() && grid.ReadSample());
    }

    /// <summary>What is left of a label that R has put in a header, where "Ann Lee" becomes Ann.Lee and 7 becomes X7.</summary>
    public static string Key(string label)
    {
        string plain = string.Concat(Cells.NodeId(label).Where(char.IsLetterOrDigit));
        return plain is ['X', >= '0' and <= '9', ..] ? plain[1..] : plain;
    }

    /// <summary>Whether labels only number their places, as 0, 1, 2 or V1, V2, V3 do.</summary>
    public static bool AreDefault(string[] labels)
    {
        static string Digits(string label) => string.Concat(label.Where(char.IsAsciiDigit));
        bool CountFrom(int start) => labels.Index().All(label => Digits(label.Item) == NodeSet.Id(start + label.Index));
        return labels.All(Titles.Default.Has) && (CountFrom(0) || CountFrom(1));
    }

    /// <summary>Whether cells could be labels. One person in five may share a name, but a number that repeats is a tie.</summary>
    private static bool AreSound(string[] labels)
    {
        int distinct = labels.Distinct().Count();
        if (labels.Contains("") || labels.Any(Cells.IsSheetError))
            return false;
        return labels.Any(label => Cells.Tie(label) is null)
            ? distinct >= 0.8 * labels.Length
            : distinct == labels.Length && labels.All(label => Cells.Whole(label) is not null || label.Length == 1);
    }

    private bool HasSoundLabels() => AreSound(Labels) && (!HasRowLabels || AreSound([.. Body.Sample.Select(row => row[0])]));

    private bool ReadSample()
    {
        if ((long)Body.Sample.Count * Columns > MostCells)
            return false;
        foreach (var row in Body.Sample)
        {
            // A spreadsheet's error does not keep a table from being a matrix. It is refused when it is read.
            var cells = Enumerable.Range(Offset, Columns).Select(column => Cells.IsSheetError(row[column]) ? 0 : Cells.Tie(row[column]));
            ties.Add([.. cells.OfType<double>()]);
            if (row.Fields.Length > Offset + Width || ties[^1].Length < Columns)
                return false;
        }
        return true;
    }
}
