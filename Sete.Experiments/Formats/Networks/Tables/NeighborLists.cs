using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>A table seen as an adjacency list, with a cell for each neighbour, and what speaks for seeing it so.</summary>
internal sealed class NeighborLists
{
    private static readonly char[] Brackets = ['[', ']', '{', '}', '\'', ' '];

    // Whether the neighbours shared one cell, or followed their count.
    private readonly bool hasListSyntax;

    public NeighborLists(Table table)
    {
        table = table.WithoutMargin();
        if (Packing(table) is { } separator)
        {
            table = table.Select(row => row with { Fields = [row[0], .. Unpack(row[1], separator)] });
            hasListSyntax = true;
        }
        Heading = Heading.Of(table);
        Body = Heading.Body;
        if (Body.Width > 3 && Body[1].Values.Count > 1 && Body.Sample.TrueForAll(row => Cells.Whole(row[1]) == row.Fields.Length - 2))
        {
            Body = Body.Select(row => row with { Fields = [row[0], .. row.Fields.Skip(2)] });
            hasListSyntax = true;
        }
        Padding = Array.Find(["0", "-1"], IsPadding);
    }

    public Heading Heading { get; }

    /// <summary>Rows of a node and then its neighbours.</summary>
    public Table Body { get; }

    /// <summary>The number that fills up short rows, if any.</summary>
    public string? Padding { get; }

    /// <summary>Whether the rows are lists of neighbours, and not edges with attributes.</summary>
    public bool Fit => hasListSyntax || (Body.Width > 2 && Body.Sample.Count > 1 && Heads.NeverRepeats && (IsTitledSo || IsShapedSo));

    /// <summary>Whether edges with whole numbers for attributes would look the same.</summary>
    public bool CouldBeEdges =>
        Heads.IsNumeric && !hasListSyntax && !HasHeaderOfLists && Lengths.Count(length => length > 1) < 3 && !IsSymmetric;

    /// <summary>Whether the neighbours could be groups that are numbered like the nodes. A group has five members or more.</summary>
    public bool MayHaveTwoModes => Heads.IsNumeric && 5 * Neighbors.Distinct().Count() < Body.Sample.Count && Neighbors.Exists(HasRow);

    private Column Heads => Body[0];

    private List<string> Neighbors => field ??= [.. Body.Sample.SelectMany(NeighborsOf)];

    private HashSet<int> Lengths => field ??= [.. Body.Sample.Select(row => row.Fields.Count(Cells.IsFilled))];

    private bool IsRagged => Lengths.Count > 1;

    /// <summary>As in "id, friend1, friend2" or "node, neighbours".</summary>
    private bool HasHeaderOfLists =>
        Heading.Names is [var first, var second, .. var rest] && Heading.UsualEnds is null && Titles.Relative.Has(second)
        && Cells.IsText(first) && Titles.Skeleton(first) != Titles.Skeleton(second)
        && rest.All(title => Titles.Skeleton(title) == Titles.Skeleton(second));

    /// <summary>"id, friend1, friend2" could also head numbered edges, whose ends would then have no rows.</summary>
    private bool IsTitledSo => HasHeaderOfLists && (Body.Width > 3 || IsRagged || Heads.Values.Most(Neighbors.ToHashSet().Contains));

    /// <summary>Whether the cells from the third on are nodes.</summary>
    private bool IsShapedSo
    {
        get
        {
            bool hasTitles = Heading.Pairs.Any() || (Heading.Names.Length == Body.Width && Heading.Doubt is null);
            if (hasTitles || Body.Sample.Most(row => row[0] == row[1]) || Body.Sample.Exists(HasGapOrRepeat))
                return false;
            var further = Body.Sample.SelectMany(row => NeighborsOf(row).Skip(1)).ToList();
            bool areKnown = further.Most(name => HasRow(name) || Body[1].Values.Contains(name));
            if (!Heads.IsNumeric)
                return further.TrueForAll(Cells.IsText) && areKnown && (IsRagged || Body[1].Most(HasRow));
            if (further.Count == 0 || further.Exists(name => Cells.Whole(name) is null))
                return false;

            // A small weight is often some node's id, so numbers need more: rows that no edge with a weight would give.
            bool isClosed = Neighbors.TrueForAll(HasRow) && (Body.Width > 3 || Lengths.Contains(1));
            return IsSymmetric || isClosed || (Body.Width > 3 && IsRagged && areKnown) || Lengths.Count > 3;
        }
    }

    private bool IsSymmetric
    {
        get
        {
            var arcs = Body.Sample.SelectMany(NeighborsOf, (row, neighbor) => (From: Cells.NodeId(row[0]), To: neighbor)).ToHashSet();
            var checkable = arcs.Where(arc => Body.IsWhole || HasRow(arc.To)).ToList();
            return checkable.Count > 0 && checkable.TrueForAll(arc => arcs.Contains((arc.To, arc.From)));
        }
    }

    /// <summary>What separates the neighbours if they share the second cell.</summary>
    private static char? Packing(Table table)
    {
        if (table.Width != 2)
            return null;
        var heads = table[0];
        var cells = table.Sample.Select(row => row[1]).Where(cell => !heads.Values.Contains(cell));

        // A space is also part of many names.
        foreach (char separator in heads.NeverRepeats || heads.Most(Cells.IsNumber) || table.Delimiter == ':' ? ",;| " : ",;|")
        {
            var names = cells.Select(cell => Unpack(cell, separator)).Where(list => list.Length > 1).SelectMany(list => list).ToList();
            bool areIds = heads.Most(Cells.IsNumber) && names.TrueForAll(name => Cells.Whole(name) is not null);
            bool isAfterColon = table.Delimiter == ':' && (table.Options.Format != "auto" || names.Exists(heads.Values.Contains));
            if (names.Count > 0 && (areIds || isAfterColon || names.Most(heads.Values.Contains)))
                return separator;
        }
        return null;
    }

    private static string[] Unpack(string cell, char separator) =>
        [.. cell.Split(separator).Select(name => name.Trim(Brackets)).Where(name => name.Length > 0)];

    private bool HasRow(string name) => Heads.Values.Contains(name);

    private bool IsNeighbor(string cell) => Cells.IsFilled(cell) && cell != Padding;

    private IEnumerable<string> NeighborsOf(Row row) => row.Fields.Skip(1).Where(IsNeighbor).Select(Cells.NodeId);

    // A list has no holes, and names a neighbour once unless it is longer than an edge's attributes would be.
    private bool HasGapOrRepeat(Row row)
    {
        string[] listed = [.. row.Fields.Skip(1).TakeWhile(IsNeighbor)];
        return NeighborsOf(row).Count() > listed.Length || (listed.Length <= 4 && listed.Distinct().Count() < listed.Length);
    }

    private bool IsPadding(string filler)
    {
        var tails = Body.Sample.Select(row => row.Fields.SkipWhile(cell => cell != filler).ToArray())
            .Where(tail => tail.Length > 0).ToList();
        bool isAlwaysLast = tails.Count > 0 && tails.TrueForAll(tail => tail.All(cell => cell == filler));
        return isAlwaysLast && !HasRow(filler) && ((HasHeaderOfLists && Body.Width > 2) || tails.Exists(tail => tail.Length > 1));
    }
}
