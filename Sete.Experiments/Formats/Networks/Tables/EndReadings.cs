namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>The ways to find the columns of an edge list's ends. The first that fits is taken.</summary>
internal sealed class EndReadings
{
    // Ends further right are found only by their titles.
    private const int MostColumns = 12;

    private readonly Heading heading;
    private readonly Table body;

    // The first columns that hold anything, after any index, time or weight.
    private readonly List<Column> columns;

    private EndReadings(Heading heading)
    {
        (this.heading, body) = (heading, heading.Body);
        columns = [.. Enumerable.Range(0, Math.Min(body.Width, MostColumns)).Select(index => body[index])
            .Where(column => !column.IsEmpty)];
        while (columns.Count > 2 && StartsWithLabel())
            columns.RemoveAt(0);
    }

    public static Reading Find(Heading heading)
    {
        var readings = new EndReadings(heading);
        return readings.Chosen()
            ?? readings.NamedAsUsual()
            ?? readings.NamedAsAPair()
            ?? readings.BeforeAttributes()
            ?? readings.AroundARelation()
            ?? readings.AfterACounter()
            ?? readings.FirstTwo();
    }

    /// <summary>Whether the first column is not an end, by its title or because it holds dates or row numbers.</summary>
    private bool StartsWithLabel()
    {
        var (first, leading, later) = (columns[0], Between(0, 1), Between(1, 2));
        if (first.HasDates)
            return !body.AreAlike(leading) || body.AreAlike(later) || (columns.Count > 3 && body.AreAlike(Between(2, 3)));
        if (heading.Header is null)
            return first.CountsRows && columns[1].IsText && columns[2].IsText && !body.AreApart(later);

        // One letter may stand for anything, so the values must bear it out.
        string title = heading.Title(first.Index);
        bool isIndex = Titles.Index.Has(title) && first.NeverRepeats && (title.Length == 0 || first.IsSorted);
        bool isBorneOut =
            !Titles.Weight.Has(heading.Title(later.Target)) && (first.CountsRows || body.Overlap(later) >= body.Overlap(leading));
        return (isIndex || Titles.Time.Has(title) || Titles.Weight.Has(title)) && (title.Length != 1 || isBorneOut);
    }

    private Reading? Chosen()
    {
        if (!body.Options.ChoosesEnds)
            return null;
        if (body.Options is { SourceColumn: { } source, TargetColumn: { } target })
        {
            var ends = new Ends(heading.Resolve(source, "sourceColumn"), heading.Resolve(target, "targetColumn"));
            if (ends.Source != ends.Target)
                return new Reading(ends);
        }
        throw body.File.Error("set both \"sourceColumn\" and \"targetColumn\", to different columns.");
    }

    private Reading? NamedAsUsual()
    {
        if (heading.UsualEnds is not { } ends)
            return null;

        // "from" and "to" are also when a tie began and ended.
        var leading = new Ends(0, 1);
        bool mayBeTimes = ends.First > 1 && !body[ends.Source].IsText && Titles.Plain(heading.Title(ends.Source)) == "from";
        string doubt = $"the ends were read from {ends}. If those are times, {leading.Setting}.";
        bool startsWithEnds = !body.AreApart(leading) || heading.Pairs.Any(pair => pair.Ends == leading);
        return new Reading(ends, mayBeTimes && startsWithEnds ? doubt : null);
    }

    private Reading? NamedAsAPair() => heading.Pairs
        .Where(pair => HoldsNodes(pair.Ends) && !StartsSeries(pair) && !ListsNeighbors(pair) && !FollowsEnds(pair))
        .Select(pair => new Reading(pair.Ends))
        .FirstOrDefault();

    private bool HoldsNodes(Ends ends) =>
        !body[ends.Source].IsEmpty && !body[ends.Source].HasDates
            && (body.AreAlike(ends) || !(body[ends.Source].IsMeasured || body[ends.Target].IsMeasured));

    /// <summary>As V1, V2, V3 or a, b, c do.</summary>
    private bool StartsSeries(Titles.Pair pair)
    {
        string skeleton = Titles.Skeleton(heading.Title(pair.Ends.First));
        int alike = heading.Names.Count(title => title.Length > 0 && Titles.Skeleton(title) == skeleton);
        return pair.IsByLetter && (alike > 2 || heading.Names.Select(Titles.Plain).Contains(pair.Stem + "c"));
    }

    /// <summary>As "friend1, friend2" do after a column that names each of them once.</summary>
    private bool ListsNeighbors(Titles.Pair pair) => Titles.Relative.Has(pair.Stem) && columns
        .Where(ids => ids.Index < pair.Ends.First && ids.NeverRepeats)
        .Any(ids => ids.Values.Most(id => body[pair.Ends.Source].Values.Contains(id) || body[pair.Ends.Target].Values.Contains(id)));

    /// <summary>Whether the columns to its left are the ends or a node, which it only describes, as "start, end" may.</summary>
    private bool FollowsEnds(Titles.Pair pair)
    {
        if (columns.Count < 2 || columns[1].Index >= pair.Ends.First)
            return false;
        var leading = Between(0, 1);
        bool followsNames = columns[0].IsText && columns[1].IsText;
        bool isSpan = pair.Stem.Length == 0 && body[pair.Ends.Source].IsNumeric
            && (followsNames || Titles.Plain(heading.Title(pair.Ends.Source)) == "start");
        bool shareMore = columns[0].Values.Count > 1 && body.IsLoopFree(leading) && body.Overlap(leading) >= body.Overlap(pair.Ends);
        bool areFlags = columns[0].NeverRepeats && body[pair.Ends.Source].Values.Count <= 3;
        return isSpan || shareMore || areFlags;
    }

    /// <summary>networkx writes "a b {'weight': 2}".</summary>
    private Reading? BeforeAttributes() =>
        body.Sample.Count > 0 && body.Sample.TrueForAll(row => row.Fields is [_, _, ['{', .., '}']]) ? new Reading(new Ends(0, 1)) : null;

    /// <summary>"a -> b" or "a knows b".</summary>
    private Reading? AroundARelation()
    {
        if (columns is not [var first, var middle, var third, .. var rest])
            return null;
        var outer = Between(0, 2);
        if (middle.Values.All(cell => cell.All("-=<>→↔".Contains)) && rest is [] or [{ IsMeasured: true }, ..])
            return new Reading(outer);
        bool isRelation = middle.IsText && body.AreApart(Between(0, 1)) && 2 * middle.Values.Count <= body.Sample.Count;
        bool areEnds = first.IsText == third.IsText && !body.AreApart(outer) && body.IsLoopFree(outer);
        bool mayBeSplitNames = body.Delimiter == ' ' && rest is [{ IsText: true }, ..];
        return isRelation && areEnds && !mayBeSplitNames
            ? Guessed(outer, $"column {middle.Index + 1} looks like the kind of each relation")
            : null;
    }

    /// <summary>The second and third columns hold the same nodes, and the first mostly holds something else.</summary>
    private Reading? AfterACounter()
    {
        if (columns is not [var first, var second, var third, ..] || !body.AreAlike(Between(1, 2)))
            return null;
        if (Titles.Amount.Has(heading.Title(third.Index)))
            return null;

        // Among numbers, the first column could also be one side of two. A time or a counter rises far past the ids.
        long largest = second.Wholes.Concat(third.Wholes).DefaultIfEmpty(long.MaxValue).Max();
        bool isClock = first.IsSorted && first.Values.Count > 1 && first.Wholes.Most(number => number / 2 > largest);
        bool isIndex = first.CountsRows && body.Sample.Count >= 2 * second.Values.Union(third.Values).Count();
        bool isTime = first.IsMeasured && !body.AreAlike(Between(0, 1));
        bool isTag = second.IsText && body.AreApart(Between(0, 1)) && (first.IsNumeric || body.Delimiter != ' ');
        return isClock || isIndex || isTime || isTag
            ? Guessed(Between(1, 2), $"column {first.Index + 1} looks like a time, an id or a tag")
            : null;
    }

    private Reading FirstTwo()
    {
        int first = columns.FirstOrDefault()?.Index ?? 0;
        return Guessed(columns.Count < 2 ? new Ends(first, first + 1) : Between(0, 1), reason: null);
    }

    /// <summary>Ends that nothing names must pass every check. Any but the first two columns are said aloud.</summary>
    private Reading Guessed(Ends ends, string? reason)
    {
        var misfits = new Misfits(heading, ends, columns);
        if (misfits.Refusal() is { } refusal)
            throw body.File.Error(refusal);
        string said = $"the ends were read from {ends}, as {reason}. To confirm it, {ends.Setting}.";
        return new Reading(ends, reason is null ? misfits.Doubt() : said);
    }

    private Ends Between(int source, int target) => new(columns[source].Index, columns[target].Index);

    /// <param name="Ends">The two columns.</param>
    /// <param name="Doubt">A warning, if other columns could be meant.</param>
    public sealed record Reading(Ends Ends, string? Doubt = null);
}
