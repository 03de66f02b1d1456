using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>The page's small drawings of the graphs.</summary>
internal static class GraphGallery
{
    private const int Size = 300, Margin = 12, ShownAtOnce = 24, MostDrawn = 72, MostNamed = 40, LongestName = 16;

    public static string Of(List<GraphRow> graphs)
    {
        string Part(GraphRow[] rows, int index)
        {
            string gallery = $"<div class=\"gallery\">\n{string.Concat(rows.Select(Figure))}</div>\n";
            return index == 0 ? gallery : Html.Folded($"From {rows[0].Topology}", gallery);
        }
        string rest = graphs.Count > MostDrawn
            ? Html.Caption($"graphs.csv has {Words.Whole(graphs.Count - MostDrawn)} more.")
            : "";
        return string.Concat(graphs.Take(MostDrawn).Chunk(ShownAtOnce).Select(Part)) + rest;
    }

    private static string Figure(GraphRow row)
    {
        string caption = $"{row.Topology}, N={row.Graph.Players}: {Words.Count(row.Graph.EdgeCount, "edge")} at A={row.Actions}, seed {row.Seed}";
        string kind = row.Names.Count > 0 ? " class=\"named\"" : "";
        return $"<figure{kind}>{Svg(row)}<figcaption>{Html.Escape(caption)}</figcaption></figure>\n";
    }

    private static string Svg(GraphRow row)
    {
        var graph = row.Graph;
        bool isNamed = row.Names.Count > 0;
        int width = isNamed ? 2 * Size + 100 : Size, height = isNamed ? Size + 150 : Size, margin = isNamed ? 4 * Margin : Margin;
        double distance = isNamed ? 0.6 * Math.Sqrt((double)width * height / graph.Players) : 0;
        var places = GraphLayout.Of(graph, width - 2 * margin, height - 2 * margin, Math.Min(70, distance));
        string Point(int node) => $"{places[node].X} {places[node].Y}";
        string edges = string.Concat(graph.Edges().Select(edge => $"M{Point(edge.From)} {Point(edge.To)}"));
        string players = string.Concat(places.Select((_, node) => $"M{Point(node)}h0"));

        // The best connected are named in the drawing, and everyone when pointed at.
        string Name(int node, int rank)
        {
            string name = Words.Printable(row.Names[node]), at = $"x=\"{places[node].X}\" y=\"{places[node].Y - 8}\"";
            string shown = name.EnumerateRunes().Count() > LongestName
                ? $"{string.Concat(name.EnumerateRunes().Take(LongestName - 1))}…"
                : name;
            return (rank < MostNamed ? $"<text {at}>{Html.Escape(shown)}</text>" : "")
                + $"<circle cx=\"{places[node].X}\" cy=\"{places[node].Y}\" r=\"8\"><title>{Html.Escape(name)}</title></circle>";
        }
        string names = string.Concat(Enumerable.Range(0, row.Names.Count).OrderByDescending(graph.Degree).Select(Name));
        return $"<svg viewBox=\"{-margin} {-margin} {width} {height}\" role=\"img\" aria-label=\"A drawing of the graph\">"
            + $"<path class=\"edges\" d=\"{edges}\"/><path class=\"players\" d=\"{players}\"/>{names}</svg>";
    }
}
