using ScottPlot;
using Sete.Engine.Equilibria;
using Sete.Engine.Graphs;

namespace Sete.Experiments.Rendering;

/// <summary>A small graph, with its nodes coloured by a value and some payments as arrows.</summary>
internal sealed record NetworkPanel(
    Graph Graph, IReadOnlyList<string> Names, double[] Values, IReadOnlyList<Payment> Arrows, ColorScale Colors)
    : Panel("")
{
    private const float NameSize = 11, LongestName = 120, Inset = 30;

    private static readonly Color Ink = Color.FromHex("#303030");

    public override PixelPadding Padding(Lettering lettering) => new(6, 6, 6, 0);

    public override float Height(float width) => Math.Max(420, (Graph.Players > 40 ? 0.72f : 0.55f) * width);

    /// <summary>Its coordinates are pixels.</summary>
    public override Plot Draw(Frame frame)
    {
        var plot = new Plot();
        plot.HideAxesAndGrid();
        double width = frame.Width - 2 * Inset, height = frame.Height - 2 * Inset;
        var places = GraphLayout.Of(
            Graph, width, height, distance: Math.Min(70, 0.62 * Math.Sqrt(width * height / Graph.Players)));

        var faint = new LineStyle { Color = Color.FromHex("#D0D0D0"), Width = 0.8f };
        foreach (var (from, to) in Graph.Edges())
            AddLine(plot, places[from], places[to], faint);
        var heads = Arrows.Select(arrow => DrawArrow(plot, arrow, places)).ToList();
        foreach (var (node, place) in places.Index())
        {
            plot.Add.Marker(place, MarkerShape.FilledCircle, 2 * Radius(node) + 2, Ink).LineWidth = 0;
            plot.Add.Marker(place, MarkerShape.FilledCircle, 2 * Radius(node), Colors.Of(Values[node])).LineWidth = 0;
        }
        DrawNames(plot, places, heads, frame);
        plot.Axes.SetLimits(-Inset, width + Inset, -Inset, height + Inset);
        return plot;
    }

    private float Radius(int node) => Math.Min(15, 4 + 1.6f * MathF.Sqrt(Graph.Degree(node)));

    /// <summary>Returns where its head is.</summary>
    private Coordinates DrawArrow(Plot plot, Payment arrow, Coordinates[] places)
    {
        Coordinates from = places[arrow.From], to = places[arrow.To];
        double length = Math.Max(1, from.Distance(to));
        double x = (to.X - from.X) / length, y = (to.Y - from.Y) / length;
        Coordinates Before(double back, double aside) => new(to.X - back * x - aside * y, to.Y - back * y + aside * x);

        float thickness = (float)(0.5 + 1.6 * arrow.Amount / Arrows.Max(other => other.Amount));
        double tip = Radius(arrow.To) + 2, head = 6 + 1.5 * thickness;
        AddLine(plot, from, Before(tip + head - 1, 0), new LineStyle { Color = Ink, Width = thickness });
        var triangle = plot.Add.Polygon([Before(tip, 0), Before(tip + head, 0.42 * head), Before(tip + head, -0.42 * head)]);
        triangle.FillColor = Ink;
        triangle.LineWidth = 0;
        return Before(tip + head / 2, 0);
    }

    /// <summary>The largest values are named first, and a name that finds no free place is left out.</summary>
    private void DrawNames(Plot plot, Coordinates[] places, List<Coordinates> heads, Frame frame)
    {
        var taken = places
            .Select((place, node) => Box(place, Radius(node), Radius(node)))
            .Concat(heads.Select(head => Box(head, 4, 4)))
            .ToList();
        bool IsFree(CoordinateRect box) =>
            box.Left > -Inset && box.Right < frame.Width - Inset
            && !taken.Exists(other => box.Left < other.Right && other.Left < box.Right && box.Bottom < other.Top && other.Bottom < box.Top);
        foreach (int node in Enumerable.Range(0, Names.Count).OrderByDescending(node => Math.Abs(Values[node])))
        {
            string name = frame.Lettering.Shorten(Names[node], NameSize, LongestName);
            double half = frame.Lettering.Width(name, NameSize) / 2 + 1, up = Radius(node) + 8, aside = Radius(node) + half + 2;
            var (x, y) = (places[node].X, places[node].Y);
            Coordinates[] spots =
            [
                new(x, y + up), new(x, y - up), new(x + aside, y), new(x - aside, y),
                new(x + half, y + up), new(x - half, y + up), new(x + half, y - up), new(x - half, y - up),
            ];
            foreach (var spot in spots.Where(spot => IsFree(Box(spot, half, 6.5))).Take(1))
            {
                taken.Add(Box(spot, half, 6.5));
                var text = AddText(plot, name, spot, Alignment.MiddleCenter, NameSize, ScottPlot.Colors.Black);
                text.LabelBackgroundColor = ScottPlot.Colors.White.WithAlpha(0.6);
            }
        }
    }

    private static CoordinateRect Box(Coordinates centre, double halfWidth, double halfHeight) =>
        new(centre.X - halfWidth, centre.X + halfWidth, centre.Y - halfHeight, centre.Y + halfHeight);
}
