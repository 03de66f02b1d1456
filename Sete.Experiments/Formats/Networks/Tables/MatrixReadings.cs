using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>How a matrix's rows and columns stand for nodes, from the strongest evidence to the weakest.</summary>
internal enum Matching
{
    ByLabel,
    ByPosition,
    TwoModes,
}

/// <summary>The ways to read a block of ties as a matrix. Of those that fit, the one with the strongest evidence is taken.</summary>
/// <param name="grid">The block.</param>
/// <param name="isDeclared">Whether the user says that it is a matrix, so that it needs only to hold ties.</param>
internal sealed class MatrixReadings(Grid grid, bool isDeclared)
{
    // Fewer rows than this may be symmetric, or have an empty diagonal, by chance.
    private const int Large = 6;

    // An edge list has a 0 only for one node or for an odd attribute. A two-mode table has one in every seventh cell, or more.
    private const double Sparse = 0.15;

    // In a column that could be ends, more are needed: node 0 alone fills a sixth of a small network's.
    private const double SparseEnds = 0.2;

    private bool IsLarge => grid.Columns >= Large;

    private bool IsCornered => grid.IsLabelled && grid.Corner is "" or null;

    private bool IsSeries => grid.Labels.Select(Titles.Skeleton).Distinct().Count() == 1;

    /// <summary>Whether it looks like ties among one set of nodes.</summary>
    private bool IsMirrored => grid.HasEmptyDiagonal || (grid.IsSymmetric && (IsLarge || grid.HasEvenDiagonal));

    /// <summary>Null if the table is no matrix. Titles and a size above it are left out.</summary>
    public static Reading? Find(Table table, bool isDeclared) =>
        Within(table, isDeclared) ?? (table.Margin > 0 ? Within(table.WithoutMargin(), isDeclared) : null);

    private static Reading? Within(Table table, bool isDeclared)
    {
        for (int titles = 0; titles <= Heading.MostTitleLines && titles + 2 <= table.Sample.Count; titles++)
        {
            var below = table.Skip(titles);
            string[] top = below.Sample[0].Fields;
            if (top.Length <= 2 && below.Width > 2 && top.All(cell => Cells.Whole(cell) == below.Sample.Count - 1))
                continue;
            var fitting = Grid.Of(below).Select(grid => new MatrixReadings(grid, isDeclared).Best()).OfType<Reading>();
            if (fitting.MinBy(reading => reading.Matching) is { } best)
                return best with { Skipped = titles };
            if (!top.Any(Cells.IsText) || (table.Delimiter != ' ' && top.Count(cell => cell.Length > 0) > 2))
                break;
        }
        return null;
    }

    private Reading? Best()
    {
        // Numbers are labels only beside a block that is plainly ties. A symmetric matrix has its first row down its first column too.
        bool hasTies = grid.Ties.Any(row => row.Any(tie => tie != 0));
        bool mayBeCorner = grid.Corner is null || (hasTies && (grid.IsCounted || (grid.IsBinary && IsLarge)));
        bool isPlainlyTies = grid.Columns > 2 && grid.IsFull && (grid.IsBinary || grid.IsSquare) && !ListsAllNodes();
        if (grid.HasNumbersForLabels && grid.Body.Options.Header != true && !(isPlainlyTies && mayBeCorner))
            return null;
        bool namesEnds = !isDeclared && !IsSeries && Titles.UsualEnds(new Row(0, [grid.Corner ?? "", .. grid.Labels], false)) is not null;
        return SameLabels() ?? (namesEnds ? null : Square() ?? TwoKinds());
    }

    /// <summary>A complete graph's adjacency list is square too, with every node once in each row.</summary>
    private bool ListsAllNodes()
    {
        var nodes = grid.Body.Sample[0].Fields.ToHashSet();
        return nodes.Count == grid.Body.Width && grid.Body.Sample.TrueForAll(row => nodes.SetEquals(row.Fields));
    }

    /// <summary>The rows have the columns' labels: all of them if they are numbers, and otherwise half.</summary>
    private Reading? SameLabels()
    {
        const string MayBeTies = "its first row and column were read as labels. If they are ties, set \"header\": false.";
        const string Differ = "it has rows without a column, or columns without a row. "
            + "Check that the matrix is whole and has no row of units or notes, or confirm it with \"bipartite\": false.";
        int shared = grid.SharedLabels;
        bool areNumbers = grid.Heads.All(Cells.IsNumber);
        if (grid.IsLabelled && grid.IsSquare && (shared == grid.Columns || grid.Labels.SequenceEqual(grid.Heads)))
        {
            // Three rows of pandas' edges have the index 0, 1, 2 under the titles 0, 1, 2.
            bool mayBeEdges = areNumbers && grid.Columns <= 3 && !grid.IsBinary && !IsMirrored;
            bool isDoubtful = Cells.IsNumber(grid.Corner ?? "") && grid.Body.Options.Header is null;
            return mayBeEdges ? null : new Reading(grid, Matching.ByLabel, isDoubtful ? MayBeTies : null);
        }
        if (areNumbers || shared < 2 || 2 * shared < Math.Min(grid.Columns, grid.Heads.Length))
            return null;

        // A few labels that are spelled differently leave a square matrix what it is.
        int inPlace = grid.Labels.Zip(grid.Heads).Count(pair => Grid.Key(pair.First) == Grid.Key(pair.Second));
        bool isMisspelled = grid.IsSquare && inPlace == shared && IsMirrored;
        bool isOneSided = shared == grid.Columns || shared == grid.Heads.Length;
        return isMisspelled ? ByPosition(isSure: grid.IsSymmetric) : new Reading(grid, Matching.ByLabel, isOneSided ? Differ : null);
    }

    /// <summary>It is square and mirrored or, if no names tell rows from columns, all 0 and 1 or large.</summary>
    private Reading? Square()
    {
        bool mayHaveBlanks = grid.Body.Delimiter != ' ' && (grid.HasHeader || grid.IsBinary || isDeclared);
        if (!grid.IsSquare || !(grid.IsFull || grid.IsTriangular || mayHaveBlanks) || (grid.Columns < 3 && !isDeclared))
            return null;
        if (grid.IsLabelled && !Grid.AreDefault(grid.Labels) && !Grid.AreDefault(grid.Heads))
            return IsMirrored && (IsLarge || grid.IsSymmetric) ? ByPosition(isSure: false) : null;
        if (IsMirrored || isDeclared)
            return ByPosition(isSure: true);
        bool isBlock = grid.SharedLabels == 0 && (grid.IsBinary || (IsLarge && grid.IsFull && !ListsAllNodes()));
        return isBlock ? ByPosition(isSure: grid.IsBinary && (grid.IsSymmetric || !(grid.HasHeader || grid.HasRowLabels))) : null;
    }

    private Reading ByPosition(bool isSure) => new(grid, Matching.ByPosition, isSure ? null
        : "this square table was read with row i and column i as one node. If they are two kinds of node, set \"bipartite\": true.");

    /// <summary>It is all 0 and 1, or sparse.</summary>
    private Reading? TwoKinds()
    {
        const string Doubt = "its rows and columns were read as two kinds of node. It could also be a table of attributes, an "
            + "incidence matrix, or a square matrix that is not whole. Set \"bipartite\": true to confirm it, or "
            + "\"bipartite\": false if a label means one node.";
        bool isSpelled = grid.IsFull || (grid.HasHeader && grid.Body.Delimiter != ' ');
        bool holdsTies = !grid.Ties.Any(row => row.Any(tie => tie < 0)) && grid.Ties.Any(row => !row.SequenceEqual(grid.Ties[0]));
        bool isWideEnough = grid.Columns > 2 || IsCornered || (IsSeries && grid.HasRowLabels);
        if (!isDeclared && !(isSpelled && holdsTies && (grid.IsBinary ? isWideEnough : IsSparse())))
            return null;
        bool lacksOneLine = IsLarge && Math.Abs(grid.Columns - grid.Heads.Length) == 1;
        bool mayBeCutOff = !grid.IsLabelled && grid.Columns > 3 && (grid.HasEmptyDiagonal || lacksOneLine);
        bool mayBeOneKind = mayBeCutOff || IsIncidence() || (grid.SharedLabels > 0 && !grid.IsCounted);
        bool isSure = !mayBeOneKind && (grid.IsBinary || grid.Corner == "");
        return new Reading(grid, Matching.TwoModes, isSure ? null : Doubt);
    }

    private bool IsSparse()
    {
        // Lists of neighbours that are filled up with blanks have no tie after a 0.
        bool arePacked = grid.Ties.All(row => row.SkipWhile(tie => tie != 0).All(tie => tie == 0));
        if (grid.Columns < 3 || arePacked || grid.Labels.Any(Titles.Relative.Has))
            return false;
        double Zeros(Range columns) => grid.Ties.SelectMany(row => row[columns]).Average(tie => tie == 0 ? 1.0 : 0);
        return IsCornered && !grid.Heads.All(Cells.IsNumber)
            ? Zeros(..) >= Sparse
            : (IsCornered || grid.Columns > 3) && Math.Min(Zeros(..1), Zeros(1..2)) >= SparseEnds && Zeros(2..) >= Sparse;
    }

    /// <summary>Whether each row, or each column, has two ties as an edge would.</summary>
    private bool IsIncidence()
    {
        static bool AreEdges(IEnumerable<IEnumerable<double>> lines) =>
            lines.Count() >= Large && lines.All(line => line.Count(tie => tie != 0) is 2);
        return AreEdges(grid.Ties) || AreEdges(Enumerable.Range(0, grid.Columns).Select(column => grid.Ties.Select(row => row[column])));
    }

    /// <summary>The doubt is a warning, if another reading is close. The skipped lines are titles.</summary>
    public sealed record Reading(Grid Grid, Matching Matching, string? Doubt, int Skipped = 0);
}
