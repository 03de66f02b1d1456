using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>A list's rows, apart from the titles and the header above them.</summary>
/// <param name="Body">The rows of the network.</param>
/// <param name="Header">The titles of the columns, if there are any.</param>
/// <param name="Skipped">How many lines stand above the body.</param>
internal sealed record Heading(Table Body, Row? Header = null, int Skipped = 0)
{
    /// <summary>A spreadsheet's title block is seldom longer, and "skipLines" serves for one that is.</summary>
    public const int MostTitleLines = 10;

    /// <summary>A warning, if the top row could be read the other way too.</summary>
    public string? Doubt { get; init; }

    public string[] Names => Header?.Fields ?? [];

    /// <summary>The ends, if the header names them in the usual words.</summary>
    public Ends? UsualEnds => Header is { } header ? Titles.UsualEnds(header) : null;

    public IEnumerable<Titles.Pair> Pairs => Header is { } header ? Titles.Pairs(header) : [];

    public static Heading Of(Table table)
    {
        if (table.Options.Header == false || table.Sample.Count == 0)
            return new Heading(table);
        return Stated(table) ?? Evident(table) ?? Doubtful(table);
    }

    /// <summary>Whether a row has the names that the options give or, if they give none, the usual names of the ends.</summary>
    public static bool IsStated(Table table, Row row)
    {
        // A name that could be a column's number may as well be a node's.
        Pick?[] picks = [table.Options.SourceColumn, table.Options.TargetColumn];
        var names = picks.OfType<Pick>().Where(pick => pick.IsName && (!Cells.IsNumber(pick.Name) || pick.Number > table.Width));
        if (names.Any())
            return names.Any(pick => pick.IndexIn(Unmarked(row).Fields) >= 0);
        if (Titles.UsualEnds(row) is not { } ends)
            return false;

        // node1 and node2 are an edge if node3 follows.
        bool areSerial = Titles.Plain(row[ends.Source]) is [.., '1' or 'a'];
        return !areSerial || table.Options.Header == true || !new TopRow(row, table).HasLookalikes(ends.Source);
    }

    public static string SkippedDoubt(Row row, string what) =>
        $"{row.Cited()} was read as {what}. If it is part of the network, set \"header\": false.";

    public static string KeptDoubt(Row row, string what) =>
        $"{row.Cited()} was read as part of the network. If it is {what}, set \"header\": true.";

    public string Title(int column) => Header?[column] ?? "";

    /// <summary>A column by its number, and its title if it has one.</summary>
    public string Describe(int column) => $"column {column + 1}{(Title(column).Length > 0 ? $" ({Words.Quote(Title(column))})" : "")}";

    /// <summary>The column that an option names or numbers.</summary>
    public int Resolve(Pick pick, string option)
    {
        if (pick.IsName && pick.IndexIn(Names) is >= 0 and var named)
            return named;
        if (pick.Number > 0 && (Body.Sample.Count == 0 || pick.Number <= Math.Max(Body.Width, Names.Length)))
            return pick.Number - 1;
        if (!pick.IsName)
            throw Body.File.Error($"no row has a column {pick.Number}. Check \"{option}\".");
        string allowed = Header is null ? "No header was found, so set \"header\" or give a number." : Words.Allowed(pick.Name, Names);
        throw Body.File.Error($"\"{option}\" is {Words.Quote(pick.Name)}, but no column has that name. {allowed}");
    }

    public void Report(ReadingNotes notes)
    {
        notes.Skipped(Skipped);
        if (Doubt is not null)
            notes.Warn(Doubt);
    }

    private static Heading? Stated(Table table)
    {
        bool MayBeTitle(Row row, int at) => at == 0 || row.Fields.Length == 1 || !table.Leading.AreNumbered(row);
        var top = table.Sample.Take(MostTitleLines).TakeWhile(MayBeTitle).ToList();
        int last = top.FindLastIndex(row => IsStated(table, row));
        if (last < 0)
            return table.Options.Header == true ? Below(table, 1) : null;
        return Below(table, 1 + top.FindIndex(row => row.Fields.SequenceEqual(top[last].Fields)));
    }

    private static Heading? Evident(Table table)
    {
        for (int lines = 1; lines <= Math.Min(MostTitleLines, table.Sample.Count - 1); lines++)
        {
            var top = TopRow.At(table, lines - 1);
            if (top.IsHeader)
                return Below(table, lines);
            if (top.IsTitleOverNumbers)
                return Below(table, lines) with { Header = null };
            if (!top.IsStranger)
                break;
        }
        return null;
    }

    /// <summary>A top row whose names occur nowhere else may be a title, a header or a small part of the network.</summary>
    private static Heading Doubtful(Table table)
    {
        // One row below is too little to compare with.
        if (table.Sample.Count < 3)
            return new Heading(table);
        var (row, top) = (table.Sample[0], TopRow.At(table, 0));
        if (top.IsOutOfPlace && top.IsSetOff)
        {
            var rest = Doubtful(table.Skip(1));
            return rest with { Skipped = rest.Skipped + 1, Doubt = SkippedDoubt(row, "a title") };
        }

        // Where no name occurs twice, strangers are the rule.
        var names = table.Sample.SelectMany(other => other.Fields.Skip(table.Margin).Take(2));
        bool namesRecur = names.Distinct().Count() < names.Count();
        if (top.IsOutOfPlace && top.HasHeaderShape && namesRecur && row.Fields.Length <= table.Skip(1).Width)
            return Below(table, 1) with { Doubt = SkippedDoubt(row, "a header") };
        return new Heading(table) { Doubt = top.IsOutOfPlace || top.MayBePandasHeader() ? KeptDoubt(row, "a title or a header") : null };
    }

    private static Heading Below(Table table, int lines)
    {
        // Tables that were joined end to end repeat their header.
        var header = table.Sample[lines - 1];
        var body = table.Skip(lines).Where(row => !row.Fields.SequenceEqual(header.Fields) || Cells.IsNumber(row[0]));
        return new Heading(body, Unmarked(header), lines);
    }

    private static Row Unmarked(Row row) =>
        Asides.IsMarked(row) ? row with { Fields = [row[0].TrimStart('#', '%', ' '), .. row.Fields[1..]] } : row;
}
