using Sete.Experiments.Analysis;

namespace Sete.Experiments.Rendering;

/// <summary>Players' gains by degree, as a figure or a table.</summary>
/// <param name="Gain">What the gain is, for an axis or a column.</param>
/// <param name="Counted">What the counted share is.</param>
/// <param name="Lines">One for each cell.</param>
internal sealed record DegreeView(string Gain, string Counted, IReadOnlyList<DegreeView.Line> Lines)
{
    /// <summary>An isolated player has no utility to take a percentage of, and no gain.</summary>
    private IEnumerable<DegreeGroup> Linked => Lines.SelectMany(line => line.Groups).Where(group => group.Greatest > 0);

    private Unit Unit => Unit.Of(Linked.Select(group => group.Gain));

    public Figure Figure(string name, string title, string subtitle)
    {
        var unit = Unit;
        double[] degrees = [.. Linked.Select(group => group.Degree).DefaultIfEmpty(1)];
        var x = degrees.Max() >= 10 * degrees.Min() ? Scale.Log("Degree", degrees) : Scale.Linear("Degree", degrees);
        Panel Panel(string label, Func<DegreeGroup, Contrast> valueOf)
        {
            List<Trace> traces = [.. Lines.Select((line, index) => new Trace(
                Series.Line(line.Name, index, isSolid: true),
                [.. line.Groups.Where(group => group.Greatest > 0).Select(group => Mark.Of(group.Degree, valueOf(group), line.IsUnsettled))]))];
            return new LinePanel("", x, Scale.Linear(label, traces.SelectMany(trace => trace.Reach).Append(0)), traces) { ShowsZero = true };
        }
        string pooled = Linked.Any(group => group.Least < group.Greatest) ? "Each point pools a doubling of the degree" : "";
        return new Figure(name, title, Captions.Sentences(subtitle, pooled), [Panel(unit.Label(Gain), group => unit.Scale(group.Gain)), Panel(Counted, group => group.Counted)]);
    }

    public TextTable Table(string caption)
    {
        var unit = Unit;
        var rows =
            from line in Lines
            from degree in line.Groups
            where degree.Greatest > 0
            let range = Digits.Range([degree.Least, degree.Greatest], Words.Whole)
            select new TextTable.Row([range, Words.Whole(degree.Samples), Digits.Interval(unit.Scale(degree.Gain)), Digits.Share(degree.Counted)], line.Name);
        return new TextTable(caption, ["Degree", "Players, all seeds", unit.Label(Gain), Counted], [.. rows]);
    }

    public sealed record Line(string Name, IReadOnlyList<DegreeGroup> Groups, bool IsUnsettled);
}
