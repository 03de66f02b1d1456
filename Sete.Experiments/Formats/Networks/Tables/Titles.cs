using System.Text.RegularExpressions;
using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>All the words that a header is understood by. Titles are compared without case or punctuation.</summary>
internal static class Titles
{
    // Bounds on the work for a row that is no header at all.
    private const int MostTitles = 200, LongestTitle = 80;

    // Titles that mean the ends wherever they stand, in order of preference.
    private static readonly (string Source, string Target)[] Usual =
    [
        ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("source", "destination"), ("source", "dest"),
        ("origin", "destination"), ("sourceid", "targetid"), ("sourcenode", "targetnode"), ("fromnodeid", "tonodeid"),
        ("fromnode", "tonode"), ("fromid", "toid"), ("startid", "endid"), ("node1", "node2"), ("id1", "id2"), ("nodea", "nodeb"),
        ("vertex1", "vertex2"), ("sender", "receiver"), ("ego", "alter"),
    ];

    // Parts by which the titles of the two ends may differ, as in user_a and user_b.
    private static readonly (string Source, string Target)[] Roles =
    [
        ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "trg"), ("src", "tgt"), ("src", "target"),
        ("source", "dest"), ("source", "destination"), ("source", "sink"), ("origin", "dest"), ("origin", "destination"), ("orig", "dest"),
        ("start", "end"), ("init", "term"), ("tail", "head"), ("send", "receive"), ("sender", "receiver"), ("sender", "recipient"),
        ("ego", "alter"), ("parent", "child"), ("winner", "loser"), ("follower", "followee"), ("follower", "followed"), ("citing", "cited"),
        ("caller", "callee"), ("subject", "object"), ("pre", "post"), ("exporter", "importer"), ("actor", "recipient"), ("bait", "prey"),
        ("predator", "prey"), ("consumer", "resource"), ("regulator", "target"), ("tf", "target"), ("row", "col"), ("row", "column"),
        ("left", "right"), ("first", "second"), ("1", "2"), ("a", "b"), ("i", "j"), ("u", "v"), ("o", "d"),
    ];

    /// <summary>A property of a node or an edge.</summary>
    public static Meaning Quantity { get; } = new(
        ".*(time|date|year).*|lat|lon|lng|long|x|y|z|age|sex|gender|type|class|weight|score|degree|pos|chrom|chr|taxid|organism");

    /// <summary>A program's title for an unnamed column, such as 0, V1 or Column2.</summary>
    public static Meaning Default { get; } = new(@"(v|x|c|var|col|column|field|unnamed)?\d+");

    /// <summary>Row numbers or row names.</summary>
    public static Meaning Index { get; } = new("|unnamed0|index|idx|x|n|no|nr|row(id|names)?|obs|(edge|link)(id)?");

    public static Meaning Time { get; } = new("t|ts|year|month|day|(start|end|unix)?(time|date|datetime|timestamp)");

    /// <summary>The column that names the rows of a table of nodes.</summary>
    public static Meaning Key { get; } = new("(id|name|node)s?|nodeid|vertex(id)?|label|key|index");

    /// <summary>Another node of the same kind, as in "friend2" or "reports to".</summary>
    public static Meaning Relative { get; } = new(
        @"(next|links|edges|targets?|to|dest|dst)(id)?|nom\d.*|(?!.*(count\z|num)).*(friend|neighbo|nominat|alter|partner|contact|choice|"
        + "parent|child|father|mother|spouse|manager|boss|supervisor|reportsto|advis|mentor|follow|cite[sd]|adjacen|connection|"
        + "successor|predecessor).*");

    public static Meaning Person { get; } = new(
        "(user|u|customer|person|people|author|actor|member|student|woman|director|employee|voter|player|"
        + "character|hero|pollinator|drug)s?(id|name)?");

    /// <summary>What people rate, write or attend.</summary>
    public static Meaning Item { get; } = new(
        "(item|product|movie|film|paper|article|book|song|track|artist|event|group|club|course|project|company|board|comic|business|"
        + "venue|tag|repo|plant|disease)s?(id|name)?");

    /// <summary>A weight, in which 0 is no edge.</summary>
    public static Meaning Weight { get; } = new("w|wt|wgt|(edge|link|tie)?(weights?|strength)");

    /// <summary>What may serve as a weight.</summary>
    public static Meaning Amount { get; } = new(
        "w|.*weight.*|.*score|val|value|counts?|n|num|freq|frequency|amount|flow|rating|edge|link|"
        + "connected|connection|friends?|friendship");

    /// <summary>As in "tie" or "advice_tie", under which a blank too is no edge.</summary>
    public static bool IsTie(string title) => Regex.IsMatch(title, @"(\b|_)([Tt]ies?|TIES?)\z|[a-z]Ties?\z");

    public static string Plain(string title) => string.Concat(title.Take(LongestTitle).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>A title without its digits, which the titles of a series share.</summary>
    public static string Skeleton(string title) => string.Concat(Plain(title).Where(letter => !char.IsAsciiDigit(letter)));

    /// <summary>The columns that a row names in the usual words.</summary>
    public static Ends? UsualEnds(Row row)
    {
        var titles = Of(row);
        foreach (var (source, target) in Usual)
            if (titles.Contains(source) && titles.Contains(target))
                return new Ends(titles.IndexOf(source), titles.IndexOf(target));
        return null;
    }

    /// <summary>Each two columns whose titles differ only as two ends do, from the left. Two times or places are no such pair.</summary>
    public static IEnumerable<Pair> Pairs(Row row)
    {
        var titles = Of(row);
        var pairs = titles.Index().Where(title => Cells.IsText(row[title.Index])).SelectMany(title => PairsOf(titles, title.Index));
        return pairs.Where(pair => !Quantity.Has(pair.Stem)).OrderBy(pair => pair.Ends.First);
    }

    private static List<string> Of(Row row) => [.. row.Fields.Take(MostTitles).Select(Plain)];

    private static IEnumerable<Pair> PairsOf(List<string> titles, int column)
    {
        string title = titles[column];
        foreach (var (source, target) in Roles)
        {
            for (int at = title.IndexOf(source, StringComparison.Ordinal); at >= 0; at = title.IndexOf(source, at + 1, StringComparison.Ordinal))
            {
                string stem = title.Remove(at, source.Length);
                int other = titles.IndexOf(stem.Insert(at, target));
                if (other >= 0)
                    yield return new Pair(new Ends(column, other), stem, IsByLetter: source.Length == 1);
            }
        }
    }

    /// <summary>The titles that a pattern matches whole.</summary>
    public sealed class Meaning(string pattern)
    {
        private readonly Regex words = new($@"\A({pattern})\z");

        public bool Has(string title) => words.IsMatch(Plain(title));
    }

    /// <param name="Ends">The two columns.</param>
    /// <param name="Stem">What their titles share.</param>
    /// <param name="IsByLetter">Whether they differ by one letter or digit, as two nodes' names also might.</param>
    public sealed record Pair(Ends Ends, string Stem, bool IsByLetter);
}
