using static Sete.Experiments.Formats.DelimitedText;

namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>One edge to a row, as SNAP, KONECT, networkx, pandas, R and spreadsheets write them. A row with one name is a node.</summary>
internal sealed class EdgeListReader
{
    private readonly NetworkBuilder builder;
    private readonly Preamble preamble;
    private readonly Heading heading;
    private readonly NodeCounts? counts;
    private readonly Ends ends;
    private readonly TieColumn ties;
    private readonly NodeNames names;
    private readonly bool isTwoMode;
    private readonly int typeColumn;

    private EdgeListReader(Table table, NetworkBuilder builder)
    {
        (this.builder, preamble) = (builder, table.From.Preamble);
        var size = preamble.IsKonect ? null : SizeLine.Of(table);
        heading = size?.Heading ?? EdgeHeading.Of(table);
        heading.Report(builder.Notes);
        counts = size?.Counts ?? preamble.Counts;
        if (size?.Counts is not null)
            builder.Notes.Remark($"took line {table.Sample[0].Line} for its size");

        // A header of counts is evidence enough.
        bool isCounted = preamble.IsKonect || counts is not null;
        var reading = isCounted && !table.Options.ChoosesEnds ? new EndReadings.Reading(new Ends(0, 1)) : EndReadings.Find(heading);
        if (reading.Doubt is { } doubt)
            builder.Notes.Warn(doubt);
        ends = reading.Ends;
        ties = new TieColumn(heading, ends);
        names = new NodeNames(heading.Body, ends);
        typeColumn = new Pick("type").IndexIn(heading.Names);
        isTwoMode = size?.Counts is { } sides
            ? table.Options.Bipartite ?? sides.Sources != sides.Targets
            : TwoModes.Decide(heading, ends, builder);
    }

    // It is the last format to be asked, and refuses what is plainly something else.
    public static NetworkFormat Format { get; } = new(
        "edge-list", _ => true, (source, builder) => new EdgeListReader(source.Table, builder).Read())
    {
        Options = [.. Table.OptionNames, "sourceColumn", "targetColumn", "weightColumn", "bipartite", "missing"],
    };

    private string Read()
    {
        var uneven = new UnevenLines(heading, ends);
        var gone = preamble.IsDynamic ? Gone() : [];
        builder.Directions.Default = preamble.Direction;
        long rows = 0;
        foreach (var row in heading.Body.Rows)
        {
            Add(row, isGone: gone.Count > 0 && gone.Contains(PairOf(row)));
            uneven.See(row, builder.Notes);
            rows++;
        }
        if (heading.Body.Sample.Find(row => row[ends.Source].Length == 0) is { Line: > 0 and var line })
            builder.Notes.Warn($"line {line} has a target but no source, and gives no edge. If it continues the row above, fill it in.");
        names.Report(builder.Notes);
        ties.Report(builder.Notes);
        heading.Body.Report(builder);
        counts?.Complete(builder, isTwoMode, rows);
        if (gone.Count > 0)
            builder.Notes.Remark($"dropped {Words.Count(gone.Count, "edge")} that later rows remove");

        // SNAP's ids have gaps, so its nodes that are on no edge cannot be restored.
        if (preamble.SnapNodes is { } nodes && nodes > builder.Nodes.Count)
        {
            builder.Notes.Warn(
                $"its header counts {Words.Count(nodes, "node")}, but its rows name {Words.Whole(builder.Nodes.Count)}. "
                + "Check that the file is whole, and give each isolated node a row of its own.");
        }
        Describe();
        return $"{heading.Body.Described} {(isTwoMode ? "two-mode " : "")}edge list";
    }

    private void Add(Row row, bool isGone)
    {
        if (row[ends.Source].Length + row[ends.Target].Length == 0)
            throw heading.Body.File.Error(row.Line, $"{ends} are both empty. Check \"sourceColumn\" and \"targetColumn\".");
        int from = names.Of(row, ends.Source) is { } source ? builder.Nodes.Add(source) : -1;
        int to = names.Of(row, ends.Target) is { } target ? builder.Nodes.Add(target, isTwoMode) : -1;
        if (from < 0 || to < 0 || isGone)
            return;

        // Gephi gives each edge's direction under "Type".
        var direction = typeColumn < 0 ? Direction.Unstated : Directions.Named(row[typeColumn]);
        if (ties.IsNoEdge(row))
            builder.ZeroTie();
        else
            builder.Edge(from, to, ties.WeightOf(row), direction);
    }

    /// <summary>The pairs of a dynamic KONECT network that are removed as often as they are added.</summary>
    private HashSet<(string, string)> Gone()
    {
        var balances = heading.Body.Rows.AggregateBy(PairOf, 0, (balance, row) => balance + (row[2] == "-1" ? -1 : 1));
        return [.. balances.Where(pair => pair.Value <= 0).Select(pair => pair.Key)];
    }

    private (string, string) PairOf(Row row) =>
        preamble.Direction == Direction.BothWays && string.CompareOrdinal(row[0], row[1]) > 0 ? (row[1], row[0]) : (row[0], row[1]);

    private void Describe()
    {
        var body = heading.Body;
        builder.Columns = $"sources in {heading.Describe(ends.Source)}, targets in {heading.Describe(ends.Target)}"
            + (ties.IsRead ? $", {(body.Options.Weights ? "weights" : "ties")} in {heading.Describe(ties.Index)}" : "");
        if (ends is not ((0, 1) or (1, 0)))
            builder.Notes.Remark($"took the ends from {ends}");
        if (body.Options.Weights && ties.IsRead)
            builder.Notes.Remark($"took the weights from column {ties.Index + 1}");
        if (body.Width > (body.Options.Weights ? 3 : 2))
            builder.Notes.Remark(body.Options.Weights ? "ignored other columns" : "ignored weights and other columns");

        var later = new Ends(ends.Next, ends.Next + 1);
        builder.Advice = body.AreApart(later)
            ? "Check the \"delimiter\", and that \"sourceColumn\" and \"targetColumn\" hold each edge's ends."
            : $"If the ends are in {later}, {later.Setting}.";
    }
}
