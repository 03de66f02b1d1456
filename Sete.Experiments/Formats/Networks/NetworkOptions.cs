using System.Globalization;
using Sete.Engine.Catalogues;

namespace Sete.Experiments.Formats.Networks;

/// <summary>What a user can say about a network file where it is ambiguous. Null means that the reader decides.</summary>
internal sealed record NetworkOptions(
    string Format = "auto",
    char? Delimiter = null,
    bool? Header = null,
    bool? Comments = null,
    int SkipLines = 0,
    Pick? SourceColumn = null,
    Pick? TargetColumn = null,
    bool Weights = false,
    Pick? WeightColumn = null,
    bool? Bipartite = null,
    bool? Missing = null,
    Pick? Sheet = null,
    string? Member = null,
    bool Directed = false)
{
    private static readonly (string Name, char Letter)[] Delimiters =
        [("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("pipe", '|'), ("space", ' '), ("colon", ':')];

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.Choice(
            "format",
            "The file's format.",
            ["auto", "edge-list", "matrix-market", "gml", "graphml", "matrix", "adjacency-list", "pajek", "gexf", "node-link", "sif", "tntp"]),
        Parameter.Choice("delimiter", "What separates a table's columns.", ["auto", .. Delimiters.Select(delimiter => delimiter.Name)]),
        Switch("header", "Whether a table's first row is a header."),
        Switch("comments", "Whether a table's lines that start with # or % are comments."),
        Parameter.Whole("skipLines", "Lines to skip at the top of a table.", "0", 0),
        NameOrNumber("sourceColumn", "The column with an edge's first end, by name or from 1; 0 finds it."),
        NameOrNumber("targetColumn", "The column with an edge's second end, by name or from 1; 0 finds it."),
        Parameter.Choice("weights", "Whether to multiply each edge's payoffs by its weight.", "false", "true"),
        NameOrNumber("weightColumn", "The column or attribute with an edge's weight, where 0 is no edge; 0 finds it."),
        Switch("bipartite", "Whether sources and targets, or rows and columns, are different nodes even if named alike."),
        Switch("missing", "Whether NA and the like stand for no node."),
        NameOrNumber("sheet", "The sheet of a workbook or network of a Pajek project, by name or from 1; 0 finds it."),
        Parameter.Text("member", "The file to read in an archive; auto finds it.", "auto"),
        Parameter.Choice("directed", "Whether only an edge's source has payoffs from it.", "false", "true")
            with { IsOmittedAtDefault = true },
    ];

    public bool ChoosesEnds => SourceColumn is not null || TargetColumn is not null;

    /// <summary>The names of the options that are set, of those that only some formats take.</summary>
    public IEnumerable<string> Particular()
    {
        (string Name, bool IsSet)[] options =
        [
            ("delimiter", Delimiter is not null),
            ("header", Header is not null),
            ("comments", Comments is not null),
            ("skipLines", SkipLines > 0),
            ("sourceColumn", SourceColumn is not null),
            ("targetColumn", TargetColumn is not null),
            ("weightColumn", WeightColumn is not null),
            ("bipartite", Bipartite is not null),
            ("missing", Missing is not null),
            ("sheet", Sheet is not null),
            ("member", Member is not null),
        ];
        return options.Where(option => option.IsSet).Select(option => option.Name);
    }

    public static NetworkOptions From(Arguments arguments)
    {
        bool? Flag(string name) => arguments.Text(name) == "auto" ? null : arguments.Text(name) == "true";
        var delimiter = Delimiters.Where(known => known.Name == arguments.Text("delimiter"));
        return new NetworkOptions(
            arguments.Text("format"),
            delimiter.Select(known => (char?)known.Letter).FirstOrDefault(),
            Flag("header"),
            Flag("comments"),
            arguments.Whole("skipLines"),
            Picked(arguments, "sourceColumn"),
            Picked(arguments, "targetColumn"),
            Flag("weights") == true,
            Picked(arguments, "weightColumn"),
            Flag("bipartite"),
            Flag("missing"),
            Picked(arguments, "sheet"),
            arguments.Text("member") == "auto" ? null : arguments.Text("member"),
            Flag("directed") == true);
    }

    public static string NameOf(char delimiter) => Delimiters.First(known => known.Letter == delimiter).Name;

    private static Parameter Switch(string name, string summary) => Parameter.Choice(name, summary, "auto", "true", "false");

    private static Parameter NameOrNumber(string name, string summary) => Parameter.Whole(name, summary, "0", 0) with { TakesNames = true };

    private static Pick? Picked(Arguments arguments, string parameter)
    {
        if (arguments.Name(parameter) is { } name)
            return new Pick(name, int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int digits) ? digits : 0);
        int number = arguments.Whole(parameter);
        return number == 0 ? null : new Pick(number);
    }
}

/// <summary>A column or a sheet, by its name or by its number from 1. A name of digits that nothing has stands for its number.</summary>
internal sealed record Pick(string Name, int Number = 0)
{
    public Pick(int number)
        : this(number.ToString(CultureInfo.InvariantCulture), number) => IsName = false;

    public bool IsName { get; } = true;

    /// <summary>Where the name stands, in the same case if possible, or −1.</summary>
    public int IndexIn(string[] names)
    {
        int exact = Array.IndexOf(names, Name);
        return exact >= 0 ? exact : Array.FindIndex(names, name => name.Trim().Equals(Name.Trim(), StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The place of one of several titled parts. A title such as 2019 comes before a number.</summary>
    public int Among(InputFile file, string[] titles, string noun)
    {
        int named = IndexIn(titles);
        if (named >= 0)
            return named;
        if (Number >= 1 && Number <= titles.Length)
            return Number - 1;
        throw file.Error($"there is no {noun} {Words.Quote(Name)}. {Words.Allowed(Name, titles)}");
    }
}
