using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Two ways in which an edge list's titles may not stand right over its columns.</summary>
internal static class EdgeHeading
{
    public static Heading Of(Table table)
    {
        var heading = Heading.Of(table);
        if (heading.Header is { } header)
            return WithRowNames(heading, header);
        return table.Options.Header == false ? heading : heading with { Header = Commented(heading.Body) };
    }

    /// <summary>The last comment above the rows, if it has a title for each column and names the ends.</summary>
    private static Row? Commented(Table body)
    {
        if (body.From.Preamble is not { IsKonect: false, Lines: [.., var comment] } || body.Sample.Count == 0)
            return null;

        // What leads up to a colon, as in "format: source target", is no title.
        string titles = comment[(comment.IndexOf(": ", StringComparison.Ordinal) + 1)..].TrimStart('#', '%').Trim(' ');
        foreach (char delimiter in new[] { body.Delimiter, ',', '\t', ' ' })
        {
            var row = Rows(body.File, titles, delimiter).FirstOrDefault();
            if (row.Fields?.Length != body.Width || row.Fields.Any(Cells.IsNumber))
                continue;

            // Words such as "edges from to" may be as many as the columns by chance. The values then put the ends first.
            var named = Titles.Pairs(row).FirstOrDefault()?.Ends;
            bool isSentence = delimiter == ' ' && named is { } ends && body.Overlap(ends) < body.Overlap(body.Leading)
                && !body[0].CountsRows && !Titles.Time.Has(row[0]);
            if (!isSentence && (named is not null || Titles.Person.Has(row[0]) || Heading.IsStated(body, row)))
                return row;
        }
        return null;
    }

    /// <summary>R's write.table puts no title over the row names, so its header is one short. So is one that omits a weight.</summary>
    private static Heading WithRowNames(Heading heading, Row header)
    {
        var body = heading.Body;
        bool isShort = body.Sample.Count > 0 && body.Sample.TrueForAll(row => row.Fields.Length == header.Fields.Length + 1);
        if (header.Fields.Length < 2 || !isShort || !body[0].NeverRepeats)
            return heading;
        var shifted = heading with { Header = header with { Fields = ["", .. header.Fields] } };
        var (leading, later) = (new Ends(0, 1), new Ends(1, 2));
        bool isQuoted = header.StartsQuoted && body.Sample[0].StartsQuoted && (body[0].IsNumeric || body.AreApart(leading));
        if (isQuoted || (body[0].IsNumeric && body[1].IsText && body[2].IsText))
            return shifted;
        if (!body[0].CountsRows || !body.AreAlike(later) || body.Options.ChoosesEnds)
            return heading;
        const string Doubt = "the header is one short and column 1 counts the rows, so it was taken for R's row names.";
        return shifted with { Doubt = $"{Doubt} If it holds nodes, {leading.Setting}." };
    }
}
