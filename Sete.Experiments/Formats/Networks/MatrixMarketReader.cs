using System.Globalization;
using Sete.Experiments.Configuration;

namespace Sete.Experiments.Formats.Networks;

/// <summary>A square Matrix Market file as an adjacency matrix: every listed entry, or every nonzero of an array, is an edge.</summary>
internal static class MatrixMarketReader
{
    public static string Read(InputFile file, string text, NetworkBuilder builder)
    {
        var all = DelimitedText.Rows(file, text, ' ');
        string[] banner = [.. all.Take(1).SelectMany(row => row.Fields).Select(word => word.ToLowerInvariant())];
        bool isArray = banner.Contains("array");
        using var rows = all.Where(row => row[0] is not ['%' or '#', ..]).GetEnumerator();
        if (!rows.MoveNext())
            throw file.Error("expected a line with the matrix's size, but the file ends.");

        int Whole(int column, string what, int least, int most) =>
            int.TryParse(rows.Current[column], NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
                ? value
                : throw file.Error(rows.Current.Line, $"expected {what} from {least} to {Words.Whole(most)}, but found {Words.Quote(rows.Current[column])}.");
        int size = Whole(0, "a number of rows", 1, Limits.Players);
        if (Whole(1, "a number of columns", 1, Limits.Players) != size)
            throw file.Error(rows.Current.Line, $"the matrix is {size} by {rows.Current[1]}. A network's adjacency matrix is square.");
        var positions = isArray ? ArrayPositions(size, banner[^1]) : Enumerable.Repeat((0, 0), Whole(2, "a number of entries", 0, int.MaxValue));

        int count = 0, line = rows.Current.Line;
        foreach (var (row, column) in positions)
        {
            if (!rows.MoveNext())
                throw file.Error(line, $"the file ends after {Words.Whole(count)} entries, fewer than its size line promises.");
            (count, line) = (count + 1, rows.Current.Line);
            if (!isArray)
                builder.Edge(Name(Whole(0, "a row", 1, size)), Name(Whole(1, "a column", 1, size)));
            else if (rows.Current.Fields.Any(part => Rational.TryParse(part, out double value) ? value != 0 : throw file.Error(line, $"expected a number, but found {Words.Quote(part)}.")))
                builder.Edge(Name(row), Name(column));
        }
        if (rows.MoveNext())
            throw file.Error(rows.Current.Line, $"more entries than the {Words.Whole(count)} that the size line promises.");
        for (int node = 1; node <= size; node++)
            builder.Node(Name(node));
        return "Matrix Market";
    }

    private static string Name(int node) => node.ToString(CultureInfo.InvariantCulture);

    // Column by column; a symmetric array holds only its lower triangle.
    private static IEnumerable<(int Row, int Column)> ArrayPositions(int size, string symmetry)
    {
        for (int column = 1; column <= size; column++)
            for (int row = symmetry == "general" ? 1 : symmetry == "skew-symmetric" ? column + 1 : column; row <= size; row++)
                yield return (row, column);
    }
}
