using System.Globalization;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks;

/// <summary>The two columns, from 0, that hold an edge's ends.</summary>
internal readonly record struct EdgeListColumns(int Source, int Target)
{
    // In order of preference, compared without case or punctuation.
    private static readonly (string Source, string Target)[] Names =
    [
        ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("source", "destination"), ("source", "dest"), ("origin", "destination"),
        ("sourceid", "targetid"), ("sourcenode", "targetnode"), ("fromnodeid", "tonodeid"), ("fromnode", "tonode"), ("fromid", "toid"), ("startid", "endid"),
        ("node1", "node2"), ("id1", "id2"), ("nodea", "nodeb"), ("vertex1", "vertex2"), ("sender", "receiver"), ("ego", "alter"),
    ];

    /// <summary>The columns that a row names, if it is a header in the usual words.</summary>
    public static EdgeListColumns? NamedBy(Row row)
    {
        var words = row.Fields.Select(field => string.Concat(field.Where(char.IsLetterOrDigit)).ToLowerInvariant()).ToList();
        foreach (var (source, target) in Names)
            if (words.Contains(source) && words.Contains(target))
                return new EdgeListColumns(words.IndexOf(source), words.IndexOf(target));
        return null;
    }

    public static bool IsNumber(string field) => field is [>= '0' and <= '9' or '-' or '+' or '.', ..] && double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>Whether both ends are numbers, or the row is one numbered node.</summary>
    public bool AreNumbered(Row row) => IsNumber(row[Source]) && (row[Target].Length == 0 || IsNumber(row[Target]));

    public bool Mention(Row row, string name) => row[Source] == name || row[Target] == name;
}
