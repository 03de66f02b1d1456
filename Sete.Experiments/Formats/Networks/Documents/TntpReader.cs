using System.Text.RegularExpressions;

namespace Sete.Experiments.Formats.Networks.Documents;

/// <summary>A road network in TNTP: counts in angle brackets, and then a link to a line.</summary>
internal static partial class TntpReader
{
    public static NetworkFormat Format { get; } = new("tntp", source => source.Start is ['<', ..] && Count(source, "LINKS") is not null, Read);

    private static string Read(NetworkSource source, NetworkBuilder builder)
    {
        builder.Directions.Default = Direction.OneWay;
        long links = 0;
        var rows = DelimitedText.Rows(source.File, () => new LinesReader(source.Lines()), ' ');
        foreach (var row in rows.Where(row => row[0] is not ['<' or '~' or ';', ..]))
        {
            int End(int column) => Cells.Whole(row[column].TrimEnd(';')) is { } id
                ? builder.Nodes.Add(NodeSet.Id(id))
                : throw source.File.Error(row.Line, $"expected a node's number, but found {Words.Quote(row[column])}.");
            builder.Edge(End(0), End(1));
            links++;
        }
        long nodes = Count(source, "NODES") ?? 0;
        new NodeCounts(nodes, nodes) { Edges = Count(source, "LINKS") }.Complete(builder, isTwoMode: false, links);
        return "TNTP";
    }

    private static long? Count(NetworkSource source, string things) =>
        Counts().Matches(source.Start).FirstOrDefault(match => match.Groups["things"].Value == things) is { } found
            ? Cells.Whole(found.Groups["count"].Value)
            : null;

    [GeneratedRegex(@"<NUMBER OF (?<things>\w+)>\s*(?<count>\d+)")]
    private static partial Regex Counts();
}
