namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Whether an edge list's two columns number different nodes, so that user 1 is not item 1.</summary>
internal static class TwoModes
{
    public static bool Decide(Heading heading, Ends ends, NetworkBuilder builder)
    {
        var body = heading.Body;
        var (source, target) = (heading.Title(ends.Source), heading.Title(ends.Target));
        bool areTitled = source.Length > 0 && target.Length > 0 && source != target && !Titles.Default.Has(source);
        builder.Nodes.SideTitles = areTitled ? (source, target) : ("source", "target");
        if ((body.Options.Bipartite ?? body.From.Preamble.IsBipartite) is { } stated)
            return stated;

        // The two readings differ only if a number is in both columns.
        bool shareNumbers = body[ends.Source].IsNumeric && body[ends.Target].IsNumeric && !body.AreApart(ends);
        if (!shareNumbers || body.Loops(ends) == body.Sample.Count)
            return false;
        if ((Titles.Person.Has(source) && Titles.Item.Has(target)) || (Titles.Item.Has(source) && Titles.Person.Has(target)))
            return true;

        // While the columns themselves are in doubt, this doubt would mislead.
        bool nameTwoKinds = areTitled && !NameOneKind(heading, ends);
        bool areNumberedApart = AreNumberedApart(body, ends);
        bool differInSize = body[ends.Source].Values.Count != body[ends.Target].Values.Count;
        if (builder.Notes.Warnings.Count > 0 || !(nameTwoKinds || (areNumberedApart && differInSize)))
            return false;
        bool isTwoMode = nameTwoKinds && areNumberedApart;
        builder.Notes.Warn(
            $"a number in both {heading.Describe(ends.Source)} and {heading.Describe(ends.Target)} was read as "
            + $"{(isTwoMode ? "two nodes" : "one node")}. "
            + "Set \"bipartite\": true if they hold two kinds of node, or false if they hold one.");
        return isTwoMode;
    }

    /// <summary>As "user_a, user_b", "name, friend" and "x, y" do.</summary>
    private static bool NameOneKind(Heading heading, Ends ends)
    {
        var (source, target) = (heading.Title(ends.Source), heading.Title(ends.Target));
        bool arePaired = heading.Pairs.Any(pair => pair.Ends.Include(ends.Source) && pair.Ends.Include(ends.Target));
        return arePaired || Titles.Relative.Has(source) || Titles.Relative.Has(target) || source.Length + target.Length <= 2;
    }

    /// <summary>Each column has every number from 0 or 1 up, and some row pairs a number with itself, as one kind of node seldom does.</summary>
    private static bool AreNumberedApart(Table body, Ends ends)
    {
        var (sources, targets) = (body[ends.Source], body[ends.Target]);
        long start = sources.Wholes.DefaultIfEmpty(-1).Min();
        bool IsFull(Column column) =>
            column.Wholes.Length > 0 && column.Wholes.Min() == start && column.Wholes.Max() == start + column.Values.Count - 1;
        return start is 0 or 1 && body.IsWhole && body.Loops(ends) > 0 && IsFull(sources) && IsFull(targets);
    }
}
