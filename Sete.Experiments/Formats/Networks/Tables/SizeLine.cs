namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>An edge list's first row may give its size, as "34", "34 78" or "34 34 78" do.</summary>
/// <param name="Heading">The rows, without that line if it is one.</param>
/// <param name="Counts">Null if it is part of the network.</param>
internal sealed record SizeLine(Heading Heading, NodeCounts? Counts)
{
    // In a shorter list, an ordinary first edge often has the number of rows as an end.
    private const int ManyRows = 10;

    /// <summary>Null unless the first row could be a size.</summary>
    public static SizeLine? Of(Table table)
    {
        if (table.Options.Header == false || table.Sample is not [{ Fields.Length: <= 3 } line, _, .., { Fields.Length: > 1 }])
            return null;
        var below = table.Skip(1);
        long[] numbers = [.. line.Fields.Select(cell => Cells.Whole(cell) ?? 0)];
        if (numbers.Min() < 1 || below[0].Wholes.Length == 0 || below[1].Wholes.Length == 0)
            return null;
        HashSet<long> ids = [.. below[0].Wholes, .. below[1].Wholes];
        var counts = new NodeCounts(numbers[0], numbers.Length == 3 ? numbers[1] : numbers[0]);
        bool countsNodes = ids.Max() <= Math.Max(counts.Sources, counts.Targets) || ids.Count == numbers[0];
        bool isStranger = !ids.Contains(numbers[0]) && !ids.Contains(numbers[^1]);
        if (!countsNodes && !(isStranger && numbers[0] >= ids.Count) && numbers.Length > 1)
            return null;

        // The edges may be counted on a second line, and may each be listed in both directions.
        long rows = below.Rows.Count(row => row.Fields.Length > 1);
        if (numbers.Length == 1 && below.Sample[0].Fields is [var second] && Cells.Whole(second) == rows)
            below = below.Skip(1);
        bool countsEdges = numbers[^1] == rows || 2 * numbers[^1] == rows;
        bool isNarrower = below.Sample.TrueForAll(row => row.Fields.Length > numbers.Length);
        bool isNoEdge = isNarrower || numbers[^1] > numbers[0];
        var taken = new SizeLine(new Heading(below), countsNodes ? counts : new NodeCounts(0, 0));
        var likely = taken with { Heading = new Heading(below) { Doubt = Heading.SkippedDoubt(line, "the network's size") } };
        var possible = new SizeLine(new Heading(table) { Doubt = Heading.KeptDoubt(line, "the network's size") }, null);
        return numbers.Length switch
        {
            _ when table.Options.Header == true => countsNodes ? taken : null,
            1 when isNarrower && ids.Count == numbers[0] && ids.Contains(numbers[0]) => taken,
            1 when isNarrower => countsNodes || countsEdges ? likely : possible,
            2 when countsEdges && countsNodes && isNoEdge => taken,
            2 when countsEdges && (rows >= ManyRows || (countsNodes && isStranger)) => likely,
            3 when countsEdges && countsNodes && (below.Width == 2 || numbers[0] == numbers[1]) => taken,
            2 when countsNodes && (countsEdges || isNoEdge) => possible,
            3 when countsNodes && below.Width == 2 => possible,
            _ => null,
        };
    }
}
