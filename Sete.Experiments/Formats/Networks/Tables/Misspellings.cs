using System.Text.RegularExpressions;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Finds a name that a table spells in two ways, which would split one node in two.</summary>
internal static partial class Misspellings
{
    // Larger tables are not typed by hand, and shorter names are codes.
    private const int MostNodes = 200_000, ShortestName = 3;

    public static void Warn(NodeSet nodes, ReadingNotes notes)
    {
        var names = Enumerable.Range(0, nodes.Count > MostNodes ? 0 : nodes.Count).Select(nodes.IdOf)
            .Where(name => name.Length >= ShortestName && name.Any(char.IsLetter)).Distinct().Order(StringComparer.Ordinal).ToList();

        // macOS writes an accented letter as the letter and a mark.
        var recoded = names.GroupBy(name => Accented().Replace(name, "?"))
            .Where(group => group.Any(name => name.AsSpan().ContainsAnyInRange('\u0300', '\u036F')));
        var twins = names.GroupBy(Folded).Concat(recoded).Where(group => group.Count() > 1).ToList();

        // Where over a tenth of many ids differ only in case, case is what tells them apart.
        if (twins.Count > 0 && twins.Count <= Math.Max(20, nodes.Count / 10))
        {
            notes.Warn(
                $"{Words.Quote(twins[0].First())} and {Words.Quote(twins[0].Last())} were read as two nodes, though they "
                + "differ only in case, a final period or how a letter is encoded. If they are one, spell them alike.");
        }
    }

    private static string Folded(string name) =>
        string.Concat(name.TrimEnd('.').Select(letter => letter is >= '！' and <= '～' ? (char)(letter + '!' - '！') : letter))
            .ToLowerInvariant();

    [GeneratedRegex(@".[\u0300-\u036F]+|[\u00C0-\u024F]")]
    private static partial Regex Accented();
}
