using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>What a sample of rows shows of one column. Empty and missing cells are left out.</summary>
internal sealed class Column
{
    private readonly List<string> cells;
    private readonly int rows;

    public Column(List<Row> sample, int index)
    {
        (Index, rows) = (index, sample.Count);
        cells = [.. sample.Select(row => row[index]).Where(Cells.IsFilled).Select(Cells.NodeId)];
        Values = [.. cells];
        IsNumeric = cells.Count > 0 && Values.All(Cells.IsNumber);
    }

    /// <summary>From 0.</summary>
    public int Index { get; }

    public HashSet<string> Values { get; }

    public bool IsEmpty => cells.Count == 0;

    public bool IsNumeric { get; }

    public bool IsText => Most(Cells.IsText);

    public bool HasDates => Most(Cells.IsDate);

    /// <summary>Whether it holds dates or fractions, which seldom name nodes.</summary>
    public bool IsMeasured => HasDates || (IsNumeric && Values.Any(Cells.IsFraction));

    public bool NeverRepeats => Values.Count == rows;

    /// <summary>In a table of people, one in twenty may share a name.</summary>
    public bool HardlyRepeats => Values.Count >= 0.95 * rows;

    /// <summary>Whether it runs 0, 1, 2 and so on, or 1, 2, 3.</summary>
    public bool CountsRows =>
        NeverRepeats && Wholes is [0 or 1, _, ..] && Wholes.Index().All(cell => cell.Item == Wholes[0] + cell.Index);

    public bool IsSorted => Wholes.Length > 0 && Wholes.Zip(Wholes.Skip(1)).All(pair => pair.First <= pair.Second);

    /// <summary>The cells as whole numbers, or nothing if any is not one.</summary>
    public long[] Wholes => field ??= AsWholes();

    public int Shared(Column other) => Values.Count(other.Values.Contains);

    public bool Most(Func<string, bool> test) => cells.Most(test);

    private long[] AsWholes()
    {
        long[] wholes = IsNumeric ? [.. cells.Select(Cells.Whole).OfType<long>()] : [];
        return wholes.Length == cells.Count ? wholes : [];
    }
}
