using System.Text.RegularExpressions;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>Matrix Market. Each entry other than 0 is an edge, and a matrix that is not square has two modes.</summary>
internal sealed partial class MatrixMarketReader
{
    // Without its size line, the first entry is taken for one, and the others do not fit it.
    private const string NoSize = "If the Matrix Market size line is missing, set \"format\": \"edge-list\".";

    private readonly NetworkSource source;
    private readonly NetworkBuilder builder;
    private readonly string[] banner;
    private readonly Size size;
    private readonly bool isTwoMode;

    private MatrixMarketReader(NetworkSource source, NetworkBuilder builder)
    {
        (this.source, this.builder) = (source, builder);
        banner = [.. AllRows(source).Take(1).SelectMany(row => row.Fields).Select(word => word.ToLowerInvariant())];
        size = ReadSize();
        isTwoMode = source.Options.Bipartite ?? size.Rows != size.Columns;
    }

    public static NetworkFormat Format { get; } = new(
        "matrix-market", Claims, (source, builder) => new MatrixMarketReader(source, builder).Read())
    {
        Options = ["bipartite"],
    };

    private bool IsArray => banner.Contains("array");

    private bool IsMirrored => banner.Intersect(["symmetric", "skew-symmetric", "hermitian"]).Any();

    // Without its banner, a .mtx file is often a plain edge list.
    private static bool Claims(NetworkSource source)
    {
        if (Banner().IsMatch(source.Start))
            return true;
        if (source.File.Extension != ".mtx" || DataRows(source).FirstOrDefault().Fields is not { } first)
            return false;
        long?[] numbers = [.. first.Take(4).Select(Cells.Whole)];
        if (numbers is not ([> 0, > 0] or [> 0, > 0, >= 0]))
            return false;
        return (numbers is [> 1, _, _] && numbers[0] == numbers[1]) || numbers[^1] == DataRows(source).Count() - 1;
    }

    private static IEnumerable<Row> AllRows(NetworkSource source) => Rows(source.File, () => new LinesReader(source.Lines()), ' ');

    private static IEnumerable<Row> DataRows(NetworkSource source) => AllRows(source).Where(row => row[0] is not ['%' or '#', ..]);

    private string Read()
    {
        // Nodes are added in order, so row i is node i − 1.
        builder.Nodes.AddRange(1, isTwoMode ? size.Rows : Math.Max(size.Rows, size.Columns));
        if (isTwoMode)
            builder.Nodes.AddRange(1, size.Columns, isSecondSide: true);

        // Read as undirected, the two halves of a skew-symmetric matrix would cancel.
        bool isSkew = banner.Contains("skew-symmetric") && source.Options.Directed;
        bool isArray = IsArray, mirrors = (isTwoMode && IsMirrored) || isSkew;
        if (!isTwoMode)
            builder.Directions.Default = IsMirrored && !isSkew ? Direction.BothWays : Direction.ByCell;
        int offset = isTwoMode ? size.Rows - 1 : -1;
        using var positions = ArrayPositions().GetEnumerator();
        long count = 0;
        int line = size.Line;
        foreach (var entry in DataRows(source).Where(row => row.Line > size.Line))
        {
            if (count == size.Entries)
                throw source.File.Error(entry.Line, $"more entries than the {Words.Whole(count)} that the size line promises. {NoSize}");
            (count, line) = (count + 1, entry.Line);
            var (row, column) = isArray && positions.MoveNext()
                ? positions.Current
                : (Whole(entry, 0, "a row", 1, size.Rows), Whole(entry, 1, "a column", 1, size.Columns));
            double? value = Value(entry, isArray ? 0 : 2);
            if (value == 0 && !isArray)
                builder.ZeroTie();
            if (value != 0)
                builder.Edge(row - 1, column + offset, value);
            if (value != 0 && mirrors && row != column)
                builder.Edge(column - 1, row + offset, isSkew ? -value : value);
        }
        if (count < size.Entries)
            throw source.File.Error(line, $"the file ends after {Words.Whole(count)} entries, fewer than its size line promises.");
        return isTwoMode ? $"Matrix Market with two modes, {Words.Whole(size.Rows)} by {Words.Whole(size.Columns)}" : "Matrix Market";
    }

    private Size ReadSize()
    {
        var first = DataRows(source).FirstOrDefault();
        if (first.Fields is null)
            throw source.File.Error("expected a line with the matrix's size, but the file ends.");
        if (IsArray)
        {
            var array = Dimensions(first);
            long triangle = (long)array.Rows * (array.Rows + (banner.Contains("skew-symmetric") ? -1 : 1)) / 2;
            return array with { Entries = IsMirrored ? triangle : (long)array.Rows * array.Columns };
        }

        // The Network Repository puts the size behind a %, or gives only two numbers.
        var listed = new Lazy<int>(() => DataRows(source).Count());
        var comment = AllRows(source).TakeWhile(row => row.Line < first.Line).LastOrDefault();
        string[] commented = [.. (comment.Fields ?? []).Select(word => word.TrimStart('%')).Where(word => word.Length > 0)];
        if (commented.Length == 3 && commented.All(Cells.IsNumber) && Cells.Whole(commented[2]) == listed.Value)
            return Dimensions(comment with { Fields = commented }) with { Entries = listed.Value };
        if (first.Fields.Length != 2)
            return Dimensions(first) with { Entries = Whole(first, 2, "a number of entries", 0, int.MaxValue) };
        if (first[0] != first[1] && Cells.Whole(first[1]) != listed.Value - 1)
        {
            throw source.File.Error(
                first.Line,
                $"expected the matrix's size, but {Words.Quote(first[1])} is not the number of entries. {NoSize}");
        }
        int nodes = Whole(first, 0, "a number of rows", 1, NetworkLimits.Nodes);
        return new Size(first.Line, nodes, nodes, listed.Value - 1);
    }

    private Size Dimensions(Row row) => new(
        row.Line,
        Whole(row, 0, "a number of rows", 1, NetworkLimits.Nodes),
        Whole(row, 1, "a number of columns", 1, NetworkLimits.Nodes),
        0);

    private int Whole(Row row, int column, string what, int least, int most)
    {
        if (Cells.Whole(row[column]) is { } value && value >= least && value <= most)
            return (int)value;
        string expected = $"{what} from {least} to {Words.Whole(most)}";
        string advice = Cells.IsNumber(row[column]) ? $" {NoSize}" : "";
        throw source.File.Error(row.Line, $"expected {expected}, but found {Words.Quote(row[column])}.{advice}");
    }

    /// <summary>An entry's value, or its modulus if it is complex. Null if it has none.</summary>
    private double? Value(Row entry, int column)
    {
        if (entry[column].Length == 0)
            return null;
        if (!Rational.TryParse(entry[column], out double real))
        {
            // An entry that is listed is an edge, whatever else its line says.
            bool isNeeded = column == 0 || builder.WantsWeights;
            return isNeeded ? throw source.File.Error(entry.Line, $"expected a number, but found {Words.Quote(entry[column])}.") : null;
        }
        bool isComplex = entry.Fields.Length > column + 1 && banner.Contains("complex");
        return isComplex && Rational.TryParse(entry[column + 1], out double imaginary) ? double.Hypot(real, imaginary) : real;
    }

    // Column by column; a symmetric array holds only its lower triangle.
    private IEnumerable<(int Row, int Column)> ArrayPositions()
    {
        int below = banner.Contains("skew-symmetric") ? 1 : 0;
        for (int column = 1; column <= size.Columns; column++)
            for (int row = IsMirrored ? column + below : 1; row <= size.Rows; row++)
                yield return (row, column);
    }

    [GeneratedRegex(@"\A%+\s*MatrixMarket", RegexOptions.IgnoreCase)]
    private static partial Regex Banner();

    private sealed record Size(int Line, int Rows, int Columns, long Entries);
}
