using Sete.Engine.Catalogues;

namespace Sete.Experiments.Formats.Networks;

/// <summary>What a user can say about a network file where it is ambiguous. Null means that the reader decides.</summary>
internal sealed record NetworkOptions(
    string Format = "auto", char? Delimiter = null, bool? Header = null, bool? Comments = null, int SkipLines = 0, int SourceColumn = 0, int TargetColumn = 0)
{
    private static readonly (string Name, char Letter)[] Delimiters = [("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("pipe", '|'), ("space", ' ')];

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.Choice("format", "The file's format.", "auto", "edge-list", "matrix-market", "gml", "graphml"),
        Parameter.Choice("delimiter", "What separates an edge list's columns.", ["auto", .. Delimiters.Select(delimiter => delimiter.Name)]),
        Parameter.Choice("header", "Whether an edge list's first row names its columns.", "auto", "true", "false"),
        Parameter.Choice("comments", "Whether an edge list's lines that start with # or % are comments.", "auto", "true", "false"),
        Parameter.Whole("skipLines", "Lines to skip at the top of an edge list.", "0", 0),
        Parameter.Whole("sourceColumn", "The column with an edge's first end, from 1; 0 finds it.", "0", 0),
        Parameter.Whole("targetColumn", "The column with an edge's second end, from 1; 0 finds it.", "0", 0),
    ];

    public static NetworkOptions From(Arguments arguments)
    {
        bool? Flag(string name) => arguments.Text(name) == "auto" ? null : arguments.Text(name) == "true";
        return new NetworkOptions(
            arguments.Text("format"),
            Delimiters.Where(delimiter => delimiter.Name == arguments.Text("delimiter")).Select(delimiter => (char?)delimiter.Letter).FirstOrDefault(),
            Flag("header"),
            Flag("comments"),
            arguments.Whole("skipLines"),
            arguments.Whole("sourceColumn"),
            arguments.Whole("targetColumn"));
    }

    public static string NameOf(char delimiter) => Delimiters.First(known => known.Letter == delimiter).Name;
}
