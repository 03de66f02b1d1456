using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>An edge list's rows, and the titles of its columns if it has any.</summary>
internal sealed record HeadedTable(Table Body, Row? Header)
{
    public bool HasHeader => Header is not null;

    public string[] Titles => Header?.Fields ?? [];

    /// <summary>The ends, if the header names them in the usual words.</summary>
    public Ends? UsualEnds => Header is { } header ? HeaderWords.UsualEnds(header) : null;

    public IEnumerable<HeaderWords.Pair> Pairs => Header is { } header ? HeaderWords.Pairs(header) : [];

    public string Title(int column) => Header?[column] ?? "";

    public string QuotedTitles(Ends ends) => $"{Words.Quote(Title(ends.Source))} and {Words.Quote(Title(ends.Target))}";

    /// <summary>The column that an option names or numbers.</summary>
    public int Resolve(Pick pick, string option)
    {
        if (pick.IsName && pick.IndexIn(Titles) is >= 0 and var named)
            return named;
        if (Body.Sample.Count > 0 && pick.Number > Math.Max(Body.Width, Titles.Length))
            throw Body.File.Error($"no row has a column {pick.Number}. Check \"{option}\".");
        int column = pick.Number > 0 ? pick.Number - 1 : pick.IndexIn(Titles);
        if (column >= 0)
            return column;
        string allowed = HasHeader ? Words.Allowed(pick.Name, Titles) : "No header was found, so give its number.";
        throw Body.File.Error($"\"{option}\" is {Words.Quote(pick.Name)}, but no column has that name. {allowed}");
    }
}
