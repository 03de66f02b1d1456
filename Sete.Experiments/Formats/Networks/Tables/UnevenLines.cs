using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Finds a line of an edge list, split at spaces, that has more or fewer words than the first.</summary>
internal sealed class UnevenLines(Heading heading, Ends ends)
{
    private readonly Row first = heading.Body.Sample.Find(row => row.Fields.Length > 1);
    private readonly bool isNamed = heading.Pairs.Any();
    private bool isWatching = heading.Body.Delimiter == ' ' && !heading.Body.Options.ChoosesEnds;

    /// <summary>Refuses the file, or only warns if its header or its options speak for an edge list.</summary>
    public void See(Row row, ReadingNotes notes)
    {
        if (!isWatching || row.Fields.Length < 2 || first.Fields is null || Width(row) == Width(first))
            return;
        if (ends.AreNumbered(row) != ends.AreNumbered(first) || (isNamed && ends.AreNumbered(row)))
            return;
        string cure = ends.AreNumbered(row)
            ? $"If each line has a node's neighbours, set \"format\": \"adjacency-list\". If it starts with an edge, {ends.Setting}."
            : $"That is so in prose, a title or names with spaces. {Misfits.SeparateNames} Remove any title.";
        string uneven = $"line {row.Line} has {row.Fields.Length} words and line {first.Line} has {first.Fields.Length}. {cure}";
        if (heading.Body.Options.Delimiter is null && !isNamed)
            throw heading.Body.File.Error(uneven);
        notes.Warn(uneven);
        isWatching = false;
    }

    // A weight may be left out, so it does not count as a word. Nor do attributes in braces, or a comment.
    private int Width(Row row)
    {
        if (row.Fields.Length == 2)
            return 0;
        var further = row.Fields.Skip(2).TakeWhile(cell => cell is not ['{' or '#', ..]);
        return ends.AreNumbered(row) ? further.Skip(1).Count() : further.Count(Cells.IsText);
    }
}
