using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>How a row near the top of a list compares with the rows below it.</summary>
internal sealed class TopRow(Row row, Table below)
{
    // Enough to find a column that tells, without profiling each column of a wide table.
    private readonly IEnumerable<int> columns = Enumerable.Range(0, Math.Min(row.Fields.Length, 30));
    private readonly Ends leading = below.Leading;

    /// <summary>Whether it cannot be a row like the others.</summary>
    public bool IsHeader => HasEmptyCorner() || IsNumberedByPandas() || (IsStranger && HasHeaderShape && HasTitles());

    /// <summary>Whether it starts with words that occur nowhere below, and has no number or date where those rows do.</summary>
    public bool IsStranger => Names.Any(Cells.IsText) && !Names.Where(Cells.IsText).Any(below.Mentions) && !HasValues();

    public bool IsTitleOverNumbers => Cells.IsText(row[leading.Source]) && below.Sample.TrueForAll(leading.AreNumbered) && IsStranger;

    /// <summary>Whether none of its cells occurs below, and its names are not ids with digits like those there.</summary>
    public bool IsOutOfPlace =>
        IsStranger && !row.Fields.Where(Cells.IsText).Any(below.Mentions) && !(Names.All(HasDigit) && below[leading.Source].Most(HasDigit));

    /// <summary>Whether it is one phrase, with a blank line to set it off as a title.</summary>
    public bool IsSetOff => (IsLone || below.Delimiter == ' ')
        && below.Sample[0].Line > row.Line + 1 && below.Sample[1].Line == below.Sample[0].Line + 1;

    public bool HasHeaderShape => !IsLone && (below.Delimiter != ' ' || row.Fields.Length <= below.Width + 1);

    private IEnumerable<string> Names => row.Fields.Skip(leading.Source).Take(2).Where(name => name.Length > 0);

    private bool IsLone => row.Fields.Count(cell => cell.Length > 0) == 1;

    public static TopRow At(Table table, int index) => new(table.Sample[index], table.Skip(index + 1));

    /// <summary>"0,1" is also many networks' first edge. It is odd if node 0 has no other, or the next edge is far from it.</summary>
    public bool MayBePandasHeader()
    {
        if (below.Delimiter != ',' || row.Fields is not (["0", "1"] or ["0", "1", "2"]))
            return false;
        int Degree(string node) => below.Sample.Count(other => other[0] == node || other[1] == node);
        bool goesOn = below.Sample[0].Fields is ["0" or "1", ..] or [_, "0" or "1", ..] or ["2", "3", ..];
        return (Degree("0") == 0 && Degree("1") != 1) || !goesOn;
    }

    /// <summary>Whether other rows have names that differ from this cell only in their digits or their last letter.</summary>
    public bool HasLookalikes(int column)
    {
        string title = row[column], skeleton = Titles.Skeleton(title);
        bool IsAlike(string name) => HasDigit(title)
            ? Titles.Skeleton(name) == skeleton
            : name.Length == title.Length && name[..^1] == title[..^1] && char.IsUpper(name[^1]) == char.IsUpper(title[^1]);
        var others = below.Sample.Where(other => !other.Fields.SequenceEqual(row.Fields));
        return others.SelectMany(other => other.Fields.Skip(leading.Source).Take(3)).Where(Cells.IsText).Any(IsAlike);
    }

    private static bool HasDigit(string name) => name.Any(char.IsAsciiDigit);

    /// <summary>An empty title over a full first column, as pandas and R write over row names.</summary>
    private bool HasEmptyCorner() =>
        row[leading.Source].Length == 0 && below[leading.Source].NeverRepeats && (row.Fields.Length > leading.Next || IsStranger);

    private bool HasValues() => row.Fields.Length == below.Sample[0].Fields.Length && columns.Any(column =>
        (Cells.IsNumber(row[column]) && below[column].IsNumeric) || (Cells.IsDate(row[column]) && below[column].HasDates));

    /// <summary>The titles 0, 1, 2, over a column of words or of numbers such as 7.0.</summary>
    private bool IsNumberedByPandas()
    {
        bool counts = row.Fields.Length > 1 && row.Fields.Index().All(title => title.Item == NodeSet.Id(title.Index));
        bool IsUnlikeTitle(string cell) => Cells.IsText(cell) || (below.Delimiter == ',' && cell is [.., '.', '0']);
        return counts && row.Fields.Length == below.Width && below.Sample.Count > 1
            && columns.Any(column => HoldsOnly(column, IsUnlikeTitle));
    }

    /// <summary>Whether it has a word over a column of numbers, or titles that Sete knows.</summary>
    private bool HasTitles()
    {
        bool IsOverNumbers(int column) => below[column].IsNumeric || HoldsOnly(column, cell => Cells.IsNumber(cell.Replace(',', '.')));
        bool isKnown = Titles.Key.Has(row[leading.Source]) || Titles.Relative.Has(row[leading.Target])
            || Titles.Item.Has(row[leading.Target]);
        return columns.Any(column => Cells.Tie(row[column]) is null or 1 && IsOverNumbers(column))
            || (isKnown && !Names.Any(Cells.IsProse) && !HasLookalikes(leading.Source))
            || Titles.Pairs(row).Any(pair => !pair.IsByLetter || !HasLookalikes(pair.Ends.Source));
    }

    private bool HoldsOnly(int column, Func<string, bool> test) => below.Sample.TrueForAll(other => test(other[column]));
}
