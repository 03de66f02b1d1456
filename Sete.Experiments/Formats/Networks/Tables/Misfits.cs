using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>What speaks against two columns that no title or option names as the ends. There is one message for each cure.</summary>
internal sealed class Misfits(Heading heading, Ends ends, List<Column> columns)
{
    public const string SeparateNames = "Write each edge as its two names alone, in double quotes or with a tab or a comma between.";

    private const string SayColumns = "If two of its columns hold an edge's ends, set \"sourceColumn\" and \"targetColumn\".";

    // With three rows or fewer, a column runs 1, 2, 3, or has no repeats, by chance.
    private const int FewRows = 3;

    // An edge with its weight, its time and a kind has no more columns than this.
    private const int WidestEdge = 5;

    private readonly Table body = heading.Body;
    private readonly Column source = heading.Body[ends.Source], target = heading.Body[ends.Target], next = heading.Body[ends.Next];
    private readonly bool hasHeader = heading.Header is not null, areApart = heading.Body.AreApart(ends);
    private readonly string sourceTitle = heading.Title(ends.Source), targetTitle = heading.Title(ends.Target);

    private bool IsRagged => body.Sample.Where(row => row.Fields.Length > 1).DistinctBy(row => row.Fields.Length).Count() > 1;

    private bool NextMayBeEnd => next is { Values.Count: > 1, IsMeasured: false } && !Titles.Amount.Has(heading.Title(ends.Next));

    /// <summary>Why the table is something other than edges, or null.</summary>
    public string? Refusal() =>
        columns.Count < 2 ? IsListOfNames() ? null : $"it has one column, and so no edges. {SeparateNames}"
        : IsNotation() || IsProse() ? $"its cells look like pieces of prose, of names with spaces or of another notation. {SeparateNames}"
        : IsMatrix() ? "this table of numbers is neither a clear matrix nor a list of edges. If it is a matrix, remove any row, column "
            + $"or cell that holds no ties, or set \"format\": \"matrix\". Transpose it if each column is an edge. {SayColumns}"
        : IsNodeTable() ? $"this looks like a node table or a survey: column {ends.Source + 1} names each node once. Give the file "
            + $"that lists the edges, or keep only that column and those with each node's neighbours. {SayColumns}"
        : HoldsMeasurements() ? $"{ends} hold measurements or times, not nodes. {SayColumns}"
        : null;

    /// <summary>Another reading that is close, or null.</summary>
    public string? Doubt() =>
        Rival() is { } rival ? $"the ends were read from {ends}, but {rival} fit too. If those are the ends, {rival.Setting}."
        : MayBeLists() ? "only two cells of each row were read. If each has a node's neighbours, set \"format\": \"adjacency-list\"."
        : IsUnlinked() ? $"the ends were read from {ends}, though it could be a node table, or have its ends elsewhere. {SayColumns}"
        : null;

    /// <summary>That is a network with no edges, unlike a column of titles, prose or rows of 0 and 1.</summary>
    private bool IsListOfNames()
    {
        static bool AreBits(string name) => name.Length > 2 && name.All("01".Contains);
        bool arePlain = source.Values.All(name => name.All(char.IsLetterOrDigit) && !Titles.Key.Has(name) && !AreBits(name));
        return source.IsEmpty || heading.Names.Length > 1 || (arePlain && source.NeverRepeats && heading.Skipped == 0);
    }

    /// <summary>Most rows have an operator for a name, or brackets that the delimiter has cut in two.</summary>
    private bool IsNotation()
    {
        static int Open(string text) => text.Count("([{".Contains) - text.Count(")]}".Contains);
        static bool IsPiece(string name) => name is "=" or "=>" or "--" or "→" or [.., ';' or ',' or ':'] or ['\'', .., not '\''];
        bool IsCut(Row row, string name) =>
            IsPiece(name) || name.Contains("->", StringComparison.Ordinal) || (Open(name) > 0 && row.Fields.Any(cell => Open(cell) < 0));
        return body.Sample.Most(row => IsCut(row, row[ends.Source]) || IsCut(row, row[ends.Target]));
    }

    /// <summary>Spaces have split names in two, or commas have split sentences.</summary>
    private bool IsProse()
    {
        if (!source.IsText || (hasHeader && heading.Doubt is null))
            return false;
        if (body.Delimiter != ' ')
            return IsRagged && !body.AreAlike(ends) && body.Sample.Most(row => row.Fields.Any(Cells.IsProse));
        bool attributesAreLate = body.Sample.Exists(row => row.Fields is [_, _, _, .., ['{', .., '}']]);
        return attributesAreLate || (body.Sample.Count == 1 ? next.IsText : body.Width > 3 && areApart && source.Shared(next) > 0);
    }

    /// <summary>It is numbers, and has its titles as row labels, or 0 and 1 for ends, or is wider than it is long.</summary>
    private bool IsMatrix()
    {
        var (top, below) = hasHeader ? (heading.Names, body) : (body.Sample[0].Fields, body.Skip(1));
        if (body.Width < 3 || !below.Sample.SelectMany(row => row.Fields.Skip(1)).Most(cell => Cells.Tie(cell) is not null))
            return false;
        static bool IsBinary(Column column) => column.Values.Where(Cells.IsNumber).ToHashSet().SetEquals(["0", "1"]);
        var titles = top.Skip(1).Where(Cells.IsText).ToList();
        bool titlesAreLabels = titles.Count > 1 && titles.Most(below.Mentions);
        bool hasNamedRows = ends.Source > body.Margin && heading.Title(body.Margin).Length == 0 && body[body.Margin].IsText;
        bool endsAreTies = body.Sample.Count > FewRows && IsBinary(target) && (IsBinary(source) || IsBinary(next));
        bool isWide = body.Width > WidestEdge && body.Width >= body.Sample.Count;
        return titlesAreLabels || endsAreTies || (target.IsNumeric && (isWide || (hasNamedRows && !body[body.Margin].HasDates)));
    }

    /// <summary>The first column names each node once, and the titles or the kinds of the others show that they describe it.</summary>
    private bool IsNodeTable()
    {
        if (!source.HardlyRepeats)
            return false;
        if (Titles.Relative.Has(targetTitle))
            return Titles.Skeleton(targetTitle) == Titles.Skeleton(heading.Title(ends.Next));
        bool hasKey = hasHeader && (sourceTitle.Length == 0 || Titles.Key.Has(sourceTitle));
        if (!areApart)
        {
            // Each node and its parent also make such a table. A third of a tree's nodes are parents, and groups are fewer.
            bool isTree = 3 * target.Values.Count > source.Values.Count && body.Width <= 3 && body.Loops(ends) < body.Sample.Count;
            return hasKey && (!isTree || Titles.Quantity.Has(targetTitle) || Titles.Item.Has(targetTitle));
        }
        bool isTitledSo = hasKey || Titles.Key.Has(targetTitle) || Titles.Quantity.Has(targetTitle);
        bool hasAttributes = source.IsText != target.IsText || body.Width > ends.Next + 1;
        bool isStar = target.Values.Count == 1 || Titles.Default.Has(targetTitle);
        return isTitledSo || (hasAttributes && body.Sample.Count > FewRows && !isStar);
    }

    /// <summary>Ids such as 0704.0001, or days that are nodes, recur. Measurements do not.</summary>
    private bool HoldsMeasurements()
    {
        bool recur = !areApart || !(hasHeader || source.HardlyRepeats || target.HardlyRepeats);
        bool isTimed = areApart && (Titles.Time.Has(sourceTitle) || Titles.Time.Has(targetTitle));
        return isTimed || source.IsMeasured != target.IsMeasured || (source.IsMeasured && !recur);
    }

    /// <summary>The next two columns after one that counts the rows, or any two that are more alike.</summary>
    private Ends? Rival()
    {
        if (source.CountsRows && body.Sample.Count > FewRows && NextMayBeEnd)
            return ends.Later;

        // Weights may be numbers like the ids, so without titles, ends that are alike are believed.
        if (!hasHeader && body.AreAlike(ends))
            return null;
        var others = columns.FindAll(column => !column.IsMeasured && !Titles.Weight.Has(heading.Title(column.Index)));
        var pairs = others.SelectMany(_ => others, (one, other) => new Ends(one.Index, other.Index))
            .Where(pair => pair.Source < pair.Target);
        return pairs.Where(pair => body.AreAlike(pair) && body.Overlap(pair) > body.Overlap(ends)).Cast<Ends?>().FirstOrDefault();
    }

    private bool MayBeLists()
    {
        bool namesNodes =
            next.IsText && target.IsText && next.Values.Most(name => source.Values.Contains(name) || target.Values.Contains(name));
        bool isShapedSo = IsRagged && !hasHeader && source.NeverRepeats && body.Sample.Count >= FewRows;
        return namesNodes || (isShapedSo && !next.IsMeasured && next.IsText == source.IsText);
    }

    /// <summary>The two columns have little in common, and could be nodes and their groups, or any two of many.</summary>
    private bool IsUnlinked()
    {
        bool isWide = body.Width > Math.Min(WidestEdge, body.Sample.Count + 2);
        if (body.AreAlike(ends) || body.Options.Bipartite is not null || body.Loops(ends) == body.Sample.Count)
            return isWide && !hasHeader;
        bool mayBeGroups = source.HardlyRepeats && target.Values.Count > 1 && (areApart || source.CountsRows);
        bool hasKey = Titles.Key.Has(sourceTitle) && body.Width > 2 && !Titles.Relative.Has(targetTitle);
        bool nextIsLikeTarget = areApart && NextMayBeEnd && next.IsText == target.IsText && (next.IsText || source.Values.Count > 1);
        return isWide || mayBeGroups || hasKey || nextIsLikeTarget;
    }
}
